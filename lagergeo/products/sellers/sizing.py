"""Size the Sellers block round its shells: cheeks, lid, and then down to the sole."""

from dataclasses import replace

from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components import lid as declared
from lagergeo.products.components.bolts import Bolts, torque_for
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, LID_WIDTH, OVERALL_HEIGHT
from lagergeo.products.components.duty import check_load
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.foot.sizes import Foot, Pedestal
from lagergeo.products.components.foundry import warn_of_thin_walls
from lagergeo.products.components.grades import metals_of
from lagergeo.products.components.judging import TIGHT
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.pillow.basis import Basis, Rules, size_boss
from lagergeo.products.components.pillow.foot import size_foot, size_foot_width, thinnest_foot
from lagergeo.products.components.pillow.job import LID_BOLT_PITCH
from lagergeo.products.components.pillow.sizes import Plan, head_pocket
from lagergeo.products.components.pillow.sizing import size_bolt_length
from lagergeo.products.components.support.hook import Mounted, size_support
from lagergeo.products.components.swivel.seats import cup_forces
from lagergeo.products.components.swivel.sizes import GAP, TILT
from lagergeo.products.components.swivel.sizing import (
    Start,
    pipe_to,
    size_foot_bolts,
    size_group,
    size_shells,
    state_length,
    swivelling_fit,
)
from lagergeo.products.sellers import checks
from lagergeo.products.sellers.sizes import RELIEF, Cups, Housing, Lid, SellersJob, Sizes, Trays

_AS_LOW = "near Low's practice for pillow blocks, but round the wider ball"
_RULES: Rules = {
    CENTRE_HEIGHT: lambda inputs: proportion("roundup(1.3·d + 15, to 5)", inputs, _AS_LOW),
    foot.FOOT_BOLT_SPACING: lambda inputs: proportion("3.6·d + 60", inputs, _AS_LOW),
    foot.FOOT_LENGTH: lambda inputs: proportion(
        "m + s + 2.2·dₛ", inputs, "a washer at the end of its slot s still lies on the pad"
    ),
    foot.FOOT_THICKNESS: lambda inputs: proportion("0.3·d + 6", inputs, _AS_LOW),
}


def size_sellers(sheet: Worksheet, job: SellersJob, shaft: float) -> Sizes:
    beyond = 2 * round_up(0.1 * shaft + 8)  # Each tray goes on beyond its drip edge.
    wall = proportion("max(7, 0.07·d + 4.5)", {"d": shaft}, "half of it stays beside each hole")
    start = size_shells(sheet, job, shaft, beyond, wall)
    shells, basis = start.shells, _size_basis(sheet, job, start)
    plan, lid = _size_lid(sheet, start, basis)
    H = _size_height(sheet, start, basis, plan, lid)
    plate = _size_foot(sheet, start, basis, plan, H, H + lid.underside)
    trays = _trays(sheet, start, plate, shells.length + beyond)
    state_length(sheet, "l + u", {"l": shells.length, "u": beyond})
    cups = Cups(shells.ball, shells.cup, shells.rim, shells.pipe_hole(lid.top))
    bolt, pipe = basis.lid_bolts.thread, pipe_to(job, shells, lid.top)
    bolt_length = size_bolt_length(sheet, bolt, H + lid.top)
    tops = {"oiler": H + pipe.oiler_top, "bolts": head_pocket(bolt).depth + bolt_length}
    height = sheet.result(OVERALL_HEIGHT.name, "mm", geometry("max(oiler, bolts)", tops))
    check_load(sheet, job, start.duty)
    support = size_support(
        sheet, job, Mounted(start.shafts, start.duty, start.walls, plate, basis.foot_bolts, height)
    )
    warn_of_thin_walls(sheet, {"w": start.walls.thin})
    sizes = Sizes(
        shells=shells,
        axis=H,
        cup_hole=cups.hole,
        pipe=pipe,
        fit=swivelling_fit(sheet, job, shells),
        duty=start.duty,
        walls=start.walls,
        metals=metals_of(job),
        shell_metal=job.metal("shell-iron"),
        foot=plate,
        foot_bolts=basis.foot_bolts,
        foot_bolt_top=support.foot_bolt_top,
        housing=Housing(H, cups, plan, lid, basis.lid_bolts, plate, trays),
        lid_bolt_length=bolt_length,
        support=support,
    )
    sheet.result("lid_bolt_torque", "N·m", torque_for(bolt, TIGHT * start.duty.bolt_stress_limit))
    checks.judge_of(job, sizes).judge(sheet)
    return sizes


