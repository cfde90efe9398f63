"""Size the hanger from the shells outwards: screws, bow, drop, foot, and last the legs between."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.formula import Formula, Source, geometry, given, mechanics, proportion
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.units import INCH
from lagergeo.engine.standards.tables import rows
from lagergeo.products.components.bolts import Bolts, spanner_pitch
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, OVERALL_HEIGHT
from lagergeo.products.components.duty import check_load
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.foot.sizes import Foot, Pedestal
from lagergeo.products.components.foot.sizing import bolt_top, size_slot_width, usual_slot_length
from lagergeo.products.components.grades import metals_of
from lagergeo.products.components.loading import Loading, directions_of
from lagergeo.products.components.swivel.sizes import CUP_DIAMETER, GAP, TILT
from lagergeo.products.components.swivel.sizing import (
    Start,
    pipe_to,
    size_foot_bolts,
    size_shells,
    state_length,
    swivelling_fit,
)
from lagergeo.products.components.walls import TOO_THIN
from lagergeo.products.hanger import checks
from lagergeo.products.hanger import sizes as declared
from lagergeo.products.hanger.sizes import (
    STEP_BACK,
    Bosses,
    Bow,
    Frame,
    HangerJob,
    Legs,
    Screw,
    ScrewThread,
    Sizes,
)

_EXTRACT = Source("table", "an extract of DIN 119")
_BESIDE_NUT = 4
"""Between a lock nut and a leg."""


def size_hanger(sheet: Worksheet, job: HangerJob, shaft: float) -> Sizes:
    wall = proportion("0.12·d + 5", {"d": shaft}, "ribs that stand free are thicker than a housing's wall")
    start = size_shells(sheet, job, shaft, 0, wall)
    thread, travel = _size_thread(sheet, job, start)
    bosses, bow = _size_jaw(sheet, start, thread, travel)
    screw = _screw(sheet, start, bosses, travel)
    pipe = pipe_to(job, start.shells, screw.end)
    headroom = pipe.oiler_top + travel
    drop = sheet.settle(
        CENTRE_HEIGHT,
        _usual_drop(job, shaft),
        least={
            "is too short a reach for the upper screw and the oiler": headroom
            + sheet.set_or(foot.FOOT_THICKNESS, _usual_foot(shaft).value)
        },
        most={"is too long a reach for this shaft": min(1500, 20 * shaft + 300)},
    )
    bolts = size_foot_bolts(
        sheet,
        job,
        start,
        drop / max(1, sheet.set_or(foot.FOOT_BOLT_SPACING, _usual_spacing(drop).value)),
        True,
    )
    plate = _size_foot(sheet, start, bosses, bow, bolts, drop, drop - headroom)
    legs = _size_legs(sheet, start, bosses, plate)
    state_length(sheet, "max(l, B)", {"l": start.shells.length, "B": plate.width})
    reason = "from the ceiling to the end z of the lower screw"
    sheet.result(OVERALL_HEIGHT.name, "mm", geometry("H + z", {"H": drop, "z": screw.end}, reason))
    check_load(sheet, job, start.duty)
    sizes = Sizes(
        shells=start.shells,
        axis=-drop,
        cup_hole=screw.bore,
        pipe=pipe,
        fit=swivelling_fit(sheet, job, start.shells),
        duty=start.duty,
        walls=start.walls,
        metals=metals_of(job),
        shell_metal=job.metal("shell-iron"),
        foot=plate,
        foot_bolts=bolts,
        foot_bolt_top=bolt_top(plate, bolts.thread),
        frame=Frame(drop, bosses, bow, legs, plate),
        screw=screw,
    )
    checks.judge_of(job, sizes).judge(sheet)
    if not sheet.searching:
        _state_forces(sheet, job, sizes)
    return sizes


def _size_thread(sheet: Worksheet, job: HangerJob, start: Start) -> tuple[ScrewThread, float]:
    """With the screws' travel."""
    shells, d = start.shells, start.shells.bore
    coarseness = (d > 35) + (d > 70)
    per_inch = (12, 8, 6)[coarseness]
    pitch = (2, 3, 4)[coarseness] if job.thread == "metric" else INCH / per_inch
    depths = round((1.28 if job.thread == "whitworth" else 1.08) * pitch, 1)
    diameter = sheet.settle(
        declared.SCREW_DIAMETER,
        proportion(
            "roundup(c + t + 2, to 2)", {"c": shells.cup, "t": depths}, "the cup c lies within the thread t"
        ),
        least={"leaves no rim round the cup": shells.cup + depths + 1},
        most={"keeps the shells from swivelling": min(2 * shells.free_reach, 1.1 * shells.ball)},
    )
    if job.thread == "metric":
        designation = f"M{plain(diameter)}×{plain(pitch)}"
    else:
        designation = (
            f"Ø{plain(diameter)} × {per_inch} TPI {'Whitworth' if job.thread == 'whitworth' else 'UN'}"
        )
    travel = sheet.settle(
        declared.SCREW_TRAVEL,
        proportion("0.12·d + 4", {"d": d}, "enough to level a line under an uneven ceiling"),
        least={"leaves nothing to set": 2},
        most={OUT_OF_PROPORTION: 0.4 * d + 15},
    )
    return ScrewThread(designation, diameter, round(diameter - depths, 4)), travel


