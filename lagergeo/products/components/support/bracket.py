"""The wall bracket: a table, a curved strut and a post on the wall plate, round a pierced web."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION
from lagergeo.engine.standards.tables import rows
from lagergeo.products.components.support import job as declared
from lagergeo.products.components.support import members
from lagergeo.products.components.support.basis import Basis, Depths
from lagergeo.products.components.support.outlines import (
    Bend,
    Outline,
    band,
    inset,
    oblong,
    offset,
    polygon,
    window_in,
)
from lagergeo.products.components.support.sizes import Flange, Layer, Shape, Stand, Table
from lagergeo.products.components.support.statics import Cut, Frame, Load, Wrench, acting, bent, total

TRAVEL = 100
"""Each size of DIN 117 spans so much reach."""
_LOWER, _UPPER = 0.87, 1.66
"""The most that the usual spacing lets the load put on the lower anchor, and on the upper two."""
_STRUT = 1.6
"""The same for the foot of the strut."""
_WALL = 380
"""A brick and a half."""
_TIP_SLOPE = 0.25
"""Of the strut under the table's tip."""
_CURVE = (0, 1, 2)
"""The sides of the outline that the strut's flange follows."""


class _Plan(NamedTuple):
    """The bracket's outer faces."""

    table: Table
    head: Flange
    tail: Flange
    clear: float
    """From the lower anchor up to the strut."""
    hole: float
    tip: float = 0
    """The depth at the table's end."""

    @property
    def front(self) -> float:
        """Of the wall plate."""
        return self.head.at.real + self.head.thickness

    @property
    def slope(self) -> float:
        """The strut aims at the outer slot."""
        return -(self.tail.at.imag + self.clear) / (self.table.slots[1] - self.front)

    def strut(self, x: float) -> complex:
        """On its outer face."""
        return complex(x, self.slope * (x - self.table.slots[1]))

    @property
    def knee(self) -> complex:
        table, slope = self.table, self.slope
        at_origin = self.tip + _TIP_SLOPE * table.end
        return self.strut((slope * table.slots[1] - at_origin) / (slope - _TIP_SLOPE))

    def depth(self, x: float) -> tuple[float, float]:
        """Of the whole web, and the cosine of the angle of its lower edge."""
        if x < self.knee.real:
            return -self.strut(x).imag, math.cos(math.atan(self.slope))
        return self.tip + _TIP_SLOPE * (self.table.end - x), math.cos(math.atan(_TIP_SLOPE))


def size_bracket(basis: Basis) -> Stand:
    table = basis.table(TRAVEL)
    strong = round_up(_STRUT * basis.load / (basis.limit * table.rib) - table.rib, 2)
    table = replace(table, flange_width=max(table.flange_width, min(strong, table.width - 6)))
    anchors = basis.anchors(table, _LOWER, 1 / 3, table.flange_width, _WALL)
    width, rib, clear = basis.width(table, anchors, _UPPER), table.rib, anchors.thread.spanner_radius + 3
    # The upper nuts lie under the heads of the foot bolts.
    below_heads = 2 * (table.pocket_floor - table.pad_height + clear)
    head_length = round_up(max((_UPPER * basis.area + 2 * anchors.hole**2) / width, below_heads), 10)
    area = _LOWER * basis.area + anchors.hole**2
    tail_width = min(width, round_up(max(math.sqrt(area), table.flange_width + rib, 2 * clear), 10))
    tail_length = round_up(max(area / tail_width, 2 * (clear + rib)), 10)
    thickness = basis.flange_thickness(
        table,
        (_UPPER, *members.wing(table, width, head_length, anchors.pitch)),
        (_LOWER, *members.wing(table, tail_width, tail_length, 0)),
        (_LOWER, *_tail_beam(table, tail_width, tail_length, clear)),
    )
    travel, short = table.outwards, replace(table, outwards=0)
    least = max(table.pad_end + rib, (table.bolt_spacing + short.pocket_length) / 2 + thickness + rib / 2)
    reach = basis.reach(least, "leaves no room for the bearing's foot in front of the wall")
    inwards = max(0, min(travel / 2, round_down(reach - least, 2)))
    table = replace(table, inwards=inwards, outwards=travel - inwards)

    upper = complex(-reach, -table.pad_height - head_length / 2)
    out, over = reach + table.outwards, table.centre_height - upper.imag
    under_the_tip = table.least_depth + 0.6 * (table.end + reach) + clear + upper.imag
    spacing = basis.sheet.settle(
        declared.ANCHOR_SPACING,
        proportion(
            "roundup(max(1.15·√(a² + e²), 2·e), to 10)",
            {"a": out, "e": over},
            "with the shaft a out and e over the upper anchors, the lower one takes under 0.87 of the load",
        ),
        least={
            "leaves the strut too flat": under_the_tip,
            "runs the wall plate's flanges into each other": (head_length + tail_length) / 2 + 2 * rib,
            "runs the back plates into each other": anchors.back_plate.length + 2
            if anchors.back_plate
            else 0,
        },
        most={OUT_OF_PROPORTION: 4 * (out + over) + under_the_tip},
        prudent=(0, 1.5 * (out + over)),
    )
    head = Flange(upper, 1, head_length, width, thickness, anchors.pitch)
    tail = Flange(upper - 1j * spacing, 1, tail_length, tail_width, thickness, 0)
    plan, shifts = _Plan(table, head, tail, clear, anchors.hole), {0, -table.inwards, table.outwards}
    depths = basis.depths(
        Depths(table.least_depth, 4 * rib), lambda each: [_shape(plan, each, shift) for shift in shifts]
    )
    _tell(basis, table, reach)
    return Stand(declared.BRACKET, reach, width, table, anchors, _shape(plan, depths, 0))


