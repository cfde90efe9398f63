"""The order in which the block is worked out: from the shaft outwards, then down to the sole."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.formula import geometry
from lagergeo.engine.calculating.rounding import SLACK
from lagergeo.engine.calculating.worksheet import NO_ROOM, Worksheet
from lagergeo.products.components.dimensions import HOUSING_LENGTH, OVERALL_HEIGHT
from lagergeo.products.components.duty import check_load
from lagergeo.products.components.fits import choose_fits
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.foot.sizing import Carried, size_foot
from lagergeo.products.components.foundry import warn_of_thin_walls
from lagergeo.products.components.grades import metals_of
from lagergeo.products.components.holes import pin_length
from lagergeo.products.components.shell.sizing import check_wall
from lagergeo.products.components.support.hook import Mounted, size_support
from lagergeo.products.ring_oiled.castings import thinnest_walls
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.judging import conclude, strength_of
from lagergeo.products.ring_oiled.sizes import Base, Body, Housing, Sizes
from lagergeo.products.ring_oiled.sizing.base import (
    detail_base,
    size_floor,
    size_levels,
    size_sump,
    with_sound_studs,
)
from lagergeo.products.ring_oiled.sizing.basis import size_basis
from lagergeo.products.ring_oiled.sizing.checks import check_oiling
from lagergeo.products.ring_oiled.sizing.crown import size_crown
from lagergeo.products.ring_oiled.sizing.fittings import with_fittings
from lagergeo.products.ring_oiled.sizing.lid import (
    cover_for,
    size_bolt_length,
    size_enclosure,
    size_facing,
    size_joint,
    size_lid,
)
from lagergeo.products.ring_oiled.sizing.oil import oil_quantity
from lagergeo.products.ring_oiled.sizing.seat import size_seat
from lagergeo.products.ring_oiled.sizing.shells import size_shells


def size_block(sheet: Worksheet, job: RingOiledJob, shaft: float) -> Sizes:
    basis = size_basis(sheet, job, shaft)
    shafts, duty, walls = basis.shafts, basis.duty, basis.walls
    seat = size_seat(sheet, basis)
    shells = size_shells(sheet, job, basis, seat)
    enclosure = size_enclosure(sheet, basis, seat, shells)
    crown = size_crown(sheet, basis, seat, enclosure, shells.shell.outline.diameter)

    floor = size_floor(sheet, basis, seat, enclosure.bolt_spacing)
    levels = size_levels(sheet, basis, shells.ring, enclosure, floor)
    sump, pedestal = size_sump(sheet, basis, seat, enclosure.bolt_spacing, floor, levels)
    H, radius = levels.centre_height, crown.sphere.radius
    facing_diameter, facing_depth = size_facing(enclosure, shells.shell.outline, walls)
    body = Body(
        length=enclosure.length,
        seat_diameter=shells.shell.outline.diameter,
        seat_width=seat.width,
        smallest_shaft=shafts.smallest,
        edge_radius=walls.edge_radius,
        bolt_spacing=enclosure.bolt_spacing,
        ring_y=seat.ring_y,
        catcher=enclosure.catcher,
        sphere=crown.sphere,
        joint=size_joint(sheet, basis, enclosure, radius, pedestal),
        facing_diameter=facing_diameter,
        facing_depth=facing_depth,
    )
    lid, cover = size_lid(sheet, basis, enclosure, body, crown.window_top), cover_for(enclosure.window, walls)
    headroom = job.max.get(OVERALL_HEIGHT.name, math.inf) - H - lid.boss_height
    floor = with_sound_studs(basis, shells.ring, floor, levels, headroom)
    sump = replace(sump, ledge=floor.ledge)
    bolt_length = size_bolt_length(sheet, basis, H + lid.boss_height - floor.bolt_seat)
    tops = {
        "knob": H + lid.window_top + cover.thickness + cover.knob_height,
        "bolts": floor.bolt_seat + bolt_length,
        "sphere": H + radius,
    }
    overall_height = sheet.result(OVERALL_HEIGHT.name, "mm", geometry(f"max({', '.join(tops)})", tops))

    carried = Carried(
        shafts.largest, pedestal, body.length, body.joint.flange_length, body.joint.flange_below, radius
    )
    foot = size_foot(sheet, duty, walls, basis.foot_bolts, carried, floor.relief)
    base = detail_base(basis, seat, floor, levels, sump, body, foot)
    _keep_within_length(sheet, job, body, base, foot)
    housing = Housing(centre_height=H, body=body, lid=lid, base=base, foot=foot, lid_bolts=basis.lid_bolts)
    if not sheet.searching:
        housing = with_fittings(housing, overall_height)
    oil = sheet.result("oil_quantity", "l", oil_quantity(housing, levels.oil_depth, basis.shell_length))
    check_load(sheet, job, duty)

    support = size_support(sheet, job, Mounted(shafts, duty, walls, foot, basis.foot_bolts, overall_height))
    sizes = Sizes(
        centre_height=H,
        body=housing.body,
        lid=housing.lid,
        base=housing.base,
        foot=foot,
        lid_bolts=basis.lid_bolts,
        shafts=shafts,
        duty=duty,
        walls=walls,
        metals=metals_of(job),
        shell=shells.shell,
        ring=shells.ring,
        bridge=shells.bridge,
        wipers=seat.wipers,
        bearing_length=shells.bearing_length,
        pin_depth=shells.pin_depth,
        pin_length=pin_length(seat.pin_diameter, shells.pin_depth + lid.pin.height),
        cover=cover,
        shaft_opening=enclosure.shaft_opening,
        crown_width=crown.width,
        crown_height=crown.height,
        lid_bolt_length=bolt_length,
        oil_level_depth=levels.oil_depth,
        oil_quantity=oil,
        foot_bolts=basis.foot_bolts,
        support=support,
        fits=choose_fits(sheet, job, shells.shell),
    )
    strength_of(job, sizes).check(sheet)
    check_wall(sheet, shells.wall)
    check_oiling(sheet, basis, shells, housing, levels.oil_depth)
    warn_of_thin_walls(sheet, thinnest_walls(sizes))
    if not sheet.searching:
        conclude(sheet, job, sizes)
    return sizes


def _keep_within_length(sheet: Worksheet, job: RingOiledJob, body: Body, base: Base, foot: Foot) -> None:
    """On a short bearing, foot and plugs may reach further along the shaft than the catchers do."""
    heads = max(each.collar_height + each.thread.head_height for each in (base.plug, base.glass))
    missing = max(body.length, foot.width, 2 * (heads - base.plug_y)) - job.max.get(
        HOUSING_LENGTH.name, math.inf
    )
    sheet.require(missing <= SLACK, HOUSING_LENGTH, NO_ROOM, missing)
