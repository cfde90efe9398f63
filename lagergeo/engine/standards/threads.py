"""Whitworth, metric and Unified bolts with their nuts and washers, and pipe threads."""

import math
from dataclasses import dataclass
from functools import cache

from lagergeo.engine.standards.tables import rows

THREAD_SYSTEMS = ("whitworth", "metric", "unc")
THREAD_WORDS = {
    "whitworth": "BSW, W, WW, Whit, Whitworthgewinde",
    "metric": "M, ISO, metrisch, metrisches Gewinde",
    "unc": "Unified, American, amerikanisch",
}
PIPE_SYSTEMS = ("bsp", "npt")


@dataclass(frozen=True)
class Thread:
    """One bolt size, in mm."""

    system: str
    designation: str
    diameter: float
    core: float
    pitch: float
    across_flats: float
    nut_height: float
    washer_bore: float
    washer_diameter: float
    washer_thickness: float

    @property
    def core_area(self) -> float:
        return math.pi / 4 * self.core**2

    @property
    def across_corners(self) -> float:
        return self.across_flats / math.cos(math.pi / 6)

    @property
    def lock_nut_height(self) -> float:
        return round(self.diameter / 2)

    @property
    def head_height(self) -> float:
        return round(0.7 * self.diameter)

    @property
    def hole(self) -> float:
        """Diameter of a clearance hole."""
        return math.ceil(2 * (1.06 * self.diameter + 0.5)) / 2

    @property
    def spanner_radius(self) -> float:
        """Outer radius of a ring or box spanner on the nut."""
        return 0.75 * self.across_flats


@cache
def threads(system: str, small: bool = False) -> tuple[Thread, ...]:
    """The sizes of a system, smallest first. Only with `small` are there any under M8."""
    if system in PIPE_SYSTEMS:
        return tuple(_pipe(row) for row in rows("pipe-threads") if row["system"] == system)
    sizes = (_metric(row) if system == "metric" else _in_inches(system, row) for row in rows(system))
    return tuple(each for each in sizes if small or each.diameter >= 8 or system != "metric")


def _metric(row: dict[str, str]) -> Thread:
    return Thread(
        system="metric",
        designation=row["size"],
        diameter=float(row["size"].removeprefix("M")),
        core=float(row["core_mm"]),
        pitch=float(row["pitch_mm"]),
        across_flats=float(row["across_flats_mm"]),
        nut_height=float(row["nut_height_mm"]),
        washer_bore=float(row["washer_inner_mm"]),
        washer_diameter=float(row["washer_outer_mm"]),
        washer_thickness=float(row["washer_height_mm"]),
    )


def _in_inches(system: str, row: dict[str, str]) -> Thread:
    """The table has no nut heights or washers, and lacks some spanner sizes: those are our proportions."""
    diameter = float(row["major_mm"])
    across_flats = float(row["across_flats_mm"] or round(1.48 * diameter + 4.6, 1))
    return Thread(
        system=system,
        designation=f'{row["size_in"]}"' + (f"-{row['threads_per_in']} UNC" if system == "unc" else " BSW"),
        diameter=diameter,
        core=float(row["core_mm"]),
        pitch=25.4 / float(row["threads_per_in"]),
        across_flats=across_flats,
        nut_height=round(0.875 * diameter),
        washer_bore=math.ceil(1.05 * diameter),
        washer_diameter=math.ceil((1.38 if system == "unc" else 1.2) * across_flats),
        washer_thickness=round(0.12 * diameter + 1),
    )


def _pipe(row: dict[str, str]) -> Thread:
    """It has no nut. The hexagon is our proportion."""
    system, diameter, pitch = row["system"], float(row["outer_mm"]), 25.4 / float(row["threads_per_in"])
    designation, depth = (f"{row['size_in']} NPT", 0.8) if system == "npt" else (f"G {row['size_in']}", 0.64)
    core = round(diameter - 2 * depth * pitch, 2)
    return Thread(system, designation, diameter, core, pitch, math.ceil(1.25 * diameter), 0, 0, 0, 0)
