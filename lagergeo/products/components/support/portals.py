"""The pedestal and the ceiling frame: a table on two splayed legs, which go down or up."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION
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
    with_mirror_image,
)
from lagergeo.products.components.support.sizes import Anchors, Flange, Layer, Shape, Stand, Table
from lagergeo.products.components.support.statics import Cut, Frame, Load, Wrench, acting

_TAPER = 0.5
"""A ceiling frame's leg has so much of its depth at the top, where it is not bent."""
_KNEE = 1.2
"""The moment in a ceiling frame's knee counts so many times, for the peak in its inner corner."""
_BEAM = 200
"""A usual depth for a beam of the ceiling."""


class _Feet(NamedTuple):
    anchors: Anchors
    length: float
    width: float
    thickness: float


class _Plan(NamedTuple):
    """All but the depths."""

    table: Table
    feet: _Feet
    level: float
    """Of floor or ceiling."""
    spacing: float

    def reactions(self, leg: float) -> dict[Flange, Wrench]:
        """On the left foot and the right, each at least as long as its leg needs."""
        feet, tipping = self.feet, (self.table.centre_height - self.level) / self.spacing
        sizes = max(feet.length, round_up(leg + 2 * self.table.rib, 10)), feet.width, feet.thickness
        found = {}
        for side in (-1, 1):
            at = complex(side * self.spacing / 2, self.level)
            flange = Flange(at, 1j if self.level < 0 else -1j, *sizes, feet.anchors.pitch)
            found[flange] = acting(at, -0.5, side * tipping - 0.5j)
        return found


def size_pedestal(basis: Basis) -> Stand:
    table = basis.table()
    feet = _feet(basis, table, table.width)
    shortest, over = (
        max(2 * table.end, feet.length + 2 * table.rib),
        table.centre_height + feet.thickness - table.rib,
    )

    def cuts(reach: float) -> list[Cut]:
        plan = _Plan(table, feet, table.centre_height - reach, _usual_spacing(reach, shortest).value)
        return members.girder_cuts(table, next(iter(plan.reactions(0).values())), reach - over)

    least = basis.lowest(over + table.least_depth, cuts)
    reach = basis.reach(least, "leaves no room for a pedestal under the bearing")
    plan = _Plan(table, feet, table.centre_height - reach, _spacing(basis, reach, shortest))
    return _stand(basis, declared.PEDESTAL, reach, plan, _pedestal)


def size_ceiling_frame(basis: Basis) -> Stand:
    table = basis.table()
    feet, above = _feet(basis, table, table.flange_width, _BEAM), basis.block.height - table.centre_height
    reach = basis.reach(above + feet.thickness + 10, "leaves no room for the bearing under the ceiling")
    if reach < 2 * above - basis.size / 2:
        basis.sheet.warn("There may be too little room to lift the lid off under the ceiling.")
    plate = feet.anchors.back_plate
    shortest = max(2 * _clear_half(table) + feet.length, plate.length + 2 if plate else 0)
    plan = _Plan(table, feet, table.centre_height + reach, _spacing(basis, reach, shortest))
    return _stand(basis, declared.CEILING_FRAME, reach, plan, _ceiling_frame)


def _feet(basis: Basis, table: Table, clear_of: float, grip: float = 0) -> _Feet:
    """At the usual spacing neither foot takes more than the whole load."""
    anchors = basis.anchors(table, 1 / 2, 1 / 4, clear_of, grip)
    width = basis.width(table, anchors, 1)
    length = round_up(max((basis.area + 2 * anchors.hole**2) / width, anchors.pitch - table.rib), 10)
    thickness = basis.flange_thickness(table, (1, *members.wing(table, width, length, anchors.pitch)))
    return _Feet(anchors, length, width, thickness)


def _usual_spacing(reach: float, least: float) -> Formula:
    return proportion(
        "roundup(max(1.2·a, lo + 40), to 10)",
        {"a": reach, "lo": least},
        "at the reach a neither foot takes more than the load, and the legs are splayed beyond lo",
    )


def _spacing(basis: Basis, reach: float, least: float) -> float:
    return basis.sheet.settle(
        declared.ANCHOR_SPACING,
        _usual_spacing(reach, least),
        least={"leaves no room for the table between the legs": least},
        most={OUT_OF_PROPORTION: 2 * (reach + least)},
        prudent=(0, reach + least),
    )


def _stand(
    basis: Basis, name: str, reach: float, plan: _Plan, shape: Callable[[_Plan, Depths], Shape]
) -> Stand:
    table = plan.table
    depths = basis.depths(Depths(table.least_depth, 4 * table.rib), lambda each: [shape(plan, each)])
    return Stand(name, reach, plan.feet.width, table, plan.feet.anchors, shape(plan, depths))


def _finished(
    plan: _Plan,
    reactions: dict[Flange, Wrench],
    layers: Sequence[Layer],
    outlines: tuple[Outline, Outline | None],
    cuts: tuple[Sequence[Cut], Sequence[Cut]],
) -> Shape:
    return Shape(
        (*layers, *map(members.flange_layer, reactions)),
        *outlines,
        flanges=tuple(reactions),
        table_cuts=tuple(cuts[0]),
        leg_cuts=tuple(cuts[1]),
        flange_cuts=tuple(members.wing_cut(plan.table, *each) for each in reactions.items()),
        patches=tuple(members.patch(*each, plan.feet.anchors.hole) for each in reactions.items()),
        holds=tuple(members.hold(*each) for each in reactions.items()),
    )


