"""The whole series. Its tables, page and messages are views of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lagergeo.engine.calculating.steps import tidy
from lagergeo.engine.catalogue.growth import Break, breaks_in
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.product import Product
from lagergeo.engine.reading.settings import Dimension

FORMAT = 1


@dataclass(frozen=True)
class Catalogue:
    name: str
    rows: Sequence[Row]

    @cached_property
    def breaks(self) -> list[Break]:
        return breaks_in(self.rows)

    @cached_property
    def products(self) -> list[Product[Any, Any]]:
        """The page's table has the columns of the first."""
        return list(dict.fromkeys(row.job.product for row in self.rows))

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        """Those that any row has."""
        declared = {name: each for product in self.products for name, each in product.dimensions.items()}
        return {
            name: each for name, each in declared.items() if any(name in row.dimensions for row in self.rows)
        }

    @cached_property
    def checks(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row.checks))

    @cached_property
    def patterns(self) -> dict[str, int]:
        """How many the foundry needs of each casting."""
        castings = dict.fromkeys(casting for product in self.products for casting in product.series.patterns)
        castings |= dict.fromkeys(casting for row in self.rows for casting in row.patterns)
        return {casting: max(row.patterns.get(casting, 0) for row in self.rows) for casting in castings}

    def to_dict(self) -> dict[str, Any]:
        """The object of `series.json`, in mm, N and kg."""
        return {
            "format": FORMAT,
            "name": self.name,
            "patterns": self.patterns,
            "growth": [
                {
                    "kind": each.kind,
                    "dimension": each.dimension,
                    "at": each.spot.name,
                    "between": [each.smaller.name, each.larger.name],
                    "values": [tidy(row.dimensions[each.dimension]) for row in (each.smaller, each.larger)],
                }
                for each in self.breaks
            ],
            "bearings": [_record(row) for row in self.rows],
        }


def _record(row: Row) -> dict[str, Any]:
    return {
        "name": row.name,
        "shaft": tidy(row.shaft),
        "status": row.status,
        "failed": list(row.failed),
        "error": row.error,
        "folder": row.folder,
        "input": row.job.to_dict(),
        "changes": {
            name: each if isinstance(each, str) else tidy(each) for name, each in row.changes.items()
        },
        "housing_size": row.housing_size,
        "patterns": row.patterns,
        "rated_load": tidy(row.rated_load),
        "permissible_load": tidy(row.capacity.load),
        "governed_by": row.capacity.governed_by,
        "permissible_slope": tidy(row.permissible_slope),
        "mass": row.mass,
        **{name: row.results.get(name) for name in row.job.product.series.results},
        "dimensions": {name: tidy(value) for name, value in row.dimensions.items()},
        "utilisation": {
            name: round(value, 4) if math.isfinite(value) else None for name, value in row.utilisation.items()
        },
    }
