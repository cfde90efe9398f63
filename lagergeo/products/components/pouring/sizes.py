"""The sizes of what is lined, and of the tools that close it for pouring.

The tools stand as they do for pouring: the shaft's axis is Z, the lining reaches from z = 0 up to its
length, and the joint lies in the plane y = 0.
"""

from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.standards.materials import Material


class BoltHole(NamedTuple):
    """In a separator. Both separators are alike."""

    offset: float
    """From the shaft's axis."""
    place: float
    """Along the shaft, from the middle of the lining."""
    diameter: float


@dataclass(frozen=True, kw_only=True)
class Halves:
    """A pair of loose shells, or a base with its cap."""

    bore: float
    """When it is finished."""
    raw_bore: float
    length: float
    """Of the lining, from end face to end face."""
    face: float
    """The diameter up to which both end faces are flat, so that a dam seals on them."""
    reach: float
    """From the axis to the outer edge of a separator."""
    holes: tuple[BoltHole, ...] = ()
    """For the bolts that pass through one side of the joint."""
    gap: float = 0
    """Of the joint when the raw bore is round: that of the shims, or 0 for halves that touch."""
    anchors: float = 0
    """The volume of the dovetails or holes behind the raw bore, in mm³."""
    tinned: bool = True
    """Otherwise the anchors alone hold the lining."""


@dataclass(frozen=True)
class Mandrel:
    """Its body is as long as the lining. A neck at each end enters a dam."""

    diameter: float
    neck: float
    lower_neck: float
    upper_neck: float
    hollow: float
    """The bore of one that is made from tube, or 0."""


@dataclass(frozen=True)
class Pins:
    """Four in each dam, at ±x and ±y. They touch the raw bore, and so centre the dam."""

    diameter: float
    height: float
    x: float
    y: float


@dataclass(frozen=True)
class Dams:
    diameter: float
    hole: float
    lower_thickness: float
    upper_thickness: float
    """The metal that stands in its gates is the riser."""
    gates: float
    """The diameter of the two openings in the upper dam, one over each half."""
    bridge: float
    """The width of the bar between them, which covers the separators and holds mandrel and pins."""
    pins: Pins


@dataclass(frozen=True)
class Melt:
    """In kg and °C."""

    alloy: Material
    mass: float
    pouring: float
    melting: float


@dataclass(frozen=True)
class Pouring:
    halves: Halves
    mandrel: Mandrel
    dams: Dams
    separator_thickness: float
    melt: Melt

    @property
    def spread(self) -> float:
        """How much further apart the separators hold the halves than they stand in use."""
        return self.separator_thickness - self.halves.gap

    @property
    def separator_width(self) -> float:
        return self.halves.reach - self.mandrel.diameter / 2
