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
AIR = {"still": 11.4, "shaft-stirred": 15.3, "moving": 33.5}
"""The heat that a housing gives off, in W/(m²·K)."""
AMBIENT = 20.0
GROUNDS = {"grout": 10.0, "masonry": 5.0, "wood": 5.0}
"""The pressure that each bears, in kgf/cm²."""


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
    oil: int | None = None
    """The ISO viscosity grade."""
    ambient: float | None = None
    air: str | None = None
    load_direction: float | None = None
    """In degrees from straight down, up to 180."""
    sole_plate: bool = False
    ground: str | None = None
    shrinkage: float | None = None
    """In per cent."""
    shell_shrinkage: float | None = None
    allowance: float | None = None
    draft: float | None = None
    """In degrees."""

    def to_dict(self) -> dict[str, Any]:
        """The `input` object of `dimensions.json`."""
        return {**vars(self), "set": dict(self.set)}