def _tell(basis: Basis, table: Table, reach: float) -> None:
    bore = basis.block.shafts.bore
    if not any(
        float(row["reach_from_mm"]) <= reach <= float(row["reach_to_mm"])
        and float(row["shaft_from_mm"]) <= bore <= float(row["shaft_to_mm"])
        for row in rows("supports")
        if row["kind"] == "wall bracket"
    ):
        basis.sheet.warn(
            "The extract of DIN 117 has no bracket with a reach of {} mm for a shaft of {} mm. "
            "This one is made for them all the same, and checked.",
            reach,
            bore,
        )
    if table.outwards:
        wording = "The bracket's slots take a reach from {} to {} mm. The checks are made for {} mm."
        basis.sheet.remark(wording, reach - table.inwards, reach + table.outwards, reach)


def _tail_beam(table: Table, width: float, length: float, clear: float) -> tuple[float, float]:
    """Under the strut the plate is a cantilever, which the anchor pulls or the wall pushes."""
    lever = max(clear, (length / 2 + clear) ** 2 / (2 * length))
    return lever, min(width, table.flange_width + 2 * lever)


def _outline(plan: _Plan) -> Outline:
    """From the strut's foot over the knee to the tip. Its top and back lie within table and wall plate."""
    table, knee, rib = plan.table, plan.knee, plan.table.rib
    foot, tip = plan.strut(plan.front - rib / 2), complex(table.end, -plan.tip)
    top = -1j * (table.pad_height + table.thickness) / 2
    round_tip = min(3 * rib, round_down(plan.tip - table.thickness - 2))
    bend = math.tan(cmath.phase((knee - foot) / (tip - knee)) / 2)
    sweep = round_down(0.85 * min(abs(tip - knee) - round_tip, abs(knee - foot) / 2) / bend, 10)
    return Bend(foot), Bend(knee, sweep), Bend(tip, round_tip), Bend(table.end + top), Bend(foot.real + top)


