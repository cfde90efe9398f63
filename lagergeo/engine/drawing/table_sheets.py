"""The table drawing of a series: one bearing with letters for its dimensions, and the values of all."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import PERMISSIBLE_LOAD, permissible_conditions
from lagergeo.engine.drawing.drafting.blocks import Note, notes_block, open_table, title_block
from lagergeo.engine.drawing.drafting.elements import Element
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import MainViews, Paper, Sheet, arrange
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.title_block import FIELDS
from lagergeo.engine.release import version

_ROWS_ON_A_SHEET = 40


class TableViews(NamedTuple):
    views: MainViews
    scale: float


class TableRow(NamedTuple):
    sizes: Mapping[str, float]
    """By letter, those that the bearing has."""
    cells: Mapping[str, str]
    """Further columns, by their headings."""


def table_sheets(
    shown: Design,
    drawn: TableViews,
    name: str,
    bearings: Sequence[tuple[Design, TableRow]],
    drafting: Drafting,
    before: int = 0,
) -> list[Sheet]:
    """`before` is how many files other products have taken."""
    say, product, (views, scale) = Language(drafting.lang, drafting.units), shown.job.product, drawn
    letters = {
        letter: size
        for letter, size in product.series.letters.items()
        if any(letter in row.sizes for _, row in bearings)
    }
    heading = [
        say("Name"),
        *letters,
        *map(say, bearings[0][1].cells),
        *map(say, ("Permissible load", "Direction and speed", "Checks")),
    ]
    rows = [_row(say, design, row, letters) for design, row in bearings]
    pages = [rows[start : start + _ROWS_ON_A_SHEET] for start in range(0, len(rows), _ROWS_ON_A_SHEET)]
    legend = "; ".join(f"{letter}: {say.label(size, product)}" for letter, size in letters.items())
    notes = [
        Note(
            say(
                "Dimensions in mm. The views show the size Ø{}; other sizes differ.",
                say.number(shown.shaft),
            )
        ),
        Note(f"{legend}."),
        Note(say("The finite elements are not counted here.")),
    ]
    fields = dict.fromkeys(FIELDS, "-") | drafting.fields(name)
    fields |= {
        "title": say(product.plural),
        "document_type": say("Table drawing"),
        "sheets": str(len(pages)),
        "units": "mm [inch]" if say.units == "inch" else "mm",
        "version": version(),
        "status": say("checks pass" if all(row[-1] == say("pass") for row in rows) else "Check fails"),
    }
    sheets = []
    for number, page in enumerate(pages, 1):

        def corner_block(paper: Paper, number: int = number) -> list[Element]:
            return title_block(drafting.title_block, fields | {"sheet": str(number), "paper": paper.name})

        table = open_table([heading, *page], left_aligned=(0, len(heading) - 2, len(heading) - 1))
        arranged = arrange(views, [table, notes_block("", notes)], corner_block)
        assert arranged
        paper, elements = arranged
        file = "series" if before + number == 1 else f"series-{before + number}"
        sheets.append(
            Sheet(file, f"{fields['title']} {number}", paper, scale, say.decimal_mark, tuple(elements))
        )
    return sheets


def _row(say: Language, design: Design, row: TableRow, letters: Iterable[str]) -> list[str]:
    return [
        design.name,
        *(say("{}", row.sizes[letter]) if letter in row.sizes else "-" for letter in letters),
        *row.cells.values(),
        say.amount(design.values[PERMISSIBLE_LOAD], "N"),
        say.phrase(permissible_conditions(design)),
        say("pass") if design.ok else say("Check fails").upper(),
    ]
