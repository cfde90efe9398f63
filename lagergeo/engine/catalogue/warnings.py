"""The warnings of a series' bearings, each kind told once."""

import re
from collections.abc import Iterator, Sequence

from lagergeo.engine.catalogue.rows import Row

_FIGURE = re.compile(r"\d+(\.\d+)?")
_CHANGE = "Changed: "


def warnings_of(rows: Sequence[Row], units: str, where: str = "series.json") -> Iterator[str]:
    """Warnings that differ only in their figures are of one kind, and so are all changes."""
    if changed := [row for row in rows if row.changes]:
        names = list(dict.fromkeys(name for row in changed for name in row.changes))
        yield (
            f"{_bearings([row.name for row in changed], rows)}: Changed to fit: {some_of(names, 8)}. "
            f"The values are under changes in {where}."
        )
    kinds: dict[str, dict[str, str]] = {}
    for row in rows:
        for text in (each.text(units) for each in row.warnings):
            if not text.startswith(_CHANGE):
                kinds.setdefault(_FIGURE.sub("", text), {})[row.name] = text
    for texts in kinds.values():
        first = next(iter(texts.values()))
        same = [name for name, text in texts.items() if text == first]
        others = [name for name, text in texts.items() if text != first]
        likewise = f" Likewise, with other figures: {some_of(others)}." if others else ""
        yield f"{_bearings(same, rows)}: {first}{likewise}"


def some_of(names: Sequence[str], most: int = 4) -> str:
    """
    >>> some_of("abcd"), some_of("abcdef")
    ('a, b, c, d', 'a, b, c and 3 more')
    """
    if len(names) <= most:
        return ", ".join(names)
    return f"{', '.join(names[: most - 1])} and {len(names) - most + 1} more"


def _bearings(names: Sequence[str], rows: Sequence[Row]) -> str:
    return f"all {len(rows)} bearings" if len(names) == len(rows) > 2 else some_of(names)