def _size_basis(sheet: Worksheet, job: SellersJob, start: Start) -> Basis:
    """The bolts come before their places, and so are sized for the closest that these can be."""
    shells = start.shells

    def pull(loading: Loading) -> float:
        cup = cup_forces(shells, loading).upper
        return cup.along / 2 + cup.side * shells.ball / 2 / (shells.flats + 20)

    lid_bolts: Bolts = size_group(
        sheet, job, start, declared.LID_BOLTS, start.greatest(pull), "0.2·d + 3", _AS_LOW
    )
    foot_bolts = size_foot_bolts(sheet, job, start, _tipping(sheet, shells.bore), hangs=False)
    boss = size_boss(sheet, lid_bolts.thread, start.walls)
    return Basis(_RULES, start.shafts, shells.length, start.duty, start.walls, 0, lid_bolts, foot_bolts, boss)


def _tipping(sheet: Worksheet, shaft: float) -> float:
    """The centre height over the foot bolts' spacing, before either is settled."""
    height, spacing = (
        sheet.set_or(each, _RULES[each]({"d": shaft}).value)
        for each in (CENTRE_HEIGHT, foot.FOOT_BOLT_SPACING)
    )
    return height / max(1, spacing)


def _size_lid(sheet: Worksheet, start: Start, basis: Basis) -> tuple[Plan, Lid]:
    shells, d, thin, bolt = start.shells, start.shells.bore, start.walls.thin, basis.lid_bolts.thread
    width = sheet.settle(
        LID_WIDTH,
        proportion("roundup(c + 2·w + 2)", {"c": shells.cup, "w": thin}, "a wall w round the cup c"),
        least={
            "leaves no rim round the cups": shells.cup + 4,
            "is too narrow for the lid bolts": basis.lid_pitch_needed(sheet) + basis.boss + 1,
        },
        most={"keeps the shells from swivelling": 2 * shells.free_reach},
    )
    swept = max(shells.flats + TILT * shells.ball, shells.diameter + TILT * width) + 2 * GAP
    between = sheet.settle(
        declared.SPIGOT_WIDTH,
        proportion("roundup(x + 1)", {"x": swept}, "the shells take the room x when they swivel"),
        least={"keeps the shells from swivelling": swept},
        most={OUT_OF_PROPORTION: swept + 0.5 * d + 20},
    )
    depth = sheet.settle(
        declared.SPIGOT_DEPTH,
        proportion("0.16·d + 3", {"d": d}, "it takes half of a side force"),
        least={"does not guide the lid": 3},
        most={OUT_OF_PROPORTION: 0.4 * d + 5},
    )
    pitch = 0.0
    if basis.lid_bolts.count == 4:
        pitch = sheet.settle(
            LID_BOLT_PITCH,
            proportion("0.55·b", {"b": width}, "each pair holds its half of the seat's width b"),
            least={"leaves no room between the lid bolts": basis.least_lid_pitch},
            most={"puts the bolts off the base": width - basis.boss - 1},
        )
    plan = Plan(0, pitch, basis.boss, width, round_down(basis.boss / 2 - 1), False)
    underside, pole, widest = shells.rim + depth, shells.ball / 2, 5 * d + 100
    inputs = {"x": between, "h": bolt.hole, "w": thin}
    spacing = sheet.settle(
        declared.LID_BOLT_SPACING,
        start.strong(
            proportion("roundup(x + h + 2·w + 2)", inputs, "a wall w between hole h and spigot x"),
            widest,
            lambda size, loading: checks.cheek_checks(
                shells,
                replace(plan, bolt_spacing=size),
                Lid(between, underside, 0),
                bolt.hole,
                start.duty,
                loading,
            ),
        ),
        least={"leaves no wall between bolt and spigot": between + bolt.hole + 2 * thin},
        most={OUT_OF_PROPORTION: widest},
    )
    plan = replace(plan, bolt_spacing=spacing)
    height = sheet.settle(
        declared.LID_HEIGHT,
        start.strong(
            proportion("0.35·d + 4", {"d": d}, _AS_LOW),
            1.2 * d + 20,
            lambda size, loading: checks.lid_checks(
                shells, plan, Lid(between, underside, pole + size), start.duty, loading
            ),
        ),
        least={
            "leaves no wall over the ball": thin + 1,
            "leaves the ears too thin": underside + 2 * thin - pole,
        },
        most={OUT_OF_PROPORTION: 1.2 * d + 20},
    )
    return plan, Lid(between, underside, pole + height)


