"""`parts.xlsx`: the parts list in the sheets' words, with numbers that a spreadsheet reads alike anywhere."""

import io
import textwrap
from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drawing_set import failure_warning, title_of
from lagergeo.engine.modelling.part import items
from lagergeo.engine.release import version
from lagergeo.engine.writing.workbooks import new_workbook, write_cell

_WIDTHS = {"Item": 6, "Qty": 6, "Name": 26, "Designation": 60, "Material": 16, "kg each": 10, "kg in all": 11}
"""By heading, in characters."""
_TEXTS = {2: "Name", 3: "Designation", 4: "Material"}
"""By column. Counts stand before them, and masses after."""
_TITLE_FIELDS = ("drawing_number", "revision", "date", "owner", "author", "approver")
_LINE = 15
"""The height of a line of text, in points."""
_A4 = 9


def parts_xlsx(board: Board[Any]) -> bytes:
    """The table starts in the first cell. As on a drawing, what it belongs to stands below."""
    say, stream = board.say, io.BytesIO()
    with new_workbook(stream, f"{say('Parts list')}: {board.design.name}") as book:
        sheet = book.add_worksheet(say("Parts list"))
        for column, width in enumerate(_WIDTHS.values()):
            sheet.set_column(column, column, width)
        rows = _table(book, sheet, board)
        _title(book, sheet, board, rows + 1)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&Rlagergeo {version()} · &P/&N")
    return stream.getvalue()


def _table(book: Any, sheet: Any, board: Board[Any]) -> int:
    """Returns how many rows it takes."""
    say = board.say
    rows: list[list[Any]] = [[say(heading) for heading in _WIDTHS]]
    for number, body, quantity in items(board.parts):
        mass = float(f"{body.mass:.4g}")  # As in parts.csv.
        texts = say(body.title), say.phrase(body.ordered), say(body.material.name)
        rows.append([number, quantity, *texts, mass, round(quantity * mass, 9)])
    total = round(sum(row[-1] for row in rows[1:]), 9)
    rows.append([None, None, say("Total"), None, None, None, total])

    for index, row in enumerate(rows):
        looks = {"border": 1, "border_color": "#999999", "valign": "top"}
        if index in (0, len(rows) - 1):
            looks |= {"bold": True, "bg_color": "#EEEEEE"}
        for column, value in enumerate(row):
            write_cell(sheet, index, column, value, book.add_format(looks | _looks(column, value)))
        sheet.set_row(index, max(_height(row[column] or "", _WIDTHS[key]) for column, key in _TEXTS.items()))
    return len(rows)


def _looks(column: int, value: object) -> dict[str, Any]:
    """Masses show grams, and what is lighter than one shows tenths."""
    if column in _TEXTS:
        return {"text_wrap": True}
    if column < min(_TEXTS):
        return {"align": "center"}
    is_tiny = isinstance(value, float) and value < 0.001
    return {"align": "right", "num_format": "0.0000" if is_tiny else "0.000"}


def _title(book: Any, sheet: Any, board: Board[Any], first_row: int) -> None:
    design, fields = board.design, board.drafting.fields(board.design.name)
    lines: list[tuple[str, dict[str, object]]] = [(f"{title_of(board)}: {design.name}", {"bold": True})]
    if not design.ok:
        lines.append((failure_warning(board), {"bold": True, "font_color": "#CC0000"}))
    lines += [
        (f"{board.say.label(key, design.job.product)}: {fields[key]}", {})
        for key in _TITLE_FIELDS
        if fields[key]
    ]
    for row, (text, own) in enumerate(lines, first_row):
        looks = book.add_format({"text_wrap": True, "valign": "top", **own})
        sheet.merge_range(row, 0, row, len(_WIDTHS) - 1, "", looks)
        write_cell(sheet, row, 0, text, looks)
        sheet.set_row(row, _height(text, sum(_WIDTHS.values())))


def _height(text: str, width: int) -> int:
    """Not every spreadsheet fits a row to its wrapped text."""
    return _LINE * max(1, len(textwrap.wrap(text, width)))