@lru_cache(256)
def _pedestal(plan: _Plan, depths: Depths) -> Shape:
    """Its feet are tied, so that table, legs and tie are a ring. A low one is a beam without a window."""
    table, rib, reactions = plan.table, plan.table.rib, plan.reactions(depths.leg)
    left, right = reactions
    floor, top = plan.level + plan.feet.thickness - rib, -(table.pad_height + table.thickness) / 2
    toe = complex((plan.spacing + depths.leg) / 2, floor + rib / 2)
    outline = with_mirror_image(polygon(toe, complex(table.end, top)))
    around = offset(outline, (0, -top, 0, rib / 2))
    # Between deep legs the window begins further down.
    tries = (depths.table + step * rib for step in range(int(-floor / rib) + 1))
    depth, window = next(
        (
            (each, found)
            for each in tries
            if (found := window_in(around, (depths.leg, each, depths.leg, 3 * rib), 3 * rib, rib))
        ),
        (-floor, None),
    )
    if window:
        girder, leg = members.table_section(table, depth), members.ribbed(table, depths.leg)
        tie = members.ribbed(table, 3 * rib)
        axes = offset(around, (-leg.centroid, girder.centroid, -leg.centroid, -tie.centroid))
        toe_right, top_right, top_left, toe_left = (each.at for each in axes)
        held = [Load(1, toe_right, reactions[right]), Load(3, toe_left, reactions[left])]
        nodes, loads = (top_left, top_right, toe_right, toe_left), members.foot_loads(table, 0)
        frame = Frame(nodes, (girder, leg, tie, leg), [*loads, *held])
        low_right, high_right, high_left, low_left = (each.at for each in window)
        table_cuts = [frame.cut(0, high_left), frame.cut(0, high_right)]
        for x in table.slots:
            table_cuts += members.slot_cuts(table, lambda at: frame.behind(0, at), x, depth)
        corners = {1: (high_right, low_right), 2: (low_right, low_left), 3: (low_left, high_left)}
        leg_cuts = [frame.cut(member, each) for member, ends in corners.items() for each in ends]
    else:
        table_cuts, leg_cuts = members.girder_cuts(table, reactions[left], depth), []
    layers = [
        *members.table_layers(table, -table.end - rib, table.end + rib),
        *members.web_layers(table, inset(outline, (0, 2), rib / 2), window),
        *(Layer(band(outline, (side,), rib), table.flange_width) for side in (0, 2)),
        Layer(oblong(left.at.real, right.at.real, floor, floor + rib), table.flange_width),
    ]
    return _finished(plan, reactions, layers, (outline, window), (table_cuts, leg_cuts))


def _clear_half(table: Table) -> float:
    """From the middle to a leg of the ceiling frame, whose loaded corner is well rounded."""
    return table.end + 3 * table.rib


@lru_cache(256)
def _ceiling_frame(plan: _Plan, depths: Depths) -> Shape:
    """It is open at the top, so that it can be raised round the shaft. The legs are hinged at the anchors."""
    table, rib, half = plan.table, plan.table.rib, _clear_half(plan.table)
    top, deck = plan.level - plan.feet.thickness / 2, -table.pad_height - 2
    slim = max(4 * rib, _TAPER * depths.leg)
    low, high = complex(half, deck), complex(max(half, (plan.spacing - slim) / 2), top)
    way = (high - low) / abs(high - low)
    beside, outer = low - 1j * way * depths.leg, high + slim / way.imag
    knee = beside + (outer - beside) * (-depths.table - beside.imag) / (outer - beside).imag
    reactions = plan.reactions(max(slim, 2 * outer.real - plan.spacing))
    outline = with_mirror_image((Bend(knee, min(depths) + rib), Bend(outer), Bend(high), Bend(low, 4 * rib)))
    flanges = (2, 3, 4), (6, 7, 0)
    layers = [
        *members.table_layers(table, -half - rib / 2, half + rib / 2),
        *members.web_layers(table, inset(outline, [*flanges[0], *flanges[1]], rib / 2), None),
        *(Layer(band(outline, sides, rib), table.flange_width) for sides in flanges),
    ]
    left, right = reactions.values()
    table_cuts = [
        members.table_cut(table, left, -half, depths.table),
        members.table_cut(table, right, half, depths.table),
        *members.girder_cuts(table, left, depths.table),
    ]
    leg_cuts = []
    for share in (0, 0.25, 0.5, 0.75):
        on_outer = beside + share * (outer - beside)
        across = ((low - on_outer) / way).imag
        leg, middle = members.ribbed(table, across), on_outer + 0.5j * way * across
        modulus = leg.modulus / (1 if share else _KNEE)
        leg_cuts += [
            Cut(right.moment(middle), modulus, right.along(way), leg.area),
            Cut(left.moment(-middle.conjugate()), modulus, left.along(-way.conjugate()), leg.area),
        ]
    return _finished(plan, reactions, layers, (outline, None), (table_cuts, leg_cuts))
