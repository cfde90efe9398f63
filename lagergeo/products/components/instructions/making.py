"""In the shop: castings, shells with their lining, and the support."""

from typing import Any

from lagergeo.engine.calculating.rounding import round_down, round_to
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.fits import Fits
from lagergeo.products.components.grades import GradedJob
from lagergeo.products.components.instructions import stands
from lagergeo.products.components.pouring.sizing import PREHEAT, TINNING
from lagergeo.products.components.shell import lining
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.components.support.hook import Support

ANNEALING = 550
"""In °C."""
_STOCK = 2.0
"""Left on a diameter for finishing, as lining warps the halves a little."""
_SEPARATOR = 1


def castings(board: Board[Any]) -> Chapter:
    say = board.say
    steps = [
        say(
            "Have the iron castings stress-relieved at about {}, and cooled slowly in the furnace.",
            (ANNEALING, "°C"),
        ),
        say(
            "Clean out all sand, and measure the raw walls with callipers. Reject a casting whose core has "
            "shifted so far that a wall is under the least figure in its sheet's notes."
        ),
        say("Mark each casting out from its cored hollow, and see that every machined face will clean up."),
    ]
    return Chapter(say("Castings"), steps)


def shell_blanks(board: Board[Any], shell: Shell, fits: Fits) -> Chapter:
    say, outline = board.say, shell.outline
    steps = [
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(shell.bore, fits.shaft),
        ),
        say("Set-up 1, mill. Machine the joint faces of both shells flat."),
        say(
            "Set-up 2, lathe. Sweat the halves together with soft solder, and put a clamping ring round "
            "them. Hold them by the middle in a four-jaw chuck, with the joint on the axis, and rough each "
            "end and collar in turn. Then hold one end, support the other, and rough the middle to Ø{}. "
            "Leave {} on every face.",
            *(outline.diameter + _STOCK, _STOCK / 2),
        ),
    ]
    if grooves := shell.dovetails:
        steps += [
            say(
                "Hold them by the middle again, and bore to Ø{} with a coarse feed. Cut the ring grooves {} "
                "deep with a grooving tool, and undercut their flanks with a tool ground to 60°.",
                *(shell.raw_bore, grooves.depth),
            ),
            say(
                "Part the halves. Tilt each by 45° on the mill, and cut the straight grooves, where the "
                "sheet has them, with a slot drill of Ø{} from one ring groove to the other.",
                grooves.key_width,
            ),
        ]
    else:
        steps.append(say("Rough the bore to Ø{}, and part the halves.", round_down(shell.bore - _STOCK)))
    return Chapter(say("Shells: roughing"), steps)


def lining_chapters(board: Board[Any], shell: Shell) -> list[Chapter]:
    say, job = board.say, board.design.job
    if not shell.lining:
        return []
    assert isinstance(job, GradedJob)
    etching = say(
        "Cast iron takes tin badly: blast it with grit, and use a tinning paste that is made for iron."
    )
    mass = say.mass(lining.metal_to_melt(shell).value)
    steps = [
        say(
            "Degrease the halves. All must be dry, as hot metal spits on water. Wear a visor, and draw off "
            "the fumes."
        ),
        *([etching] if shell.metal == job.metal("shell-iron") else []),
        say(
            "Tin the raw bore and its grooves at about {}, until the tin wets all of it. Mask the outside.",
            (TINNING, "°C"),
        ),
        say(
            "Clamp the halves together with two separators of steel, {} thick and smoked, in the joint. "
            "They reach in to a smoked mandrel of Ø{}. Stand all upright on a plate, seal it with damming "
            "putty, and build a rim {} high on top as a riser.",
            *(_SEPARATOR, lining.mandrel_diameter(shell).value, round_to(0.1 * shell.outline.length, 5)),
        ),
        say(
            "Preheat shells and mandrel to between {} and {}. Melt {} of {}, skim it, and pour both halves "
            "in one go at {}.",
            *((each, "°C") for each in PREHEAT),
            *(mass, shell.white_metal.grade, (job.lining_grade.pouring, "°C")),
        ),
        say("Cool from below and from outside, and keep the riser liquid to the last."),
        say(
            "Test the bond: a shell that hangs free must ring when struck, and a dye penetrant must show no "
            "line between lining and back. If it fails, melt it out and begin again."
        ),
    ]
    return [Chapter(say("Lining"), steps)]


def finishing_shells(board: Board[Any], shell: Shell, fits: Fits) -> list[str]:
    say, outline = board.say, shell.outline
    rough = lining.mandrel_diameter(shell).value - _SEPARATOR if shell.lining else shell.bore - _STOCK
    return [
        say(
            "Set-up 3, lathe. Scrape the joint faces clean and flat. Close the joint with a ring beyond each "
            "collar. Hold the pair between two nuts on an arbor of at most Ø{}, between centres and with the "
            "joint on the axis. Turn the seat to Ø{} {}, and finish the collars. Their distance is to suit "
            "the housing's seat.",
            round_down(rough - 1),
            *(say.number(outline.diameter), say.limits(outline.diameter, fits.shell)),
        ),
        say(
            "Set-up 4, lathe. Bolt a split fixture to the faceplate, and bore it there to the shells' "
            "diameter, so that it runs true. Clamp the pair in it by the seat, and bore right through to "
            "Ø{} {}. Then face and turn the near end, and the other with the pair turned round.",
            *(say.number(shell.bore), say.limits(shell.bore, fits.bore)),
        ),
        say(
            "Scrape or mill the oil pockets at the joint, {} deep and {} long, and round their edges into "
            "the bore.",
            *(shell.pockets.depth, shell.pockets.length),
        ),
    ]


def support_chapters(board: Board[Any], support: Support) -> list[Chapter]:
    say, plate = board.say, support.plate
    if support.stand:
        steps = [*stands.machining(board, support.stand), *_noses(board, support)]
        return [Chapter(say(board.part(support.stand.name).title), steps)]
    if not plate:
        return []
    steps = [
        say(
            "One set-up, mill. Lay the plate on three points without strain. Face pads and bosses, drill "
            "the anchor holes Ø{}, and mill the slots {} wide into the pockets.",
            *(plate.seats.anchor_hole, plate.seats.slot_width),
        )
    ]
    return [Chapter(say("Sole plate"), [*steps, *_noses(board, support)])]


def _noses(board: Board[Any], support: Support) -> list[str]:
    if not (noses := support.noses):
        return []
    return [
        board.say(
            "Swing it by 1:20 and face the noses. Just clean up the ends of the base's foot, square and "
            "about {} apart. Make the wedges {} thicker than drawn, and take off their flat sides what "
            "the aligned bearing leaves over.",
            *(2 * noses.foot_end, noses.shift),
        )
    ]
