"""How the drawings are to be made. None of this changes the bearing."""

import re
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from lagergeo.engine.quantities.display import UNIT_SYSTEMS, quoted
from lagergeo.engine.reading.options import choose, read_text
from lagergeo.engine.reading.title_block import LANGUAGES, Cell, read_title_block
from lagergeo.errors import InputError

SCALES = {"1:20": 0.05, "1:10": 0.1, "1:5": 0.2, "1:2": 0.5, "1:1": 1.0, "2:1": 2.0, "5:1": 5.0, "10:1": 10.0}
"""The ISO 5455 scales that suit a bearing, as paper length over true length."""


@dataclass(frozen=True)
class Drafting:
    scale: float | None
    """None lets each sheet take the scale at which its sections are readable."""
    lang: str
    units: str
    owner: str
    author: str
    drawing_number: str
    date: str
    title_block: tuple[Cell, ...]

    def fields(self, name: str) -> dict[str, str]:
        """Those fields of the title block that are the same on all sheets of a bearing."""
        own = {key: getattr(self, key) for key in ("owner", "author", "drawing_number", "date", "lang")}
        return {**own, "name": name}


def read_drafting(
    *,
    scale: str = "1:5",
    lang: str = LANGUAGES[0],
    units: str = UNIT_SYSTEMS[0],
    owner: str = "",
    author: str = "",
    drawing_number: str = "",
    date: str = "",
    template: str | PathLike[str] | None = None,
) -> Drafting:
    lang = choose("lang", lang, LANGUAGES)
    return Drafting(
        scale=_scale(scale),
        lang=lang,
        units=choose("units", units, UNIT_SYSTEMS),
        owner=read_text("owner", owner),
        author=read_text("author", author),
        drawing_number=read_text("drawing number", drawing_number),
        date=read_text("date", date),
        title_block=read_title_block(None if template is None else Path(template), lang),
    )


def scale_name(scale: float) -> str:
    return next(name for name, value in SCALES.items() if value == scale)


def _scale(text: str) -> float | None:
    name = re.sub(r"^m|\s", "", str(text).lower()).replace("/", ":")
    if name != "auto" and name not in SCALES:
        raise InputError(f"scale {quoted(text)} is not a standard scale: use {', '.join(SCALES)} or auto")
    return SCALES.get(name)