@lru_cache(256)
def _shape(plan: _Plan, depths: Depths, shift: float) -> Shape:
    """With the bearing moved out by `shift`."""
    table, head, tail, rib = plan.table, plan.head, plan.tail, plan.table.rib
    deepest = round_down(-0.8 * plan.strut(plan.front).imag - _TIP_SLOPE * (table.end - plan.front))
    plan = plan._replace(tip=max(table.least_depth, min(depths.table, deepest)))
    back, outline = plan.front - rib, _outline(plan)
    triangle = polygon(plan.strut(back), table.slots[1], back)
    window = window_in(triangle, (depths.leg, depths.table, depths.leg), 2 * rib, rib)
    loads = members.foot_loads(table, 0, shift)
    pushing = total(*(each.wrench for each in loads)).moment(head.at) / (tail.at - head.at).imag
    reactions = {head: acting(head.at, -1 - pushing, -2j / 3), tail: acting(tail.at, pushing, -1j / 3)}
    table_cuts, leg_cuts = (
        _framed(plan, depths, triangle, window, loads, reactions) if window else _solid(plan, loads)
    )
    lever, width = _tail_beam(table, tail.width, tail.length, plan.clear)
    return Shape(
        layers=(
            *members.table_layers(table, back + 1, table.end + 3),
            *members.web_layers(table, inset(outline, _CURVE, rib / 2), window),
            Layer(band(outline, _CURVE, rib), table.flange_width),
            Layer(oblong(back, plan.front, tail.at.imag, head.at.imag), table.flange_width),
            *map(members.flange_layer, reactions),
        ),
        outline=outline,
        window=window,
        flanges=(head, tail),
        table_cuts=(*table_cuts, *_overhang(plan, loads, plan.knee.real)),
        leg_cuts=tuple(leg_cuts),
        flange_cuts=(
            *(members.wing_cut(table, *each) for each in reactions.items()),
            bent(lever * pushing, width, tail.thickness),
        ),
        patches=tuple(members.patch(*each, plan.hole) for each in reactions.items()),
        holds=tuple(members.hold(*each) for each in reactions.items()),
        leg_ends=(
            bent(0, table.flange_width + rib, rib)._replace(force=pushing * math.hypot(1, plan.slope)),
        ),
    )


def _beyond(loads: list[Load], x: float) -> Wrench:
    return total(Wrench(), *(each.wrench for each in loads if each.at.real > x))


def _overhang(plan: _Plan, loads: list[Load], start: float) -> Iterator[Cut]:
    """Beyond `start` the bracket is one cantilever."""
    table = plan.table
    yield members.table_cut(table, _beyond(loads, start), start, *plan.depth(start))
    for x in (each.at.real for each in loads if each.at.real > start):
        yield from members.slot_cuts(table, lambda at: _beyond(loads, at), x, *plan.depth(x))


def _solid(plan: _Plan, loads: list[Load]) -> tuple[list[Cut], list[Cut]]:
    """A short bracket has no window, and its strut is checked where it meets the wall plate."""
    root, *others = _overhang(plan, loads, plan.front)
    return others, [root]


def _framed(
    plan: _Plan,
    depths: Depths,
    triangle: Outline,
    window: Outline,
    loads: list[Load],
    reactions: dict[Flange, Wrench],
) -> tuple[list[Cut], list[Cut]]:
    """Table, strut and post are a ring. Each is checked at the window's corners, and under a load."""
    table, head, tail = plan.table, plan.head, plan.tail
    top, leg = members.table_section(table, depths.table), members.ribbed(table, depths.leg)
    low, outer, inner = (each.at for each in offset(triangle, (-leg.centroid, top.centroid, -leg.centroid)))
    held = [Load(2, flange.at, reactions[flange]) for flange in (tail, head)]
    frame = Frame((inner, outer, low), (top, leg, leg), [*loads, *held])
    foot, tip, corner = (each.at for each in window)
    table_cuts = [frame.cut(0, corner), frame.cut(0, tip)]
    for x in (each.at.real for each in loads if corner.real < each.at.real < tip.real):
        table_cuts += members.slot_cuts(table, lambda at: frame.behind(0, at), x, depths.table)
    table_cuts += _overhang(plan, loads, tip.real)
    under_head = complex(0, min(corner.imag, head.at.imag - head.length / 2))
    leg_cuts = [frame.cut(*each) for each in ((1, tip), (1, foot), (2, foot), (2, under_head))]
    # Behind the upper anchors, their flange is part of the post.
    rib, width = table.rib, min(head.width, 12 * table.rib)
    post = section(
        [
            Rectangle(width, rib - head.thickness, rib),
            Rectangle(rib, rib, depths.leg - rib),
            Rectangle(table.flange_width, depths.leg - rib, depths.leg),
        ]
    )
    for z in (corner.imag, min(corner.imag, head.at.imag)):
        wrench = frame.behind(2, 1j * z - 0.01j)
        moment = wrench.moment(complex(plan.front - rib + post.centroid, z))
        leg_cuts.append(Cut(moment, post.modulus, wrench.z, post.area))
    return table_cuts, leg_cuts
