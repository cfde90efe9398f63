"""How the Sellers block is made and fitted."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter, Instructions
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.instructions.making import support_chapters
from lagergeo.products.components.instructions.using import aligning, running_in_without_film, setting
from lagergeo.products.components.lifting import HEAVY
from lagergeo.products.components.pillow.instructions import sole_and_holes
from lagergeo.products.components.swivel import instructions as shared
from lagergeo.products.sellers.sizes import FITTING_STOCK, Sizes


def instructions(board: Board[Sizes]) -> Instructions:
    say = board.say
    marking = say(
        "Clean off all sand. Mark each casting out from its cup, and see that every machined face will "
        "clean up."
    )
    if board.part("base").bodies[0].mass > HEAVY:
        marking += " " + say(
            "Lift the base by two slings round its foot, close to the cheeks, and never by its trays."
        )
    making = [
        shared.castings(board, marking),
        shared.shells(board),
        _housing(board),
        *support_chapters(board, board.sizes.support),
    ]
    lowering = say(
        "Then face the lid's ears by as much as the shells have lost, and shim the foot by half of it."
    )
    return Instructions(
        making, [_mounting(board), running_in_without_film(board), shared.wear(board, lowering)]
    )


def _housing(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes.housing
    width = s.lid.spigot_width
    steps = [
        sole_and_holes(board, s.lid_bolts.thread),
        say(
            "Set-up 2, mill. Stand the base on its sole. Face the pads and the tops of the cheeks. Mill "
            "between the cheeks to {} {}, down to the floor, with a cutter whose corners have R{}.",
            say.number(width),
            say.limits(width, limits(width, "H8")),
            s.root_radius,
        ),
        say(
            "Set-up 3, mill. Face the lid's top, and turn it over. Mill its spigot, which must enter between "
            "the cheeks without shake, and leave {} on the ears. Drill its holes.",
            FITTING_STOCK,
        ),
        say(
            "Set-up 4, lathe. Clamp base and lid in turn to the faceplate, by the sole or the top, with the "
            "spigot's middle on the axis. Sink the base's relief. Turn each cup to a sphere of Ø{} with a "
            "form tool or to a template, or mill it with a ball cutter. Blue it to the ball, and lap it "
            "until it bears out to its rim, as the rim takes the side force.",
            s.cups.ball,
        ),
        say(
            "Put in the shells, and bolt the lid down. Face or scrape its ears until the shells have no "
            "shake but can still be tilted by hand. If they bind, lay foil on both cheeks."
        ),
    ]
    return Chapter(say("Base and lid"), steps)


def _mounting(board: Board[Sizes]) -> Chapter:
    say, support, values = board.say, board.sizes.support, board.design.values
    first, *placing = setting(board, support)
    steps = [
        first,
        say(
            "Put the lid bolts through the base from below. Grease the cup, and lay the lower shell in it, "
            "oiled. Neither can go in once the base is bolted down under the shaft."
        ),
        *placing,
        aligning(board, support)[0],
        say(
            "Lay on the upper shell, and the lid with its cup greased. Tighten the lid nuts evenly to {}, "
            "and lock them. Tighten the foot bolts to {}.",
            (values["lid_bolt_torque"], "N·m"),
            (values["foot_bolt_torque"], "N·m"),
        ),
        *([say("Fit both wedges, and drive them until they sit tight.")] if support.is_wedged else []),
        *shared.finishing(board),
    ]
    return Chapter(say("Mounting"), steps)