def _size_height(sheet: Worksheet, start: Start, basis: Basis, plan: Plan, lid: Lid) -> float:
    shells, usual = start.shells, basis.usual(CENTRE_HEIGHT)
    spacing = sheet.set_or(foot.FOOT_BOLT_SPACING, basis.usual(foot.FOOT_BOLT_SPACING).value)
    highest = 4 * shells.bore + 100
    return sheet.settle(
        CENTRE_HEIGHT,
        start.strong(
            usual,
            highest,
            lambda size, loading: [checks.floor_check(shells, plan, lid, size, spacing, start.duty, loading)],
        ),
        least={
            "leaves no floor under the ball": shells.ball / 2 + RELIEF + start.walls.thin + 1,
            "leaves no room for the foot under the shells": _under_shells(start)
            + sheet.set_or(foot.FOOT_THICKNESS, thinnest_foot(basis)),
        },
        most={OUT_OF_PROPORTION: highest},
    )


def _under_shells(start: Start) -> float:
    """From the axis down to what stays clear of the swivelling ends, and of the floor between the cheeks."""
    shells = start.shells
    return max(shells.rim + 1, shells.diameter / 2 + TILT * shells.length / 2 + GAP)


def _size_foot(sheet: Worksheet, start: Start, basis: Basis, plan: Plan, height: float, top: float) -> Foot:
    """It is made thick enough for the end that a side pull loads most."""
    tipping = _tipping(sheet, start.shells.bore)

    def on_both_ends(loading: Loading) -> float:
        towards = Loading(1, loading.direction).vector
        return abs(towards.imag) + 2 * abs(towards.real) * tipping

    basis = replace(basis, duty=replace(start.duty, sizing_load=start.greatest(on_both_ends)))
    usual = proportion(
        "b + 2·w", {"b": plan.width, "w": start.walls.thickness}, "the base b with its fillets w"
    )
    width = size_foot_width(sheet, basis, usual, {"is too narrow for the base": plan.width + 2})
    plate = size_foot(sheet, basis, Pedestal(plan.length, plan.width, 0, height), width, top)
    missing = plate.thickness + _under_shells(start) - height
    sheet.require(missing <= 0, foot.FOOT_THICKNESS, "keeps the shells from swivelling", missing)
    return plate


def _trays(sheet: Worksheet, start: Start, plate: Foot, length: float) -> Trays:
    """Where the block is high enough, they pass under set collars of twice the shaft's diameter."""
    wall = min(start.walls.thin + 3, plate.thickness - 4)
    missing = plate.width + 4 * wall + 8 - length
    sheet.require(
        missing <= 0, foot.FOOT_WIDTH, "leaves no room for the trays under the shells' ends", missing
    )
    d = start.shells.bore
    under_collars = round_down(plate.pedestal.height - d - 1)
    height = min(plate.thickness - 1, max(wall + 3, under_collars))
    return Trays(length, round_up(0.7 * d + 2 * wall + 8), height, wall)
