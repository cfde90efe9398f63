"""The chapters of the instructions that block and hanger share."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.fits import worn_clearance
from lagergeo.products.components.instructions.making import ANNEALING
from lagergeo.products.components.swivel.shell_sheet import BALL_FIT
from lagergeo.products.components.swivel.sizes import SWIVEL, Swivelling

_STOCK = 2


def castings(board: Board[Swivelling], marking: str) -> Chapter:
    """`marking` says how the housing is marked out and lifted."""
    say = board.say
    annealing = say(
        "Have the iron castings stress-relieved at about {}, and cooled slowly in the furnace.",
        (ANNEALING, "°C"),
    )
    soft = say(
        "The shells must be soft and grey throughout. Reject one that a file skids on: it would score the "
        "shaft."
    )
    return Chapter(say("Castings"), [annealing, soft, marking])


def shells(board: Board[Swivelling]) -> Chapter:
    say, s, fit = board.say, board.sizes.shells, board.sizes.fit
    steps = [
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(s.bore, fit.shaft),
        ),
        say(
            "Set-up 1, mill. Machine the joint faces flat, and drill and ream the dowel holes from the same "
            "zero in both. Press the dowels into the lower shell. Close the pair with a clamping ring on "
            "each side of the ball."
        ),
        say(
            "Set-up 2, lathe. Hold one end in a four-jaw chuck, with the joint on the axis. Rough the bore "
            "to Ø{}, and face both ends in turn.",
            round_down(s.bore - _STOCK),
        ),
        say(
            "Set-up 3, lathe. Hold the pair between two nuts on an arbor, and move the rings as you go. Turn "
            "the tube and its drip grooves. Turn the ball to Ø{} {} with a ball-turning rest, or in steps "
            "and then to a template, and polish it.",
            say.number(s.ball),
            say.limits(s.ball, limits(s.ball, BALL_FIT)),
        ),
        say(
            "Set-up 4, lathe. Hold one end in the chuck and the other in a steady, with the rings on and "
            "the ball running true. Bore to Ø{} {}, and face both ends finely for the set collars.",
            say.number(s.bore),
            say.limits(s.bore, fit.bore),
        ),
        say(
            "Set-up 5, mill. Cut the flats, and any slots. Drill the upper shell, and tap it {} for the oil "
            "pipe. Cut the groove, and round its edges.",
            s.feed.thread.designation,
        ),
    ]
    return Chapter(say("Shells"), steps)


def finishing(board: Board[Swivelling]) -> list[str]:
    """With the shells between their cups."""
    say = board.say
    return [
        say(
            "Screw the oil pipe into the upper shell with a sealant, and the oiler into the pipe. The pipe "
            "must stand free in its hole. It also stops the shells turning with the shaft."
        ),
        say(
            "Put the belts on. The shaft must turn freely by hand. The shells follow it by up to {}° to each "
            "side, and so need no bedding.",
            str(SWIVEL),
        ),
        say(
            "To locate the shaft, put a set collar against each end of the shells at one bearing of the "
            "line, with {} of play in all. A force along the shaft has not been checked.",
            0.5,
        ),
    ]


def wear(board: Board[Swivelling], making_up: str) -> Chapter:
    """`making_up` says how the cups follow shells that were taken up."""
    say, fit = board.say, board.sizes.fit
    worn = round_down(max(worn_clearance(board.sizes.shells.bore), 1.5 * fit.greatest), 0.01)
    steps = [
        say(
            "Twice a year, measure the clearance by lifting the shaft against a dial, and see that the "
            "shells still swivel and have no shake. New, it is {} to {}. At {}, scrape the joint faces down, "
            "and the bore to suit.",
            *map(say.fine, (fit.least, fit.greatest, worn)),
        ),
        making_up,
        say(
            "That takes up no wear to the side, and can be done once. After it, or when the shells are "
            "scored, make new ones from the same pattern."
        ),
    ]
    return Chapter(say("Wear"), steps)
