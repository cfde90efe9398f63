"""Size the plain block from the shaft outwards. Its usual proportions are Low's."""

from lagergeo.engine.calculating.formula import Formula, Inputs, Source, geometry, proportion
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components import lid
from lagergeo.products.components.dimensions import CENTRE_HEIGHT, HOUSING_LENGTH, LID_WIDTH
from lagergeo.products.components.fits import seated
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.pillow.basis import (
    LARGEST_WITH_TWO_BOLTS,
    Basis,
    Rule,
    Rules,
    as_long_as,
    feed_for,
    least_seat_widths,
    size_basis,
)
from lagergeo.products.components.pillow.foot import size_foot_width
from lagergeo.products.components.pillow.judging import judge
from lagergeo.products.components.pillow.sizes import Joint, Seat
from lagergeo.products.components.pillow.sizing import groove_for, size_block
from lagergeo.products.components.shell import sizes as shell
from lagergeo.products.components.shell.sizes import Outline
from lagergeo.products.plain.sizes import PlainJob, Sizes, Tube

LOW = Source("rule", "Low's average practice for pillow blocks")
_RELIEF = 0.5
_LEAST_COLLAR = 3
_TUBES = (5, 6, 8, 10, 12, 15, 18, 22)
"""Outer diameters of brass tube."""


def _low(text: str) -> Rule:
    """His rules are in inches, and end at a shaft of 8 in."""

    def rule(inputs: Inputs) -> Formula:
        shaft = inputs["d"]
        assert not isinstance(shaft, tuple)
        if shaft <= LARGEST_WITH_TWO_BOLTS:
            return LOW(text, inputs)
        return proportion(text, inputs, "Low's rule, carried on beyond its 8 in")

    return rule


_BOLTS = _low("(0.25·d + 6.35)·√(2/n)")
RULES: Rules = {
    shell.SHELL_LENGTH: _low("max(d + 25.4, 1.5·d)"),
    shell.SHELL_OUTER_DIAMETER: _low("round(d + 2·(0.09·d + 3.81))"),
    LID_WIDTH: _low("round(0.7·l)"),
    lid.LID_HEIGHT: _low("0.3·d + 10.16"),
    lid.LID_BOLT_DIAMETER: _BOLTS,
    lid.LID_BOLT_SPACING: _low("round(1.6·d + 38.1)"),
    CENTRE_HEIGHT: _low("round(1.05·d + 12.7)"),
    foot.FOOT_LENGTH: _low("round(m + (3.6·d + 127) − (2.7·d + 106.68))"),
    foot.FOOT_WIDTH: _low("round(0.8·l)"),
    foot.FOOT_THICKNESS: _low("0.3·d + 7.62"),
    foot.FOOT_BOLT_DIAMETER: _BOLTS,
    foot.FOOT_BOLT_SPACING: _low("round(2.7·d + 106.68)"),
}


def size_plain(sheet: Worksheet, job: PlainJob, shaft: float) -> Sizes:
    overall = sheet.set_or(HOUSING_LENGTH, 0)
    basis = size_basis(sheet, job, shaft, RULES, overall)
    groove = groove_for(job, basis.bore, basis.length)
    tube = _size_tube(sheet, basis, groove.width)
    feed = feed_for(job, basis, tube)
    outline = _size_shells(sheet, basis, groove.depth, least_seat_widths(sheet, basis, feed))
    # The counterbores are deep enough to clean up, and the collars stand out of them.
    sunk = min(4, max(1.5, round_to(0.025 * basis.length, 0.5)), outline.collar_width - 1)
    seat = Seat(outline.diameter, outline.seat_width, outline.collar_diameter + 2, sunk)
    usual_width = as_long_as(overall) if overall > basis.length else basis.usual(foot.FOOT_WIDTH)
    width = size_foot_width(sheet, basis, usual_width, {"is too narrow for the base": seat.outer_width + 2})
    block = size_block(sheet, job, basis, seat, _size_joint(sheet, basis, seat), feed, width)
    judge(sheet, job, block)
    # The tube is pressed into the lid, and has a millimetre of room under the oiler.
    depth = round_down(((outline.diameter - shaft) / 2 - groove.depth) / 2 + _RELIEF, 0.5)
    in_lid = block.housing.lid.feed_top - feed.tapped.drilled - 1 - outline.diameter / 2
    return Sizes(
        **vars(block),
        outline=outline,
        metal=job.metal("bronze"),
        relief_width=max(round_to(0.45 * outline.seat_width), tube + 3),
        relief_depth=_RELIEF,
        tube=Tube(tube, min(tube - 2, groove.width - 1), depth, round_down(in_lid + depth - 1)),
        fits=seated(sheet, block.fit, shaft, outline),
    )


