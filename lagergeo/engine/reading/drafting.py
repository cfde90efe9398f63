"""How the drawings are to be made. None of this changes the bearing."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from lagergeo.engine.quantities.display import UNIT_SYSTEMS, quoted
from lagergeo.engine.reading.options import Option, choice, option, path, read_options, text
from lagergeo.engine.reading.title_block import LANGUAGES, Cell, read_title_block
from lagergeo.errors import InputError

SCALES = {"1:20": 0.05, "1:10": 0.1, "1:5": 0.2, "1:2": 0.5, "1:1": 1.0, "2:1": 2.0, "5:1": 5.0, "10:1": 10.0}
"""The ISO 5455 scales that suit a bearing, as paper length over true length."""
UNIT_WORDS = {
    "si": "metric, metrisch, mm",
    "technical": "technisch, kgf, kp",
    "inch": "in, inches, imperial, Zoll",
}
_LANGUAGE_WORDS = {"en": "English, englisch", "de": "German, deutsch"}


def _read_scale(option: str, typed: object) -> str:
    name = (
        re.sub(r"^m|\s", "", str(typed).lower())
        .replace("/", ":")
        .removesuffix("matic")
        .removesuffix("matisch")
    )
    if name != "auto" and name not in SCALES:
        raise InputError(f"{option} {quoted(typed)} is not a standard scale: use {', '.join(SCALES)} or auto")
    return name


@dataclass(frozen=True)
class Drafting:
    scale: str = option(
        Option(
            "Maßstab",
            "Scale of the main views",
            "RATIO",
            _read_scale,
            "1:5",
            "1:5",
            "1:5",
            choices=(*SCALES, "auto"),
        )
    )
    lang: str = choice(
        "Sprache", "Language of sheets and pages", LANGUAGES, _LANGUAGE_WORDS, also=("language",)
    )
    units: str = choice("Einheiten", "Units that are shown; the files stay in mm", UNIT_SYSTEMS, UNIT_WORDS)
    owner: str = text("Eigentümer", "Owner, for the title block", "Mill trust")
    author: str = text(
        "Zeichner", "Author, for the title block", "Workshop", also=("Autor", "drawn by", "gezeichnet")
    )
    drawing_number: str = text(
        "Zeichnungsnummer", "Drawing number, for the title block", "A-17", also=("Zeichnungsnr", "drawing no")
    )
    date: str = text("Datum", "Date, for the title block", "2030-01-31")
    revision: str = text("Änderungsindex", "Revision, for the title block", "B")
    approver: str = text("Prüfer", "Who approved the drawings, for the title block", "Works engineer")
    template: Path | None = path("Vorlage", "Your own title block, as TOML", "FILE", "title-block.toml")
    """Once it is read, `title_block` takes its place."""
    title_block: tuple[Cell, ...] = ()

    @property
    def main_scale(self) -> float | None:
        """None lets each sheet take the scale at which its sections are readable."""
        return SCALES.get(self.scale)

    def fields(self, name: str) -> dict[str, str]:
        """Those fields of the title block that are the same on all sheets of a bearing."""
        keys = "owner", "author", "drawing_number", "date", "revision", "approver", "lang"
        return {**{key: getattr(self, key) for key in keys}, "name": name}


def read_drafting(typed: Mapping[str, object]) -> Drafting:
    drafting = Drafting(**read_options(Drafting, typed))
    template = None if drafting.template is None else Path(drafting.template)
    return replace(drafting, template=None, title_block=read_title_block(template, drafting.lang))


def scale_name(scale: float) -> str:
    return next(name for name, value in SCALES.items() if value == scale)
