"""Sentences and aligned columns on one of the standard streams."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from lagergeo.cli.spelling import spelled

_GAP = "   "
_TIED = re.compile(r" (?=[=\[])|(?<==) |(?<=\d) (?!(and|or|to)\b)")
"""The spaces within "d = 50 mm [2 in]", at which no line is broken."""
_STYLES = {
    "ok": "green",
    "FAILS": "bold red",
    "waived": "yellow",
    "changed": "yellow",
    "NOT MEASURED": "yellow",
}


class Row(NamedTuple):
    cells: Sequence[str]
    notes: Sequence[str] = ()
    """They stand below the row, across all its columns."""
    is_heading: bool = False


class Screen:
    def __init__(self, stderr: bool = False) -> None:
        self._console = Console(stderr=stderr, markup=False, highlight=False, emoji=False, soft_wrap=True)

    def say(self, *sentences: str, style: str = "", indent: str = "") -> None:
        for each in sentences:
            self._console.print(Text(self.fitted(each, indent), style))

    def fitted(self, sentence: str, indent: str = "") -> str:
        """A terminal gets it broken between words, and a pipe in one line."""
        return "\n".join(self._broken(sentence, "", indent)) if self._console.file.isatty() else sentence

    def gap(self) -> None:
        self._console.print()

    def table(self, rows: Iterable[Row], align: str) -> None:
        """`align` has < or > for each column. No cell is ever cut short. A gap stands before each heading."""
        shown = [row._replace(cells=[self._spelled(cell) for cell in row.cells]) for row in rows]
        cells = [[*row.cells, *[""] * (len(align) - len(row.cells))] for row in shown]
        widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
        lines = []
        for row, own in zip(shown, cells, strict=True):
            line = Text(style="bold" if row.is_heading else "")
            for cell, width, side in zip(own, widths, align, strict=True):
                room = " " * (width - cell_len(cell))
                if width:
                    line.append(room * (side == ">"))
                    line.append(cell, _STYLES.get(cell))
                    line.append(room * (side == "<") + _GAP)
            line.rstrip()
            notes = (Text(each, "dim") for note in row.notes for each in self._broken(note, " " * 6, " " * 8))
            lines += [*[Text()] * row.is_heading, line, *notes]
        self._console.print(Text("\n").join(lines))

    def _spelled(self, text: str) -> str:
        return spelled(text, self._console.encoding)

    def _broken(self, text: str, first: str, others: str) -> list[str]:
        lines = textwrap.wrap(
            _TIED.sub("\0", self._spelled(text)),
            max(self._console.width - 1, 20),
            initial_indent=first,
            subsequent_indent=others,
            break_long_words=False,
            break_on_hyphens=False,
        )
        return [line.replace("\0", " ") for line in lines]
