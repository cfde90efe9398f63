"""The user's own table of connecting dimensions by shaft."""

import logging
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import doubt, gathering
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.reading.shafts import range_ends
from lagergeo.engine.reading.table import read_table
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.errors import InputError

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

_PLAIN_RANGE = re.compile(r"(\d{2,3})(?: ?[-–/] ?|, | (?:and|und|u\.) )(\d{2,3})( ?mm)?")
_SAME = 1e-6
_log = logging.getLogger(__name__)


class Frames:
    def __init__(
        self, vocabulary: Vocabulary, product: "Product[Any, Any]", path: Path, encoding: str | None
    ) -> None:
        self._product, self._path = product, path
        self._rows: list[tuple[float, float, Record]] = []
        self._told: set[float] = set()
        mistakes = Mistakes()
        with mistakes.at():
            for record in read_table(vocabulary, path, encoding, mistakes):
                with gathering() as doubts:
                    self._add(record, mistakes)
                for key, message in doubts:
                    _log.warning("%s: %s", record.place_of(key), message)
        mistakes.raise_any()
        self._rows.sort(key=lambda row: row[0])

    def _add(self, record: Record, mistakes: Mistakes) -> None:
        values = {key: value for key, value in record.values.items() if key not in ("shaft", "name")}
        for key, value in values.items():
            with mistakes.at(record.place_of(key)):
                setting = self._product.settings.get(key)
                if setting is None and key != "thread":
                    raise InputError(f"a table of frames holds dimensions and the thread, not {key}")
                if setting and not isinstance(setting, ThreadSize):  # A thread depends on the job's system.
                    setting.read(value, "")
        with mistakes.at(record.place_of("shaft")):
            low, high = self._shafts(record.values["shaft"])
            for other_low, other_high, other in self._rows:
                if low <= other_high + _SAME and high >= other_low - _SAME:
                    raise InputError(f"{other.place} is for this shaft too: keep one row")
            self._rows.append((low, high, replace(record, values=values)))

    def listed(self, shaft: float) -> Record | None:
        """The shaft's own row, or else that of the next larger shaft in the same housing."""
        for low, high, record in self._rows:
            if shaft <= high + _SAME:
                return record if low <= self._product.housing_size(shaft) else None
        return None

    def tell(self, shaft: float) -> None:
        """Say once where a shaft has no row of its own."""
        if shaft in self._told or any(low - _SAME <= shaft <= high + _SAME for low, high, _ in self._rows):
            return
        self._told.add(shaft)
        record = self.listed(shaft)
        instead = f"it takes {record.place}" if record else "it gets lagergeo's own proportions"
        _log.warning("%s has no row for a shaft of %s mm: %s", self._path, plain(shaft), instead)

    def _shafts(self, cell: object) -> tuple[float, float]:
        ends = [cell]
        if isinstance(cell, str):
            pair = _PLAIN_RANGE.fullmatch(cell)
            ends = list(pair.groups()[:2] if pair else range_ends(cell))
            if (two := re.fullmatch(r"(\d{2,3}),([1-9]\d\d?)", cell)) and int(two[1]) < int(two[2]):
                way = f"if you mean two, write {two[1]}-{two[2]}"
                doubt("shaft", f"{quoted(cell)} is read as one shaft; {way}")
        shafts = [self._product.read_shaft(end) for end in ends]
        return min(shafts), max(shafts)
