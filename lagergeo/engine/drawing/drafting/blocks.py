"""Blocks of text: the notes, a table, and the title block."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.elements import (
    OUTLINE,
    TABLE,
    THIN,
    TITLE_BLOCK,
    Box,
    Element,
    Stroke,
    Text,
    outline_of,
    strokes,
)
from lagergeo.engine.drawing.drafting.legibility import warn_if_illegible
from lagergeo.engine.drawing.drafting.lettering import LINE_PITCH, MEDIUM, SMALL
from lagergeo.engine.drawing.drafting.symbols import first_angle
from lagergeo.engine.drawing.views.merging import merged
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.title_block import FIELD, FIELDS, Cell
from lagergeo.errors import InputError

WIDTH = 180.0
_PADDING = 1.2


class Note(NamedTuple):
    text: str
    names: tuple[str, ...] = ()
    """The design's sizes that it states."""


def notes_block(warning: str, notes: Sequence[Note]) -> list[Element]:
    """Numbered notes under an optional warning, from the origin downwards."""
    elements: list[Element] = []
    y = 0.0
    for row in lettering.wrapped(warning, MEDIUM, WIDTH - 4) if warning else []:
        elements.append(Text(complex(0, y), row, height=MEDIUM))
        y -= MEDIUM * LINE_PITCH
    indent = 7
    for number, note in enumerate(notes, 1):
        elements.append(Text(complex(0, y), f"{number}."))
        for row in lettering.wrapped(note.text, SMALL, WIDTH - 4 - indent):
            elements.append(Text(complex(indent, y), row, names=note.names))
            y -= SMALL * LINE_PITCH
        y -= 0.5
    return elements


def table(rows: Sequence[Sequence[Note]], right_aligned: Sequence[int], widest: int) -> list[Element]:
    """Rows from the origin upwards, as a parts list is read. Column `widest` takes the spare width."""
    widths = [
        max(lettering.width(cell.text, SMALL) for cell in column) + 2 * _PADDING
        for column in zip(*rows, strict=True)
    ]
    widths[widest] += WIDTH - sum(widths)
    edges = [0, *accumulate(widths)]
    elements: list[Element] = []
    y = 0.0
    for row in rows:
        cells = [
            lettering.wrapped(cell.text, SMALL, width - 2 * _PADDING + 1e-6)
            for cell, width in zip(row, widths, strict=True)
        ]
        top = y + 1 + max(map(len, cells)) * SMALL * LINE_PITCH
        for column, (cell, texts) in enumerate(zip(row, cells, strict=True)):
            right = column in right_aligned
            x = edges[column + 1] - _PADDING if right else edges[column] + _PADDING
            for index, text in enumerate(texts):
                at = complex(x, top - 3.7 - index * SMALL * LINE_PITCH)
                elements.append(Text(at, text, TABLE, align="right" if right else "left", names=cell.names))
        y = top
        elements += strokes(TABLE, complex(0, y), complex(WIDTH, y))
    # The frame and the title block close it on the right and below.
    return elements + [line for x in edges[:-1] for line in strokes(TABLE, x, complex(x, y))]


def open_table(rows: Sequence[Sequence[str]], left_aligned: Sequence[int]) -> list[Element]:
    """A table that stands free on the sheet, from the origin downwards. The first row is its heading."""
    widths = [
        max(lettering.width(cell, SMALL) for cell in column) + 4 * _PADDING
        for column in zip(*rows, strict=True)
    ]
    edges, pitch = [0, *accumulate(widths)], 2 * SMALL + 0.5
    elements: list[Element] = []
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            left = column in left_aligned
            x = edges[column] + 2 * _PADDING if left else edges[column + 1] - 2 * _PADDING
            elements.append(Text(complex(x, -number * pitch - 4), cell, align="left" if left else "right"))
        if number:
            y = -1j * number * pitch
            elements += strokes(OUTLINE if number == 1 else THIN, y, y + edges[-1])
    height = len(rows) * pitch
    elements += [line for x in edges[1:-1] for line in strokes(THIN, x, x - 1j * height)]
    return [*elements, *outline_of(Box(0, -height, edges[-1], 0), OUTLINE)]


def check_title_block(drafting: Drafting, name: str) -> None:
    """Refuse the user's texts, before anything is modelled, if they do not fit their cells."""
    fields = dict.fromkeys(FIELDS, "") | drafting.fields(name)
    for cell in drafting.title_block:
        if any(fields[field] for field in FIELD.findall(cell.text)):
            _texts(cell, fields, 0)
    check_letters(drafting, name)


def check_letters(drafting: Drafting, name: str) -> None:
    """Warn of the user's texts that stand on the sheets, if these cannot show them."""
    shown = {"name", *(field for cell in drafting.title_block for field in FIELD.findall(cell.text))}
    for field, text in drafting.fields(name).items():
        if field in shown:
            warn_if_illegible(field.replace("_", " "), text)
    for number, cell in enumerate(drafting.title_block, 1):
        warn_if_illegible(f"template, cell {number}, label", cell.label)
        warn_if_illegible(f"template, cell {number}, text", cell.text)


def title_block(cells: Sequence[Cell], fields: Mapping[str, str]) -> list[Element]:
    """With its lower right corner at the origin, where the frame closes it."""
    shift = -max((cell.corner + cell.size).real for cell in cells)
    elements: list[Element] = []
    borders = []
    for cell in cells:
        box = Box(0, 0, cell.size.real, cell.size.imag).moved(cell.corner + shift)
        borders += [stroke.curve for stroke in outline_of(box, TITLE_BLOCK)]
        elements += _texts(cell, fields, shift)
    on_frame = [
        line
        for line in borders
        if all(abs(p.real) < 1e-6 for p in line.points()) or all(abs(p.imag) < 1e-6 for p in line.points())
    ]
    return elements + [
        Stroke(line, TITLE_BLOCK) for line in merged(each for each in borders if each not in on_frame)
    ]


def _texts(cell: Cell, fields: Mapping[str, str], shift: float) -> list[Element]:
    inner = Box(0, 0, cell.size.real, cell.size.imag).moved(cell.corner + shift).grown(-_PADDING)
    elements: list[Element] = []
    if cell.label:
        label = _fitted(cell.label, SMALL, inner)
        elements += label
        inner = inner._replace(top=label[-1].at.imag - 1.3)
    if cell.symbol:
        elements += first_angle(complex(inner.left + inner.right, inner.bottom + inner.top) / 2, TITLE_BLOCK)
    elif text := FIELD.sub(lambda match: fields[match[1]], cell.text).strip():
        elements += _fitted(text, cell.text_height, inner)
    return elements


def _fitted(text: str, height: float, room: Box) -> list[Text]:
    """From the top of `room` down, as large as fits; only the smallest size is broken into lines."""
    for size in (height, *(size for size in (MEDIUM, SMALL) if size < height)):
        rows = lettering.wrapped(text, size, room.width)
        unbroken = len(rows) == len(text.split("\n"))
        if size + (len(rows) - 1) * size * 1.45 <= room.height + 1e-6 and (unbroken or size == SMALL):
            return [
                Text(complex(room.left, room.top - size - index * size * 1.45), row, TITLE_BLOCK, size)
                for index, row in enumerate(rows)
                if row
            ]
    raise InputError(
        f"{quoted(text)} does not fit its cell of the title block: "
        "shorten it, or give the cell more room with --template"
    )
