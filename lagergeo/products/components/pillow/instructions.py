"""The chapters of the instructions that pillow blocks share."""

from typing import Any

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.fits import worn_clearance
from lagergeo.products.components.instructions.making import ANNEALING
from lagergeo.products.components.instructions.using import aligning, running_in_without_film, setting
from lagergeo.products.components.lifting import HEAVY
from lagergeo.products.components.pillow.sizes import Block, head_pocket


def castings(board: Board[Block]) -> Chapter:
    say, s = board.say, board.sizes.housing
    steps = [
        say(
            "Have the iron castings stress-relieved at about {}, and cooled slowly in the furnace.",
            (ANNEALING, "°C"),
        ),
        say(
            "Clean off all sand. Mark each casting out from its seat, and see that every machined face will "
            "clean up."
        ),
    ]
    if board.part("base").bodies[0].mass > HEAVY:
        steps.append(
            say(
                "The eyebolts in the lid carry the whole bearing. Lift the base alone by two slings round "
                "its foot, close to the body."
            )
            if s.lid.eyes
            else say(
                "Lift the base by two slings round its foot, close to the body, and the lid by two round "
                "its ears."
            )
        )
    return Chapter(say("Castings"), steps)


def sole_and_holes(board: Board[Any], bolt: Thread) -> str:
    return board.say(
        "Set-up 1, mill. Lay the base on its top, and face the sole. Drill the holes Ø{} for the lid bolts, "
        "mill the pockets for their heads {} deep, and mill the foot slots. Measure the bought bolts first: "
        "if their heads are smaller, make the pockets only 0.5 wider than the flats.",
        bolt.hole,
        head_pocket(bolt).depth,
    )


def lid_top(board: Board[Block]) -> str:
    feed = board.sizes.housing.lid.feed
    return board.say(
        "Turn the lid over. Face the seats of the nuts and the boss, drill the hole Ø{} through its middle, "
        "and tap {} for the oiler. Tap any holes for eyebolts.",
        feed.hole,
        feed.thread.designation,
    )


def on_the_shaft(board: Board[Block], closing: str, renewing: str) -> list[Chapter]:
    """`closing` says how the bearing is put together round the shaft, and `renewing` what ends its wear."""
    block, say, values = board.sizes, board.say, board.design.values
    first, *others = setting(board, block.support)
    shifting, _, *tightening = aligning(board, block.support)
    fitting = [
        first,
        say("Put the lid bolts through the base from below. They cannot go in once it is bolted down."),
        *others,
        closing,
        shifting,
        say(
            "Tighten the lid nuts evenly to {}, and lock them. The shaft must turn freely by hand: if it "
            "does not, add a layer to each pack of shims, and never slacken the nuts for it.",
            (values["lid_bolt_torque"], "N·m"),
        ),
        say(
            "Do up the foot bolts snugly, and put the belts on. Tap and shim the base until the blued shaft "
            "marks the loaded half along its whole length. Slacken the belts each time before you open the "
            "bearing or loosen its foot. The shaft may slope by under {} mm in 1 m against the bore.",
            say.number(round_down(1000 * values["permissible_slope"], 0.01)),
        ),
        *tightening,
    ]
    worn = round_down(max(worn_clearance(block.bore), 1.5 * block.fit.greatest), 0.01)
    wear = [
        say(
            "Twice a year, measure the clearance with a lead wire or by lifting the shaft against a dial. "
            "New, it is {} to {}. At {}, take equal layers out of both packs of shims until it is as new.",
            *map(say.fine, (block.fit.least, block.fit.greatest, worn)),
        ),
        say("Make up for the shaft's sinking with shims under the foot. Shims take up no wear to the side."),
        renewing,
    ]
    return [Chapter(say("Mounting"), fitting), running_in_without_film(board), Chapter(say("Wear"), wear)]
