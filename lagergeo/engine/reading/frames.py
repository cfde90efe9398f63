"""The user's own table of connecting dimensions by shaft."""

import logging
import re
from dataclasses import replace
from pathlib import Path

from lagergeo.engine.quantities.display import plain
from lagergeo.engine.reading.options import read_job, read_shaft
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.settings import THREADS
from lagergeo.engine.reading.shafts import range_ends
from lagergeo.engine.reading.table import read_table
from lagergeo.engine.reading.vocabulary import SETTINGS
from lagergeo.errors import InputError
from lagergeo.products.ring_oiled.sizing.basis import housing_size

_PLAIN_RANGE = re.compile(r"(\d{2,3}) ?[-–/] ?(\d{2,3})( ?mm)?")
_SAME = 1e-6
_log = logging.getLogger(__name__)


class Frames:
    def __init__(self, path: Path, encoding: str | None) -> None:
        self._path = path
        self._rows: list[tuple[float, float, Record]] = []
        self._told: set[float] = set()
        mistakes = Mistakes()
        with mistakes.at():
            for record in read_table(path, encoding, mistakes):
                self._add(record, mistakes)
        mistakes.raise_any()
        self._rows.sort(key=lambda row: row[0])

    def _add(self, record: Record, mistakes: Mistakes) -> None:
        values = {key: value for key, value in record.values.items() if key not in ("shaft", "name")}
        for key, value in values.items():
            with mistakes.at(record.place_of(key)):
                if key not in SETTINGS and key != "thread":
                    raise InputError(f"a table of frames holds dimensions and the thread, not {key}")
                if key in SETTINGS and key not in (*THREADS, "bore"):
                    read_job(50, set={key: value})
        with mistakes.at(record.place_of("shaft")):
            low, high = _shafts(record.values["shaft"])
            for other_low, other_high, other in self._rows:
                if low <= other_high + _SAME and high >= other_low - _SAME:
                    raise InputError(f"{other.place} is for this shaft too: keep one row")
            self._rows.append((low, high, replace(record, values=values)))

    def listed(self, shaft: float) -> Record | None:
        """The shaft's own row, or else that of the next larger shaft in the same housing."""
        for low, high, record in self._rows:
            if shaft <= high + _SAME:
                return record if low <= housing_size(shaft) else None
        return None

    def tell(self, shaft: float) -> None:
        """Say once where a shaft has no row of its own."""
        if shaft in self._told or any(low - _SAME <= shaft <= high + _SAME for low, high, _ in self._rows):
            return
        self._told.add(shaft)
        record = self.listed(shaft)
        instead = f"it takes {record.place}" if record else "it gets lagergeo's own proportions"
        _log.warning("%s has no row for a shaft of %s mm: %s", self._path, plain(shaft), instead)


def _shafts(cell: object) -> tuple[float, float]:
    ends = [cell]
    if isinstance(cell, str):
        pair = _PLAIN_RANGE.fullmatch(cell)
        ends = list(pair.groups()[:2] if pair else range_ends(cell))
    shafts = [read_shaft(end) for end in ends]
    return min(shafts), max(shafts)
