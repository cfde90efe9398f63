"""The lid's crown: the section that the bending check assumes, and the sphere that is as strong."""

import math
from functools import lru_cache
from itertools import pairwise

from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.worksheet import (
    OUT_OF_PROPORTION,
    Sizes,
    Worksheet,
    round_down,
    round_to,
    round_up,
)
from lagergeo.products.components import rules
from lagergeo.products.ring_oiled.sizing.hanging_ring import leg

_STRIPS = 12
_SECTION = """catcher_diameter catcher_inner_radius catcher_wall edge_radius housing_length lid_width
    pin_diameter pin_height ring_y shell_outer_diameter shoulder_radius smallest_shaft window_rim
    window_width""".split()


def size_crown(sheet: Worksheet) -> None:
    s = sheet.sizes
    D = s.housing_size
    width = sheet.result(
        "lid_section_width",
        s.lid_width - s.ring_count * s.window_width,
        "mm",
        "B − n·window w",
        {"B": s.lid_width, "n": (s.ring_count, ""), "w": s.window_width},
    )
    moment = rules.lid_moment(s.sizing_load, s.lid_bolt_spacing, s.shell_outer_diameter)
    limit = sheet.limit("bending_stress_limit")
    needed = round_up(math.sqrt(6 * moment / (width * limit)))
    raised = needed > round_to(0.4 * D + 9)
    height = sheet.dimension(
        "lid_height",
        needed if raised else 0.4 * D + 9,
        "√(6·M/(b·σ)), rounded up" if raised else "0.4·D + 9",
        {"M": (moment, "N·mm"), "b": width, "σ": (limit, "MPa")} if raised else {"D": D},
        origin="rule" if raised else "proportion",
        least={"is thinner than the housing's wall": s.thin_wall},
        most={OUT_OF_PROPORTION: D + 30},
    )

    window_edge = s.ring_y + s.window_width / 2
    zone = max(window_edge, 0.3 * s.lid_width)
    radii = {
        "leaves no shoulder over the oil catchers": s.shoulder_radius + math.hypot(_lowest_round(s), zone),
        "leaves no wall over the oil ring": math.hypot(s.chamber_radius + s.wall_thickness, window_edge),
    }
    modulus = width * height**2 / 6
    crown = s.only(_SECTION)
    radius = _sphere_for(crown, round_up(max(radii.values())), modulus)
    radius = sheet.dimension(
        "lid_radius",
        radius,
        "the sphere whose crown is as strong as the rectangle b × h",
        {"b": width, "h": height},
        least=radii,
        most={OUT_OF_PROPORTION: 1.4 * radius},
    )
    strong = _crown_modulus(crown, radius) >= modulus
    sheet.require(strong, "lid_radius", "makes the crown weaker than its lid_height says")
    round_y, round_radius = _shoulder_round(s, radius)
    sheet.details(
        shoulder_round_y=round_y, shoulder_round_radius=round_radius, window_top=_window_top(s, radius)
    )


@lru_cache(256)
def _sphere_for(s: Sizes, radius: float, modulus: float) -> float:
    while _crown_modulus(s, radius) < modulus:
        radius += max(1, round_down(radius / 150))
    return radius


def _lowest_round(s: Sizes) -> float:
    """Least distance from the axis to the centre of the shoulder's round; the fillet lies under it."""
    return s.catcher_diameter / 2 + s.shoulder_radius + 0.5


def _shoulder_round(s: Sizes, radius: float) -> tuple[float, float]:
    """Centre of the round that ends the sphere: along the shaft, and from its axis."""
    inner = radius - s.shoulder_radius
    y = min(s.lid_width / 2 - s.shoulder_radius, round_down(leg(inner, _lowest_round(s))))
    return y, leg(inner, y)


def _window_top(s: Sizes, radius: float) -> float:
    return round_up(leg(radius, max(0, s.ring_y - s.window_width / 2 - s.window_rim)) + s.edge_radius)


@lru_cache(4096)
def _crown_modulus(s: Sizes, radius: float) -> float:
    """Section modulus of the lid as built at x = 0: the lesser of that with and without the catchers."""
    seat, outer = s.shell_outer_diameter / 2, s.catcher_diameter / 2
    window, rim = s.window_width / 2, s.window_width / 2 + s.window_rim
    round_y, round_radius = _shoulder_round(s, radius)

    def top(y: float) -> float:
        if abs(y - s.ring_y) < rim:
            return _window_top(s, radius)
        if y < round_y:
            return leg(radius, y)
        return round_radius if y < round_y + s.shoulder_radius else outer

    edges = {0, s.lid_width / 2, round_y, round_y + s.shoulder_radius}
    edges |= {abs(s.ring_y + offset) for offset in (-rim, -window, window, rim)}
    edges |= {round_y * index / _STRIPS for index in range(_STRIPS)}
    ys = sorted(edges)
    half = [
        Rectangle(end - start, seat, top((start + end) / 2))
        for start, end in pairwise(ys)
        if abs((start + end) / 2 - s.ring_y) > window
    ]
    over_seat = [*half, *half, Rectangle(-s.pin_diameter - 1, seat, seat + s.pin_height + 0.5)]
    catchers = [
        Rectangle(s.housing_length - s.lid_width - 2 * s.catcher_wall, s.catcher_inner_radius, outer),
        # The smallest opening leaves the deepest end walls, which every shaft of the housing must bear.
        Rectangle(2 * s.catcher_wall, s.smallest_shaft / 2, outer - s.catcher_wall / 2),
    ]
    return min(section(over_seat).modulus, section(over_seat + catchers).modulus)
