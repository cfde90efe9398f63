"""The job: everything that decides one bearing."""

from dataclasses import dataclass, field
from typing import Any

from lagergeo.frozen import FrozenMap

SMALLEST_SHAFT = 20.0
LARGEST_SHAFT = 300.0

# The first choice is the default.
SHELLS = ("iron-lined", "bronze", "bronze-lined", "steel-lined")
FORCES = ("steady", "alternating")
BOLTS = ("stud", "t-head", "through")


@dataclass(frozen=True)
class Job:
    """Validated input. What the user left open is None."""

    shaft: float | None
    load: float | None
    speed: float | None
    pressure: float | None
    shell: str
    forces: str
    thread: str
    bolts: str
    fit: str | None
    name: str | None
    set: FrozenMap[float] = field(default_factory=FrozenMap)

    def to_dict(self) -> dict[str, Any]:
        """The `input` object of `dimensions.json`."""
        return {**vars(self), "set": dict(self.set)}