def _size_jaw(sheet: Worksheet, start: Start, thread: ScrewThread, travel: float) -> tuple[Bosses, Bow]:
    """With the screws drawn back, the ball passes between the bosses."""
    shells, d, wall = start.shells, start.shells.bore, start.walls.thickness
    diameter = sheet.settle(
        declared.BOSS_DIAMETER,
        proportion("1.4·D + 5", {"D": thread.diameter}, "a side pull pries the screw D in its boss"),
        least={"leaves no wall round the thread": thread.diameter + 2 * start.walls.thin + 4},
        most={OUT_OF_PROPORTION: 1.7 * thread.diameter + 10},
    )
    swivelling = shells.diameter / 2 + TILT * diameter / 2 + GAP
    inner = round_up(max(shells.ball / 2 + 2, max(shells.rim + 1, swivelling) + travel))
    radius = round_up(math.hypot(thread.diameter / 2 + 2, inner))
    width = sheet.settle(
        declared.FRAME_WIDTH,
        proportion("0.55·D", {"D": diameter}, "the frame runs into the sides of the bosses D"),
        least={"leaves the frame no flanges": wall + 10},
        most={"is wider than the bosses can take": 0.8 * diameter},
    )
    flange = sheet.settle(
        declared.BOW_FLANGE,
        proportion("1.3·w", {"w": wall}, "cast iron is weak in tension, so the inner edge is heavy"),
        least={TOO_THIN: start.walls.thin + 1},
        most={OUT_OF_PROPORTION: 3 * wall},
    )
    bow, deepest = Bow(radius, width, flange, wall, 0), 2.5 * d + 40
    depth = sheet.settle(
        declared.BOW_DEPTH,
        start.strong(
            proportion("d + 5", {"d": d}, "about the depth that the rated load needs"),
            deepest,
            lambda size, loading: checks.bow_checks(shells, replace(bow, depth=size), start.duty, loading),
        ),
        least={"leaves the bow no web": flange + 5},
        most={OUT_OF_PROPORTION: deepest},
    )
    bow = replace(bow, depth=depth)
    # The bow keeps its whole section as far as the boss.
    entering = bow.outer_radius * math.sqrt(max(0, 1 - (diameter / 2 / radius) ** 2)) + STEP_BACK - inner
    longest, leg = 1.5 * thread.diameter, diameter / 2 + _BESIDE_NUT + 0.5 * d + 5
    length = sheet.settle(
        declared.BOSS_LENGTH,
        start.strong(
            proportion("0.75·D", {"D": thread.diameter}, "enough to guide the screw D"),
            longest,
            lambda size, loading: checks.boss_checks(
                shells, Bosses(thread, diameter, inner, inner + size), travel, leg, start.duty, loading
            ),
        ),
        least={"does not guide the screw": 0.4 * thread.diameter, "cuts into the bow's section": entering},
        most={OUT_OF_PROPORTION: max(longest, entering + 1)},
    )
    return Bosses(thread, diameter, inner, inner + length), bow