def _size_tube(sheet: Worksheet, basis: Basis, groove: float) -> float:
    usual = next(each for each in _TUBES if each >= groove + 1)
    return sheet.settle(
        lid.PIN_DIAMETER,
        proportion.found(usual, "the first tube that is wider than the oil groove"),
        least={"lets no oil through": 4},
        most={OUT_OF_PROPORTION: min(0.2 * basis.bore + 4, 26)},
    )


def _size_shells(sheet: Worksheet, basis: Basis, groove: float, least_widths: dict[str, float]) -> Outline:
    d, length = basis.bore, basis.length
    least = {"leaves the shells no wall behind the oil groove": max(groove + 2.5, 0.05 * d + 2)}
    most = {OUT_OF_PROPORTION: 0.25 * d + 15}
    if sheet.is_set(shell.SHELL_THICKNESS):
        wall = sheet.settle(
            shell.SHELL_THICKNESS, basis.usual(shell.SHELL_OUTER_DIAMETER), least=least, most=most
        )
        follows = geometry("d + 2·s", {"d": d, "s": wall})
        apart = abs(sheet.set_or(shell.SHELL_OUTER_DIAMETER, follows.value) - follows.value)
        sheet.require(
            apart < 1e-4, shell.SHELL_OUTER_DIAMETER, "is not the bore and twice the shell_thickness", apart
        )
        outer = sheet.derive(shell.SHELL_OUTER_DIAMETER, follows)
    else:
        outer = sheet.settle(
            shell.SHELL_OUTER_DIAMETER,
            basis.usual(shell.SHELL_OUTER_DIAMETER),
            least={reason: d + 2 * each for reason, each in least.items()},
            most={reason: d + 2 * each for reason, each in most.items()},
        )
        wall = sheet.derive(shell.SHELL_THICKNESS, geometry("(d′ − d)/2", {"d′": outer, "d": d}))
    collars = 2 * sheet.set_or(shell.COLLAR_WIDTH, _LEAST_COLLAR)
    width = sheet.settle(
        LID_WIDTH,
        basis.usual(LID_WIDTH),
        least={**least_widths, "leaves the shells' ends unsupported": 0.45 * length},
        most={"leaves no room for the collars": length - collars},
    )
    overhang = (length - width) / 2
    collar_width = sheet.settle(
        shell.COLLAR_WIDTH,
        proportion("s", {"s": wall}, "as thick as the shell's wall s")
        if overhang >= wall + 2
        else proportion.found(overhang, "u", {"u": overhang}, "it fills the shell's overhang u"),
        least={"is too thin to locate the shell": _LEAST_COLLAR},
        most={"stands out beyond the shell": overhang},
    )
    collar = sheet.settle(
        shell.COLLAR_DIAMETER,
        proportion("d′ + 2·round(0.7·s)", {"d′": outer, "s": wall}, "as on the published block for 4 in"),
        least={"does not locate the shell": outer + 3},
        most={OUT_OF_PROPORTION: outer + 0.3 * d + 20},
    )
    return Outline(length, outer, width, collar, collar_width, 0)


def _size_joint(sheet: Worksheet, basis: Basis, seat: Seat) -> Joint:
    """The spigot ends where the seat would leave it a knife's edge."""
    d, thin, radius = basis.bore, basis.walls.thin, seat.diameter / 2
    room = sheet.set_or(lid.LID_BOLT_SPACING, basis.usual(lid.LID_BOLT_SPACING).value)
    room -= basis.lid_bolts.thread.hole + 2 * thin
    inputs = {"d′": seat.diameter, "w": thin, "x": max(room, seat.diameter + 1)}
    width = sheet.settle(
        lid.SPIGOT_WIDTH,
        proportion(
            "min(d′ + 2·w + 2, rounddown(x))",
            inputs,
            "a wall w beside the seat, if the bolts leave the room x",
        ),
        least={"does not pass the shells": seat.diameter + 1},
        most={OUT_OF_PROPORTION: seat.diameter + 0.5 * d + 20},
    )
    gap = round_up(basis.shims + 0.04 * d + 1)  # The lid stays clear when all shims are out.
    bottom = round_up(max(gap, other_side(radius, width / 2 - thin)), 0.5)
    depth = sheet.settle(
        lid.SPIGOT_DEPTH,
        proportion(
            "max(0.375·d − z, 0.12·d + 2)",
            {"d": d, "z": bottom},
            "from its lower edge z up to cheeks as high as on the published block for 4 in",
        ),
        least={"does not guide the lid": 3},
        most={OUT_OF_PROPORTION: 0.6 * d + 10},
    )
    return Joint(bottom + depth, gap, width, bottom)
