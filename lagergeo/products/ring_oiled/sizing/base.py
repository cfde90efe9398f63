"""The base above its foot: the floor, the centre height, the sump and its plugs."""

import math
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.casting import LEAST_WALL
from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components.dimensions import CENTRE_HEIGHT
from lagergeo.products.components.foot.sizes import FOOT_WIDTH, Foot, Pedestal
from lagergeo.products.components.foot.sizing import side_margin, size_relief
from lagergeo.products.components.holes import BlindHole, tapped_hole
from lagergeo.products.components.plug import boss_radius, plug_for, sight_glass_for
from lagergeo.products.ring_oiled import dimensions as declared
from lagergeo.products.ring_oiled.sizes import Base, Body, BoltSeats, Opening, Ring, Sump
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.lid import Enclosure
from lagergeo.products.ring_oiled.sizing.seat import Seat

_LEAST_DIP = 2.0
"""The oil stands at least this far above the lowest point of the ring's inside."""
PASSING_DIP = 0.05
"""As a share of the ring's diameter."""


@dataclass(frozen=True)
class Floor:
    """A trough for the ring, between two ledges that hold the lid bolts. Heights count from the sole."""

    relief: float
    height: float
    ledge: float
    bolt_seat: float
    stud_hole: BlindHole
    trough_length: float
    outer_corner: float
    inner_corner: float


@dataclass(frozen=True)
class Levels:
    centre_height: float
    oil_depth: float
    """Below the axis."""
    fill_x: float
    fill_z: float
    drain_x: float
    drain_z: float


def size_floor(sheet: Worksheet, basis: Basis, seat: Seat, bolt_spacing: float) -> Floor:
    bolt, plug, D = basis.lid_bolts.thread, basis.plug, basis.shafts.largest
    wall, thin, relief = basis.walls.thickness, basis.walls.thin, size_relief(sheet, D)
    floor = sheet.settle(
        declared.SUMP_FLOOR_HEIGHT,
        proportion("r + w", {"r": relief, "w": wall}, "a wall w over the sole's recesses r"),
        least={
            "leaves no floor under the oil": relief + thin,
            "leaves no room for the drain plug": max(relief + boss_radius(plug) + 1, plug.spanner_radius)
            - plug.core / 2,
        },
        most={OUT_OF_PROPORTION: 2 * D + 50},
        castable=relief + sheet.least_wall,
    )
    # The inner corner follows the outer one at a wall's distance, but two of them must fit into the sump.
    outer = min(2 * wall, basis.boss_diameter / 2)
    inner = round_down(min(max(outer - wall, 0.4 * wall), 0.4 * seat.least_sump_width), 0.5)
    trough, lowest_ledge = bolt_spacing / 2 - bolt.diameter / 2 - thin, floor + round_up(inner + 1)
    stud = round_to(1.25 * bolt.diameter)  # The usual length of a stud's end in cast iron.
    if basis.bolt_form == "stud":
        bolt_seat = ledge = max(lowest_ledge, relief + wall + stud + round_to(bolt.pitch))
    elif basis.bolt_form == "t-head":
        bolt_seat = floor + bolt.head_height + 2
        ledge = max(lowest_ledge, bolt_seat + bolt.head_height)
    else:
        bolt_seat = relief + bolt.head_height
        ledge = max(lowest_ledge, bolt_seat + wall)
        trough = bolt_spacing / 2 - bolt.across_flats / 2 - 0.5 - thin
    return Floor(
        relief, floor, ledge, bolt_seat, tapped_hole(bolt, stud), round_down(2 * trough), outer, inner
    )