def _screw(sheet: Worksheet, start: Start, bosses: Bosses, travel: float) -> Screw:
    """At the end of its travel its nut still has a full thread."""
    shells, shoulder = start.shells, bosses.outer + bosses.nut_height + travel
    end = shoulder + round_up(0.15 * bosses.thread.diameter + 3)
    screw = Screw(
        bosses.thread, max(shells.pipe_hole(end), round_up(0.35 * shells.cup)), travel, shoulder, end
    )
    missing = screw.bore - min(0.75 * shells.cup, screw.hexagon - 6)
    sheet.require(missing <= 0, CUP_DIAMETER, "leaves no seat round the hole for the oil pipe", missing)
    return screw


def _listed() -> list[tuple[float, float, float]]:
    """Drop, bolt spacing and largest shaft."""
    keys = "reach_to_mm", "bolt_spacing_mm", "shaft_to_mm"
    found = (map(float, map(row.__getitem__, keys)) for row in rows("supports") if row["kind"] == "hanger")
    return [(drop, spacing, shaft) for drop, spacing, shaft in found]


def _usual_drop(job: HangerJob, shaft: float) -> Formula:
    if job.reach:
        return given(job.reach)
    for drop, _, largest in _listed():
        if shaft <= largest:
            return _EXTRACT.found(drop, "the shortest drop that is listed for d", {"d": shaft})
    return proportion(
        "roundup(4.5·d, to 100)", {"d": shaft}, "as for the largest shaft of the extract of DIN 119"
    )


def _usual_spacing(drop: float) -> Formula:
    for listed, spacing, _ in _listed():
        if drop == listed:
            return _EXTRACT.found(spacing, "the spacing that is listed for the drop H", {"H": drop})
    return proportion("0.8·H + 80", {"H": drop}, "the line on which the sizes of the extract of DIN 119 lie")


def _usual_foot(shaft: float) -> Formula:
    return proportion("round(0.3·d + 5)", {"d": shaft}, "about as thick as the foot of a plummer block")


def _size_foot(
    sheet: Worksheet, start: Start, bosses: Bosses, bow: Bow, bolts: Bolts, drop: float, thickest: float
) -> Foot:
    """Its pads are steps across its whole width, so that the pattern can be drawn along the shaft."""
    d, walls, bolt = start.shells.bore, start.walls, bolts.thread
    slot_width = size_slot_width(sheet, bolt)
    slot_length = sheet.settle(
        foot.FOOT_SLOT_LENGTH,
        usual_slot_length(slot_width, bolt),
        least={"is no slot": slot_width + 1},
        most={OUT_OF_PROPORTION: 3 * slot_width},
    )
    fillet = sheet.settle(
        foot.FOOT_FILLET,
        proportion("w", {"w": walls.thickness}, "a loaded corner is rounded by a whole wall w"),
        least={"makes a notch in a loaded corner": 2},
        most={OUT_OF_PROPORTION: 2 * walls.thickness},
    )
    seat = max(bolt.washer_diameter + 2, slot_width + 2 * walls.thin)
    pad = seat + slot_length - slot_width
    lever = round_up(max(pad / 2 + fillet + 2, bolt.spanner_radius + 1))
    leg = max(sheet.set_or(declared.LEG_DEPTH, 0), 3 * walls.thickness + 1)
    spacing = sheet.settle(
        foot.FOOT_BOLT_SPACING,
        _usual_spacing(drop),
        least={
            "leaves no room for the legs between lock nut and foot nuts": bosses.diameter
            + 2 * (_BESIDE_NUT + leg + lever)
        },
        most={
            "spreads the legs too far for this reach": bosses.diameter
            + 2 * (lever + leg)
            + 1.8 * (drop - bosses.outer)
        },
    )
    length = sheet.settle(
        foot.FOOT_LENGTH,
        proportion(
            "roundup(m + s + 6, to 5)", {"m": spacing, "s": pad}, "a washer keeps its seat s in any place"
        ),
        least={"leaves no metal beyond the bolt slots": spacing + pad},
        most={OUT_OF_PROPORTION: 1.3 * (spacing + pad) + 50},
    )
    four, closest = bolts.count == 4, round_up(max(spanner_pitch(bolt), seat), 0.5)
    pitch = max(closest, sheet.set_or(foot.FOOT_BOLT_PITCH, 0)) if four else 0
    width = sheet.settle(
        foot.FOOT_WIDTH,
        proportion(
            "roundup(D + 2·w, to 5)",
            {"D": bosses.foot_hole, "w": walls.thickness},
            "a wall w beside the hole D",
        ),
        least={
            "leaves no metal beside the hole for the boring bar": bosses.foot_hole + 2 * walls.thin,
            "is narrower than the legs": bow.width + 4,
            "leaves no room for the washers": pitch + seat,
        },
        most={OUT_OF_PROPORTION: 5 * d + 100},
    )
    if four:
        pitch = sheet.settle(
            foot.FOOT_BOLT_PITCH,
            proportion("b/2", {"b": width}, "each bolt holds the middle of its half of the foot's width b"),
            least={"leaves no room for a spanner between the foot nuts": closest},
            most={"puts the washers off the foot": width - seat},
        )
    plan = drop, spacing, spacing / 2 - lever, (bow.width, width)
    thickness = sheet.settle(
        foot.FOOT_THICKNESS,
        start.strong(
            _usual_foot(d),
            d + 30,
            lambda size, loading: [checks.foot_check(*plan, size, start.duty, loading)],
        ),
        least={TOO_THIN: walls.thin + 1},
        most={"leaves no room for the oiler": thickest, OUT_OF_PROPORTION: d + 30},
    )
    pad_height = sheet.settle(
        foot.FOOT_PAD_HEIGHT,
        proportion("0.02·d + 2", {"d": d}, "so that the cutter stays clear of the raw face"),
        least={"vanishes when the pad is machined": 1},
        most={OUT_OF_PROPORTION: 0.2 * d + 10},
    )
    return Foot(
        pedestal=Pedestal(spacing - 2 * lever, bow.width, 0, drop),
        length=length,
        width=width,
        thickness=thickness,
        edge_radius=0,
        fillet=fillet,
        pad_length=(length - spacing + pad) / 2,
        pad_width=width,
        pad_height=pad_height,
        bolt_spacing=spacing,
        bolt_pitch=pitch,
        slot_length=slot_length,
        slot_width=slot_width,
        relief=0,
        rim=0,
    )


