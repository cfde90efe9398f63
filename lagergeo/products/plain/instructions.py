"""How the plain block is made and fitted."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter, Instructions
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.instructions.making import support_chapters
from lagergeo.products.components.pillow import instructions as shared
from lagergeo.products.plain.sizes import Sizes

_STOCK = 2


def instructions(board: Board[Sizes]) -> Instructions:
    say = board.say
    making = [
        shared.castings(board),
        _housing(board),
        _shells(board),
        *support_chapters(board, board.sizes.support),
    ]
    closing = say(
        "Oil the lower shell, lay it on the shaft, and turn it down into its seat. Lay on both packs of "
        "shims and the upper shell. Lower the lid so that its tube enters the shell, and do up the nuts "
        "lightly, with an equal gap on both sides."
    )
    renewing = say("When all shims are out, or the shells are scored, make new ones from the same pattern.")
    return Instructions(making, shared.on_the_shaft(board, closing, renewing))


def _housing(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes.housing
    seat, joint = s.seat, s.joint
    steps = [
        shared.sole_and_holes(board, board.sizes.housing.lid_bolts.thread),
        say(
            "Set-up 2, mill. Stand the base on its sole. Face the pads and the tops of the cheeks. Mill "
            "between the cheeks to {} {}, down to the centre height.",
            say.number(joint.spigot_width),
            say.limits(joint.spigot_width, limits(joint.spigot_width, "H8")),
        ),
        say(
            "Set-up 3, mill. Face the lid's underside and its spigot, which must enter between the cheeks "
            "without shake. Drill its bolt holes."
        ),
        shared.lid_top(board),
        say(
            "Set-up 4, lathe or boring mill. Bolt the lid on over two packing pieces {} thick, in the "
            "middle of the base, and punch both on one side. Clamp the sole to an angle plate. Bore "
            "straight through to Ø{} {}. Cut the near counterbore, and face the lid level with its bottom. "
            "Then turn the block round, and do the same at the far end.",
            joint.gap,
            say.number(seat.diameter),
            say.limits(seat.diameter, board.sizes.fits.seat),
        ),
    ]
    return Chapter(say("Base and lid"), steps)


def _shells(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes
    steps = [
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(s.bore, s.fits.shaft),
        ),
        say(
            "Set-up 1, mill. Machine the joint faces flat. Sweat the halves together with soft solder, with "
            "a brass strip {} thick in each side of the joint, and put a clamping ring round them.",
            s.shims,
        ),
        say(
            "Set-up 2, lathe. Hold the pair in a four-jaw chuck, with the middle of the strips on the axis. "
            "Rough the bore to Ø{}, and face both ends.",
            round_down(s.bore - _STOCK),
        ),
        say(
            "Set-up 3, lathe. Hold it between two nuts on an arbor. Turn the fitting strips to Ø{} {}, "
            "relieve the back between them, and finish the collars. Their distance is to suit the housing's "
            "seat.",
            say.number(s.outline.diameter),
            say.limits(s.outline.diameter, s.fits.shell),
        ),
        say(
            "Set-up 4, lathe. Part the halves, and wipe off all solder. Clamp the base to the angle plate, "
            "and set its empty seat true. Without moving it, put in the shells with their own shims, and "
            "bolt the lid down on them without packing, to {}. Bore to Ø{} {}.",
            (board.design.values["lid_bolt_torque"], "N·m"),
            say.number(s.bore),
            say.limits(s.bore, s.fits.bore),
        ),
        say(
            "Mark the upper shell through the lid's hole. Drill the oil hole, cut the groove, and round its "
            "edges."
        ),
        say(
            "Set the oil tube into the lid with a retaining compound, so that it stands {} out of the seat.",
            s.tube.standing,
        ),
    ]
    return Chapter(say("Shells"), steps)