def size_levels(sheet: Worksheet, basis: Basis, ring: Ring, enclosure: Enclosure, floor: Floor) -> Levels:
    d, D, plug, diameter = basis.shafts.bore, basis.shafts.largest, basis.plug, ring.hanging.diameter
    usual = proportion(
        "0.89·dᵣ − D/2", {"dᵣ": diameter, "D": D}, "the ring dᵣ dips in by 0.11 of its diameter"
    )
    if sheet.is_set(
        CENTRE_HEIGHT
    ):  # Under a low centre height the oil stands higher, to stay over the ledges.
        usual = usual.inside("min({}, rounddown(x))", {"x": sheet.set_or(CENTRE_HEIGHT, 0) - floor.ledge - 1})
    depth = sheet.settle(
        declared.OIL_LEVEL_DEPTH,
        usual,
        least={"lets the oil out at the shaft openings": enclosure.shaft_opening / 2 + basis.walls.thin},
        most={"leaves the oil ring dry": diameter - d / 2 - _LEAST_DIP},
        prudent=(0, (1 - PASSING_DIP) * diameter - d / 2),
    )

    def for_ring(shaft: float) -> float:
        hanging, gap = replace(ring.hanging, shaft=shaft), ring.gap + basis.walls.thin / 2
        return max(
            floor.height + hanging.depth + gap,
            floor.ledge + hanging.depth_of_step(floor.trough_length / 2, gap),
        )

    # Both plugs keep so far from the axis that a spanner clears the catcher.
    radius = enclosure.catcher.diameter / 2 + plug.spanner_radius + 1
    drain_z, outermost_drain = (
        round_up(floor.height + plug.core / 2 + 0.1),
        floor.trough_length / 2 - plug.core / 2 - 1.5,
    )
    height = sheet.settle(
        CENTRE_HEIGHT,
        proportion(
            "max(1.25·D + 27.5, roundup(x, to 5))",
            {"D": D, "x": for_ring(basis.shafts.smallest)},
            "a ring of 1.5·D over a floor, or the x that this ring needs",
        ),
        least={
            "leaves no room for the oil ring": for_ring(d),
            "leaves no room for the oil catchers": floor.height + enclosure.catcher.diameter / 2,
            "puts the oil level under the lid bolts' ledges": floor.ledge + 1 + depth,
            "leaves no room for the drain plug": drain_z + other_side(radius, outermost_drain),
        },
        most={OUT_OF_PROPORTION: 4 * D + 150},
    )
    level = sheet.result(
        "oil_level", "mm", proportion("H − t", {"H": height, "t": depth}, "t is its depth below the axis")
    )
    # The filling plug's lower edge marks the oil level. It also keeps clear of the drain plug.
    fill_z = round_up(level + plug.core / 2)
    fill_x = -round_up(max(other_side(radius, height - fill_z), 2 * plug.spanner_radius + 1))
    return Levels(height, depth, fill_x, fill_z, round_up(other_side(radius, height - drain_z)), drain_z)


def with_sound_studs(basis: Basis, ring: Ring, floor: Floor, levels: Levels, headroom: float) -> Floor:
    """Raise the ledges until the drill's point leaves a wall. Where ring, oil or the room overhead forbid
    that, the studs' ends are shortened, down to their diameter. `headroom` is that over the nuts' seats."""
    if basis.bolt_form != "stud":
        return floor
    bolt, hole, H = basis.lid_bolts.thread, floor.stud_hole, levels.centre_height
    hanging, gap = replace(ring.hanging, shaft=basis.shafts.smallest), ring.gap + basis.walls.thin / 2
    highest = H - max(levels.oil_depth + 1, hanging.depth_of_step(floor.trough_length / 2, gap))
    wanted = round_up(floor.relief + max(LEAST_WALL + 0.5, basis.walls.thin) + hole.total)
    may_rise = headroom >= bolt.nut_height + bolt.lock_nut_height + bolt.pitch + 5 + wanted - floor.ledge
    ledge = max(floor.ledge, min(wanted, round_down(highest)) if may_rise else 0)
    end = max(round_up(bolt.diameter), hole.useful - round_up(max(0, wanted - ledge)))
    return replace(floor, ledge=ledge, bolt_seat=ledge, stud_hole=tapped_hole(bolt, end))


