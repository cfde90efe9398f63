"""Size the poured block from the shaft outwards. Its usual proportions are drawn through a maker's block."""

from dataclasses import replace
from functools import partial

from lagergeo.engine.calculating.formula import geometry, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components import lid, rules
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, HOUSING_LENGTH
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.pillow.basis import (
    Basis,
    Rule,
    Rules,
    as_long_as,
    feed_for,
    least_seat_widths,
    size_basis,
)
from lagergeo.products.components.pillow.foot import size_foot_width
from lagergeo.products.components.pillow.job import PillowJob
from lagergeo.products.components.pillow.judging import judge
from lagergeo.products.components.pillow.sizes import Block, Joint, KeyHoles, Seat
from lagergeo.products.components.pillow.sizing import groove_for, size_block
from lagergeo.products.components.pouring.sizes import BoltHole, Halves
from lagergeo.products.components.pouring.sizing import size_pouring
from lagergeo.products.components.shell.sizes import LINING_THICKNESS, SHELL_LENGTH
from lagergeo.products.poured.sizes import KEY_HOLE_DEPTH, KEY_HOLE_DIAMETER, Sizes

_KEY_PITCH = 3.5
"""In diameters of a hole."""


def _like_the_makers(text: str) -> Rule:
    return partial(proportion, text, reason="about as on a maker's block for 2 3/16 in")


def _sturdy(text: str) -> Rule:
    return partial(proportion, text, reason="what a casting of this size needs to be stiff")


_BOLTS = _like_the_makers("0.2·d + 2")
RULES: Rules = {
    SHELL_LENGTH: _like_the_makers("max(2·d, d + 25)"),
    lid.LID_HEIGHT: _sturdy("0.2·d + 4"),
    lid.LID_BOLT_DIAMETER: _BOLTS,
    lid.LID_BOLT_SPACING: partial(
        proportion, "round(1.3·d + 22)", reason="close to the seat, which keeps it short"
    ),
    CENTRE_HEIGHT: _like_the_makers("round(0.8·d + 10)"),
    foot.FOOT_LENGTH: partial(
        proportion, "round(m + s + 2.2·dₛ)", reason="a washer at the end of its slot s still lies on the pad"
    ),
    foot.FOOT_THICKNESS: _sturdy("0.2·d + 6"),
    foot.FOOT_BOLT_DIAMETER: _BOLTS,
    foot.FOOT_BOLT_SPACING: _like_the_makers("round(2.1·d + 68)"),
}


def size_poured(sheet: Worksheet, job: PillowJob, shaft: float) -> Sizes:
    """Foot, base and lid are equally long. A shorter lining lies between two counterbores."""
    overall = sheet.set_or(HOUSING_LENGTH, sheet.set_or(foot.FOOT_WIDTH, 0))
    basis = size_basis(sheet, job, shaft, RULES, overall)
    groove = groove_for(job, basis.bore, basis.length)
    feed = feed_for(job, basis, groove.width - 1)
    for reason, least in least_seat_widths(sheet, basis, feed).items():
        sheet.require(basis.length >= least, SHELL_LENGTH, reason, least - basis.length)
    seat = _size_seat(sheet, basis, groove.depth)
    as_long = as_long_as(max(basis.length, overall))
    width = size_foot_width(sheet, basis, as_long, {"is shorter than the lining": basis.length})
    if width > basis.length + 1e-6:
        dam = size_pouring(Ledger(), _halves(basis, seat), job.lining_grade).dams.diameter
        seat = replace(seat, facing_diameter=dam + 2, facing_depth=(width - basis.length) / 2)
    block = size_block(sheet, job, basis, seat, Joint(-basis.shims / 2, basis.shims), feed, width)
    halves = _bolted(_halves(basis, seat), block)
    pouring = size_pouring(sheet, halves, job.lining_grade)
    judge(sheet, job, block)
    return Sizes(**vars(block), pouring=pouring)


def _size_seat(sheet: Worksheet, basis: Basis, groove: float) -> Seat:
    d, usual = basis.bore, rules.line_shaft_lining(basis.bore)
    lining = sheet.settle(
        LINING_THICKNESS,
        usual,
        least={"leaves no white metal behind the oil groove": groove + 1},
        most={OUT_OF_PROPORTION: 2.5 * usual.value},
    )
    raw = sheet.result("raw_bore", "mm", geometry("d + 2·t", {"d": d, "t": lining}))
    diameter = sheet.settle(
        KEY_HOLE_DIAMETER,
        proportion("0.08·d + 4", {"d": d}, "wide enough for the metal to run into before it chills"),
        least={"does not fill with white metal": 4},
        most={OUT_OF_PROPORTION: min(0.3 * d, basis.length / 3)},
    )
    depth = sheet.settle(
        KEY_HOLE_DEPTH,
        proportion("0.6·k", {"k": diameter}, "a peg of the diameter k then shears before it pulls out"),
        least={"does not hold the lining": 2},
        most={OUT_OF_PROPORTION: diameter},
    )
    # They keep a wall from the ends, and from each other.
    farthest = round_down(basis.length / 2 - diameter - basis.walls.thin)
    most = max(0, int(farthest // (diameter + basis.walls.thin)))
    beside = min(most, max(1, round(farthest / (_KEY_PITCH * diameter))))
    pitch = round_down(farthest / beside) if beside else 0
    return Seat(raw, basis.length, 0, 0, KeyHoles(diameter, depth, 2 * beside + 1, pitch))


def _halves(basis: Basis, seat: Seat) -> Halves:
    assert seat.keys
    return Halves(
        bore=basis.bore,
        raw_bore=seat.diameter,
        length=basis.length,
        face=seat.diameter + 2 * basis.walls.thin,
        reach=seat.diameter,
        gap=basis.shims,
        anchors=seat.keys.volume,
        tinned=False,
    )


def _bolted(halves: Halves, block: Block) -> Halves:
    plan, hole = block.housing.plan, block.housing.lid_bolts.thread.hole
    holes = tuple(BoltHole(x, y, hole) for x, y in plan.bolt_places if x > 0)
    return replace(halves, reach=plan.length / 2, holes=holes)
