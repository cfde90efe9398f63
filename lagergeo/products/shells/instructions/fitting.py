"""From the bench to the running shaft."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.instructions import using
from lagergeo.products.components.lifting import HEAVY
from lagergeo.products.shells.sizes import Sizes


def on_the_shaft(board: Board[Sizes]) -> list[Chapter]:
    s = board.sizes
    running_in = using.running_in if s.slots else using.running_in_without_film
    return [_changing(board), running_in(board), using.wear(board, s.shell, s.fits)]


def _changing(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Stop the drive, secure it against starting, and slacken the belts. Prop the shaft, and take the "
            "cap off. Polish the journal, and clear the oil ways."
        )
    ]
    heaviest = max(sum(body.mass for body in board.part(f"{half}-shell").bodies) for half in s.halves)
    if heaviest > HEAVY:
        steps.append(say("A shell weighs {}. Lift it with a soft sling.", say.mass(heaviest)))
    if "lower" in s.halves:
        rolls = s.outside.back.is_round and not s.lock_of("lower")
        steps.append(
            say(
                "Lift the shaft by a hair, and roll the old lower shell out round it. Oil the new one, and "
                "roll it in the same way."
                if rolls
                else "This lower shell cannot be rolled round the shaft. Lift the shaft until the shell "
                "clears its seat, or unbolt the housing and lower it. Oil the new shell, and lay it in."
            )
        )
    slope = round_down(1000 * board.design.values["permissible_slope"], 0.01)
    steps.append(
        say(
            "Blue the journal, let it down, and turn it. It must mark the loaded shell along its whole "
            "length: shim the housing until it does, and scrape off the last high spots. The shaft may slope "
            "by under {} mm in 1 m against the bore.",
            say.number(slope),
        )
    )
    if s.slots:
        steps.append(
            say(
                "Hang each of the old oil rings on the shaft. Lift it, and slide the upper shell through it "
                "along the shaft, or close a split ring afterwards. See that it touches nothing but the "
                "shaft. Clean the sump, and fill it until about a tenth of the ring dips in."
            )
        )
    steps += [
        say(
            "Put on the upper shell and the cap, tighten the nuts evenly and only moderately, and lock them. "
            "A lead wire on the journal must then show a clearance of {} to {}, and the shaft must turn "
            "freely.",
            *(say.fine(s.fits.least_clearance), say.fine(s.fits.greatest_clearance)),
        ),
        say(
            "The bearing does not locate the shaft along its axis. That needs set collars at one bearing of "
            "the line."
        ),
    ]
    return Chapter(say("Changing the shells"), steps)
