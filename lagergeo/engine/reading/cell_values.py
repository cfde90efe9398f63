"""What one cell of a list says, under its heading."""

import datetime
import re
from pathlib import Path

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.doubts import doubt
from lagergeo.engine.quantities.reading import InUnit
from lagergeo.engine.quantities.units import QuantityType
from lagergeo.engine.reading.cells import Merged, Unreadable
from lagergeo.engine.reading.header import Heading
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.reading.text_file import path_in
from lagergeo.engine.reading.vocabulary import NOTE, Vocabulary
from lagergeo.engine.reading.workbooks.number_format import DASHES, Shown
from lagergeo.errors import InputError

_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"""\d{{1,4}}([-./])\d{{1,2}}\1\d{{2,4}}(?:[ T][\d:]+)? | \d\d?\.\d\d?\.
    | \d\d?[-./ ]*{_MONTH}(?:[-./ ]*\d+)? | {_MONTH}[-./ ]*\d+""",
    re.VERBOSE | re.IGNORECASE,
)
_DIAMETER_SIGNS = "Øø⌀∅ "
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'(.*)""")
"""How people stop a spreadsheet from making a date of a fraction."""


def cell_value(vocabulary: Vocabulary, path: Path, heading: Heading, cell: object) -> object | None:
    """As it would be typed, with the column's unit if it has none of its own. None leaves it open."""
    key, unit = heading
    if key == "shaft" and cell in ("", *DASHES):
        raise InputError("the shaft is missing: give its diameter, or start the row with # to leave it out")
    if key == NOTE or cell == "" or (not vocabulary.is_text(key) and cell in DASHES):
        return None
    if isinstance(cell, Shown) and cell.is_dash and key != "shaft" and _cannot_be_zero(vocabulary, key):
        return None
    if isinstance(cell, Unreadable):
        raise InputError(f"this is {cell.cause}")
    if isinstance(cell, Merged):
        raise InputError("this is a cell merged over several rows: give each row its own value")
    if key == "scale" and (time := re.fullmatch(r"(\d\d):(\d\d)(:00)?", str(cell))):
        return f"{int(time[1])}:{int(time[2])}"  # A spreadsheet takes 1:5 for a time of day.
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        cell = str(cell).removesuffix(" 00:00:00")
        if key != "date":
            raise _made_a_date(cell)
    if vocabulary.is_path(key):
        return path_in(path, str(cell))
    quantity = vocabulary.quantity_of(key)
    if quantity is None:
        return cell.padded if isinstance(cell, Shown) and vocabulary.is_text(key) else str(cell)
    if isinstance(cell, Shown):
        if cell.held is not None and not any(map(str.isalpha, cell.before + cell.after)):
            shown, held = (str(InUnit(each, unit)) for each in (cell.number, cell.held))
            doubt(key, f"{key} is read as the {shown} that its format shows; if you mean {held}, change that")
        is_thread = isinstance(vocabulary.declared(key), ThreadSize)
        return _number(cell, quantity, unit, is_thread)
    return _text(str(cell), unit)


def _cannot_be_zero(vocabulary: Vocabulary, key: str) -> bool:
    span = vocabulary.options[key].range if key in vocabulary.options else (0, 0)
    return span is None or span[0] > 0


def _number(cell: Shown, quantity: QuantityType, unit: str, is_thread: bool) -> object:
    """A unit may stand before the number or after it. Other words before it are passed over."""
    before, after = (words.strip(f"{_DIAMETER_SIGNS}()[]\xa0") for words in (cell.before, cell.after))
    if (
        (is_thread and before)
        or re.search(r"[0-9.,-]$", before.removesuffix("."))
        or re.match(r"[ /]*[0-9]{2}|/[0-9]", after)
    ):
        return _text(str(cell), unit)  # The words are part of the value, as in M16 or 5/8.
    if not after and (quantity.unit_for(before.rstrip(":= ")) or quantity.meanings_of(before)):
        after = before.rstrip(":= ")
    if cell.fraction:
        return f"{cell.fraction} {after or unit}".strip()
    return InUnit(cell.number, after or unit)


def _text(text: str, unit: str) -> str:
    if _DATE.fullmatch(text):
        raise _made_a_date(text)
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1] or kept[2] or text
    bare = numerals.split(numerals.tidy(text[:100]).strip(_DIAMETER_SIGNS))[1] == ""
    return f"{text.rstrip(_DIAMETER_SIGNS)} {unit}" if unit and bare else text


def _made_a_date(text: str) -> InputError:
    return InputError(
        f"{quoted(text)} is a date, as a spreadsheet makes of a fraction such as 5/8: "
        "format the cell as text and type it again"
    )
