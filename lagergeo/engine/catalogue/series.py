"""What a run of a series returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from lagergeo.engine.catalogue.model import Catalogue


@dataclass(frozen=True)
class Series:
    folder: Path
    built: tuple[str, ...]
    """The bearings that this run built; the others were up to date or are among the errors."""
    errors: Mapping[str, str]
    """By name, why something could not be built."""
    catalogue: Catalogue = field(repr=False)
    exceptions: tuple[Exception, ...] = field(repr=False)

    @property
    def failed(self) -> dict[str, tuple[str, ...]]:
        """By name, the checks that a bearing fails."""
        return {row.name: row.failed for row in self.catalogue.rows if row.failed}

    @property
    def ok(self) -> bool:
        return not self.errors and not self.failed

    def to_dict(self) -> dict[str, Any]:
        """The object of `series.json`."""
        return self.catalogue.to_dict()
