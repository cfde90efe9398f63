"""Load the CSV tables that ship with the package."""

import csv
from functools import cache
from pathlib import Path


@cache
def rows(name: str) -> tuple[dict[str, str], ...]:
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


def row_for(name: str, size: float) -> dict[str, str]:
    """The row of a table whose range, over the previous `up_to_mm` and up to its own, holds `size`."""
    for row in rows(name):
        if size <= float(row["up_to_mm"]):
            return row
    raise LookupError(f"the table {name} ends below {size} mm")
