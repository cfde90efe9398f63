"""Warn of the user's texts that a sheet cannot show properly."""

import logging
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from lagergeo.engine.quantities.display import quoted

_log = logging.getLogger(__name__)
_said: ContextVar[set[tuple[str, str]]] = ContextVar("said")


@contextmanager
def each_warning_once() -> Iterator[None]:
    """For the rows of a series, which share their owner and the start of their names."""
    token = _said.set(set())
    try:
        yield
    finally:
        _said.reset(token)


def warn_if_illegible(field: str, text: str) -> None:
    if text.isascii():
        return
    # Only now: a series of tables alone loads no font.
    from lagergeo.engine.drawing.drafting import lettering, librecad

    composed = lettering.composed(text).replace("\n", " ")
    letters, font = dict.fromkeys(composed), librecad.font_for(composed)
    nowhere = [each for each in letters if not lettering.is_printed_properly(each)]
    lacking = [each for each in letters if each not in font.letters and each not in nowhere]
    faults = []
    if nowhere:
        faults.append(f"the sheets cannot show {_listed(nowhere)} properly, neither as PDF nor in LibreCAD")
    if lacking:
        faults.append(f"LibreCAD shows a diamond for {_listed(lacking)} in the DXF files")
    said, fault = _said.get(set()), ", and ".join(faults)
    if fault and (field, fault) not in said:
        said.add((field, fault))
        way_out = "write it in Latin letters" if nowhere else "print the PDF, or write it without these"
        _log.warning("%s %s: %s; %s", field, quoted(text), fault, way_out)


def _listed(letters: list[str]) -> str:
    """A mark that needs a letter to sit on is given by its number."""
    return " ".join(
        f"U+{ord(each):04X}" if unicodedata.category(each)[0] == "M" else each for each in letters
    )