def _usual_leg(shaft: float, drop: float) -> Formula:
    return proportion(
        "round(0.5·d + 0.03·H + 8)", {"d": shaft, "H": drop}, "a longer leg is deeper, to be stiff"
    )


def _size_legs(sheet: Worksheet, start: Start, bosses: Bosses, plate: Foot) -> Legs:
    drop, wall = plate.pedestal.height, start.walls.thickness
    inner, outer = bosses.diameter / 2 + _BESIDE_NUT, plate.pedestal.length / 2
    legs = Legs(plate.pedestal.width, wall, 0, bosses.outer - STEP_BACK, drop - plate.thickness, inner, outer)
    least = 3 * wall * replace(legs, depth=min(3 * wall, outer - inner)).slant
    depth = sheet.settle(
        declared.LEG_DEPTH,
        start.strong(
            _usual_leg(start.shells.bore, drop),
            outer - inner,
            lambda size, loading: [
                checks.leg_check(replace(legs, depth=size), drop, plate.bolt_spacing, start.duty, loading)
            ],
        ),
        least={"leaves no room for two flanges": least},
        most={"leaves no room between lock nut and foot nuts": outer - inner},
    )
    return replace(legs, depth=depth)


def _state_forces(sheet: Worksheet, job: HangerJob, s: Sizes) -> None:
    """The bow's section in the terms of `calc hanger`, and what the ceiling has to hold."""
    bow = checks.bow_section(s.frame.bow)
    for name, value in bow._asdict().items():
        unit = "mm⁴" if name == "inertia" else "mm"
        sheet.result(f"bow_{name}", unit, mechanics.found(value, "of the bow's section as it is built"))
    loadings = [Loading(s.duty.load, each) for each in directions_of(job.load_direction or 0, job.alternates)]
    force = max(checks.bow_force(s.shells, each) for each in loadings)
    sheet.result("bow_force", "N", mechanics.found(force, "on the lower screw, with the wedging of the cups"))
    pull = max((checks.bolt_force(s, each) for each in loadings), key=lambda each: each.value)
    sheet.remark(
        "The ceiling is not checked. Under this load it must hold {} on each bolt, and the hanger's weight.",
        (round_up(sheet.result("foot_bolt_force", "N", pull)), "N"),
    )