def size_sump(
    sheet: Worksheet, basis: Basis, seat: Seat, spacing: float, floor: Floor, levels: Levels
) -> tuple[Sump, Pedestal]:
    """`spacing` is that of the lid bolts."""
    bolt, plug, boss = basis.lid_bolts.thread, basis.plug, basis.boss_diameter
    wall, rings = basis.walls.thickness, 2 * seat.ring_y
    for_plug = 2 * (-levels.fill_x + max(boss_radius(plug) + 1, plug.core / 2 + 1 + wall))
    length = sheet.settle(
        declared.BASE_LENGTH,
        proportion("a + b", {"a": spacing, "b": boss}, "it carries the bosses b of the lid bolts"),
        least={
            "does not carry the bolt bosses": spacing + boss,
            "leaves no wall beside the lid bolts": spacing + bolt.diameter + 2 + 2 * wall,
            "leaves no room for the filling plug": for_plug,
        },
        most={OUT_OF_PROPORTION: max(for_plug, spacing + boss) + 6 * wall},
    )
    usual = proportion(
        "0.27·B" if rings else "0.46·B",
        {"B": seat.width},
        "the sumps take about half of the seat B, and the ribs the rest",
    )
    widest = min(
        sheet.set_or(declared.BASE_WIDTH, math.inf),
        sheet.set_or(FOOT_WIDTH, math.inf) - 2 * side_margin(basis.walls),
    )
    if widest < math.inf:
        usual = usual.inside("min({}, x)", {"x": widest - rings - 2 * wall})
    sump = sheet.settle(
        declared.SUMP_WIDTH,
        usual.inside("rounddown({})"),
        least={"leaves no room for the oil ring and the lid bolts": seat.least_sump_width},
        most={
            "leaves no ribs to carry the shell": min(
                seat.width - rings - 2 * wall, (rings or math.inf) - wall
            )
        },
    )
    width = sheet.settle(
        declared.BASE_WIDTH,
        proportion(
            "r + s + 2·w",
            {"r": rings, "s": sump, "w": wall},
            "the rings' spacing r, a sump s and its walls w",
        ),
        least={
            "leaves no wall round the sump": rings + sump + 2 * wall,
            "does not carry the bolt bosses": rings + boss,
        },
        most={"is wider than the shells' seat": seat.width},
    )
    inside = spacing - bolt.hole - 2 * basis.walls.thin if basis.bolt_form == "through" else length - 2 * wall
    return (
        Sump(inside, sump, floor.inner_corner, floor.height, floor.ledge, floor.trough_length),
        Pedestal(length, width, floor.outer_corner, levels.centre_height),
    )


def detail_base(
    basis: Basis, seat: Seat, floor: Floor, levels: Levels, sump: Sump, body: Body, foot: Foot
) -> Base:
    """Its openings, bolt seats and plug bosses, which follow from the dimensions."""
    bolt, plug, catcher = basis.lid_bolts.thread, basis.plug, body.catcher
    inner = catcher.inner_radius
    # The passage leaves the middle rib most of its length, and half its height under the catchers' bore.
    passage = round_to(0.5 * (levels.centre_height - inner - floor.height))
    # Through bolts shorten the sump. Where the filling plug then lies beyond it, a niche leads past the bolt.
    reach = round_up(-levels.fill_x + plug.core / 2 + 1)
    needs_niche = basis.bolt_form == "through" and reach > sump.length / 2 - sump.corner
    # Both bosses end in one plane, beyond everything that would stand in a spanner's way.
    shoulder = body.sphere.round_y + 2 * catcher.shoulder_radius
    face = round_up(max(shoulder, body.joint.flange_width / 2, foot.width / 2) + 2)
    filling = plug_for(plug, face - body.ring_y - sump.width / 2)
    return Base(
        sump=sump,
        # A wide channel makes little of a notch, and the shell spans it.
        channel_radius=round_to(body.seat_diameter / 8),
        channel_depth=round_down(inner - 1, 0.5),
        passage=Opening(
            round_to(0.4 * floor.trough_length), passage, round_down(min(sump.corner, passage / 3), 0.5)
        ),
        seats=BoltSeats(
            form=basis.bolt_form,
            height=floor.bolt_seat,
            stud_hole=floor.stud_hole,
            t_head_length=seat.t_head_length,
            t_slot_end=round_up((body.bolt_spacing + bolt.hole) / 2, 0.5),
            head_play=0.5,
            pocket_length=round_up(bolt.across_flats + 0.5),
            pocket_width=round_up(bolt.across_corners + 0.5),
            niche_width=seat.niche_width,
            niche_reach=reach if needs_niche else 0,
        ),
        plug=filling,
        glass=sight_glass_for(filling),
        glass_z=levels.centre_height - levels.oil_depth,
        plug_y=-face,
        fill_x=levels.fill_x,
        fill_z=levels.fill_z,
        drain_x=levels.drain_x,
        drain_z=levels.drain_z,
    )
