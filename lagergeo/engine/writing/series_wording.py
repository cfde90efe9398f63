"""The table of a series in the words of the sheets, in place of the keys that programs read."""

from collections.abc import Mapping
from typing import Any

from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.drawing.drafting.language import Language

UTILISATION = "_utilisation"
PATTERN = "_pattern"
"""The endings of a check's and of a casting's column."""
_HEADINGS = {"name": "Name", "status": "Checks", "governed_by": "Limited by", "product": "Product"}
_STATUS = {"ok": "pass", "check fails": "Check fails", "not built": "not built"}


def heading(catalogue: Catalogue, key: str, unit: str, say: Language) -> str:
    """The product that has a column names it."""
    if key in _HEADINGS:
        return say(_HEADINGS[key])
    if key.endswith(PATTERN):
        return say("Pattern: {}", say(key.removesuffix(PATTERN).replace("_", " ").capitalize()))
    if key.endswith(UTILISATION):
        check = key.removesuffix(UTILISATION)
        product = next(row.job.product for row in catalogue.rows if check in row.checks)
        return f"{say('Utilisation')}: {say.label(check, product)}"
    owners = (each for each in catalogue.products if key in (*each.dimensions, *each.series.options))
    label = say.label(key, next(owners, catalogue.products[0]))
    return f"{label} [{say.unit(unit) if unit == 'rpm' else unit}]" if unit else label


def worded(row: Row, cells: Mapping[str, Any], say: Language) -> dict[str, Any]:
    """The values of options stay as they are typed."""
    limit = cells["governed_by"]
    return {
        **cells,
        "status": say(_STATUS[row.status]),
        "governed_by": limit and say.label(limit, row.job.product),
    }
