"""The lid's crown: the section that the bending check assumes, and the sphere that is as strong."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Inputs, proportion, textbook
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components import rules
from lagergeo.products.components.duty import BENDING_STRESS_LIMIT
from lagergeo.products.ring_oiled.dimensions import LID_HEIGHT, LID_RADIUS
from lagergeo.products.ring_oiled.sizes import Sphere
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.lid import Enclosure
from lagergeo.products.ring_oiled.sizing.seat import Seat

_STRIPS = 12
_LEAST_ZONE = 0.3
"""The sphere reaches at least this share of the seat's width to each side, so that it carries the shell."""


@dataclass(frozen=True)
class Crown:
    width: float
    height: float
    sphere: Sphere
    window_top: float


class _Cut(NamedTuple):
    """The lid at x = 0, but for the sphere's radius. Radii are measured from the axis."""

    length: float
    seat_width: float
    seat_radius: float
    opening_radius: float
    catcher_radius: float
    catcher_wall: float
    shoulder_radius: float
    edge_radius: float
    ring_y: float
    window_width: float
    window_rim: float
    pin_hole: float
    pin_hole_depth: float

    @property
    def lowest_round(self) -> float:
        """Least distance from the axis to the centre of the shoulder's round; the fillet lies under it."""
        return self.catcher_radius + self.shoulder_radius + 0.5

    def sphere(self, radius: float) -> Sphere:
        inner = radius - self.shoulder_radius
        y = min(self.seat_width / 2 - self.shoulder_radius, round_down(other_side(inner, self.lowest_round)))
        return Sphere(radius, y, other_side(inner, y))

    def window_top(self, radius: float) -> float:
        nearest = max(0, self.ring_y - self.window_width / 2 - self.window_rim)
        return round_up(other_side(radius, nearest) + self.edge_radius)


def size_crown(
    sheet: Worksheet, basis: Basis, seat: Seat, enclosure: Enclosure, seat_diameter: float
) -> Crown:
    D, window, catcher, pin = basis.shafts.largest, enclosure.window, enclosure.catcher, enclosure.pin
    inputs: Inputs = {"B": seat.width, "n": (basis.ring_count, ""), "w": window.width}
    width = sheet.result(
        "lid_section_width", "mm", textbook("B − n·w", inputs, "the seat B less its windows w")
    )
    limit = sheet.limit(BENDING_STRESS_LIMIT)
    needed, passing = (
        rules.rectangle_height(rules.lid_moment(load, enclosure.bolt_spacing, seat_diameter), width, limit)
        for load in (basis.duty.sizing_load, basis.duty.load)
    )
    usual = proportion(
        "round(0.4·D + 9)", {"D": D}, "the published 29 at D = 50, and in step with the housing"
    )
    height = sheet.settle(
        LID_HEIGHT,
        needed if needed.value > usual.value else usual,
        least={"is thinner than the housing's wall": basis.walls.thin},
        most={OUT_OF_PROPORTION: D + 30},
        prudent=(passing.value, math.inf),
    )

    cut = _Cut(
        length=enclosure.length,
        seat_width=seat.width,
        seat_radius=seat_diameter / 2,
        # The smallest opening leaves the deepest end walls, which every shaft of the housing must bear.
        opening_radius=basis.shafts.smallest / 2,
        catcher_radius=catcher.diameter / 2,
        catcher_wall=catcher.wall,
        shoulder_radius=catcher.shoulder_radius,
        edge_radius=basis.walls.edge_radius,
        ring_y=seat.ring_y,
        window_width=window.width,
        window_rim=window.rim,
        pin_hole=seat.pin_allowed + 2 * pin.play,
        pin_hole_depth=pin.hole_depth,
    )
    window_edge = seat.ring_y + window.width / 2
    zone = max(window_edge, _LEAST_ZONE * seat.width)
    radii = {
        "leaves no shoulder over the oil catchers": cut.shoulder_radius + math.hypot(cut.lowest_round, zone),
        "leaves no wall over the oil ring": math.hypot(
            enclosure.chamber_radius + basis.walls.thickness, window_edge
        ),
    }
    modulus = width * height**2 / 6
    strong = _sphere_for(cut, round_up(max(radii.values())), modulus)
    radius = sheet.settle(
        LID_RADIUS,
        proportion.found(
            strong, "the sphere whose crown is as strong as the rectangle b × h", {"b": width, "h": height}
        ),
        least=radii,
        most={OUT_OF_PROPORTION: 1.4 * strong},
    )
    enough = _crown_modulus(cut, radius) >= modulus
    sheet.require(enough, LID_RADIUS, "makes the crown weaker than its lid_height says", strong - radius)
    return Crown(width, height, cut.sphere(radius), cut.window_top(radius))


@lru_cache(256)
def _sphere_for(cut: _Cut, radius: float, modulus: float) -> float:
    """In steps of 1 mm, and of more for the very largest."""
    while _crown_modulus(cut, radius) < modulus:
        radius += max(1, round_down(radius / 150))
    return radius


@lru_cache(8192)
def _crown_modulus(cut: _Cut, radius: float) -> float:
    """Section modulus of the lid as built: the lesser of that with and without the catchers."""
    seat, outer, wall = cut.seat_radius, cut.catcher_radius, cut.catcher_wall
    window, rim = cut.window_width / 2, cut.window_width / 2 + cut.window_rim
    sphere, window_top = cut.sphere(radius), cut.window_top(radius)

    def top(y: float) -> float:
        if abs(y - cut.ring_y) < rim:
            return window_top
        if y < sphere.round_y:
            return other_side(radius, y)
        return sphere.round_radius if y < sphere.round_y + cut.shoulder_radius else outer

    edges = {0, cut.seat_width / 2, sphere.round_y, sphere.round_y + cut.shoulder_radius}
    edges |= {abs(cut.ring_y + offset) for offset in (-rim, -window, window, rim)}
    edges |= {sphere.round_y * index / _STRIPS for index in range(_STRIPS)}
    over_seat = [
        Rectangle(2 * (end - start), seat, top((start + end) / 2))
        for start, end in pairwise(sorted(edges))
        if abs((start + end) / 2 - cut.ring_y) > window
    ]
    over_seat.append(Rectangle(-cut.pin_hole, seat, seat + cut.pin_hole_depth))
    catchers = [
        Rectangle(cut.length - cut.seat_width - 2 * wall, outer - wall, outer),
        Rectangle(2 * wall, cut.opening_radius, outer - wall / 2),
    ]
    return min(section(over_seat).modulus, section(over_seat + catchers).modulus)
