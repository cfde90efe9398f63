"""`parts.xlsx`: the parts list in the sheets' words, with numbers that a spreadsheet reads alike anywhere."""

import io
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drawing_set import failure_warning, title_of
from lagergeo.engine.modelling.part import Body, items
from lagergeo.engine.product import Product
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.release import version
from lagergeo.engine.writing.workbooks import new_workbook, write_cell
from lagergeo.frozen import FrozenMap

_WIDTHS = {"Item": 6, "Qty": 6, "Name": 26, "Designation": 60, "Material": 16, "kg each": 10, "kg in all": 11}
"""By heading, in characters."""
_COUNTS, _MASSES = (0, 1), (5, 6)
"""Their columns. The others hold texts."""
_TITLE_FIELDS = ("drawing_number", "revision", "date", "owner", "author", "approver")
_LINE = 15
"""The height of a line of text, in points."""
_A4 = 9


class Listed(NamedTuple):
    body: Body
    quantity: int
    more: tuple[str, ...] = ()
    """The texts of further columns."""


class Line(NamedTuple):
    """One that stands below the table."""

    text: str
    looks: Mapping[str, object] = FrozenMap()


def parts_xlsx(board: Board[Any]) -> bytes:
    design, say = board.design, board.say
    lines = closing_lines(
        title_of(board), design.name, failure_warning(board), board.drafting, say, design.job.product
    )
    rows = [Listed(body, quantity) for _, body, quantity in items(board.parts)]
    return list_xlsx(design.name, rows, {}, lines, say)


def closing_lines(
    title: str, name: str, warning: str, drafting: Drafting, say: Language, product: Product[Any, Any]
) -> list[Line]:
    """As on a drawing, what a list belongs to stands below it."""
    fields = drafting.fields(name)
    return [
        Line(f"{title}: {name}", {"bold": True}),
        *([Line(warning, {"bold": True, "font_color": "#CC0000"})] if warning else []),
        *(Line(f"{say.label(key, product)}: {fields[key]}") for key in _TITLE_FIELDS if fields[key]),
    ]


def list_xlsx(
    name: str, rows: Sequence[Listed], more: Mapping[str, int], lines: Sequence[Line], say: Language
) -> bytes:
    """The table starts in the first cell. `more` has the widths of further columns, by their headings."""
    stream, widths = io.BytesIO(), {**_WIDTHS, **more}
    with new_workbook(stream, f"{say('Parts list')}: {name}") as book:
        sheet = book.add_worksheet(say("Parts list"))
        for column, width in enumerate(widths.values()):
            sheet.set_column(column, column, width)
        taken = _table(book, sheet, rows, widths, say)
        for row, (text, own) in enumerate(lines, taken + 1):
            looks = book.add_format({"text_wrap": True, "valign": "top", **own})
            sheet.merge_range(row, 0, row, len(widths) - 1, "", looks)
            write_cell(sheet, row, 0, text, looks)
            sheet.set_row(row, _height(text, sum(widths.values())))
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&Rlagergeo {version()} · &P/&N")
    return stream.getvalue()


def _table(book: Any, sheet: Any, listed: Sequence[Listed], widths: Mapping[str, int], say: Language) -> int:
    """Returns how many rows it takes."""
    rows: list[list[Any]] = [[say(heading) for heading in widths]]
    for number, (body, quantity, more) in enumerate(listed, 1):
        mass = float(f"{body.mass:.4g}")  # As in parts.csv.
        texts = say(body.title), say.phrase(body.ordered), say(body.material.name)
        rows.append([number, quantity, *texts, mass, round(quantity * mass, 9), *more])
    total = round(sum(row[_MASSES[-1]] for row in rows[1:]), 9)
    rows.append([None, None, say("Total"), None, None, None, total, *[None] * (len(widths) - len(_WIDTHS))])

    for index, row in enumerate(rows):
        looks = {"border": 1, "border_color": "#999999", "valign": "top"}
        if index in (0, len(rows) - 1):
            looks |= {"bold": True, "bg_color": "#EEEEEE"}
        for column, value in enumerate(row):
            write_cell(sheet, index, column, value, book.add_format(looks | _looks(column, value)))
        heights = (
            _height(row[column] or "", width)
            for column, width in enumerate(widths.values())
            if column not in _COUNTS + _MASSES
        )
        sheet.set_row(index, max(heights))
    return len(rows)


def _looks(column: int, value: object) -> dict[str, Any]:
    """Masses show grams, and what is lighter than one shows tenths."""
    if column in _COUNTS:
        return {"align": "center"}
    if column not in _MASSES:
        return {"text_wrap": True}
    is_tiny = isinstance(value, float) and value < 0.001
    return {"align": "right", "num_format": "0.0000" if is_tiny else "0.000"}


def _height(text: str, width: int) -> int:
    """Not every spreadsheet fits a row to its wrapped text."""
    return _LINE * max(1, len(textwrap.wrap(text, width)))
