"""The chapters of the instructions that several products share."""

from typing import Any

from lagergeo.engine.calculating.rounding import round_down, round_to
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.duty_notes import oil_grade
from lagergeo.products.components.film.heat import HOTTEST_OIL
from lagergeo.products.components.fits import Fits, worn_clearance
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.grades import GradedJob
from lagergeo.products.components.shell import lining
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.components.sole_plate.sizes import SolePlate

_PREHEAT = 150, 200
_TINNING = 280
_ANNEALING = 550
"""All in °C."""
_STOCK = 1.0
"""Left on a diameter for the finishing cut."""


def castings(board: Board[Any]) -> Chapter:
    say = board.say
    steps = [
        say(
            "Have the iron castings stress-relieved at about {}, and cooled slowly in the furnace.",
            (_ANNEALING, "°C"),
        ),
        say(
            "Clean out all sand. Mark each casting out from its cored hollow, so that the walls come out "
            "even and every machined face cleans up. If the core has shifted by more than the allowance, "
            "reject it."
        ),
    ]
    return Chapter(say("Castings"), steps)


def shell_blanks(board: Board[Any], shell: Shell) -> Chapter:
    say, outline = board.say, shell.outline
    steps = [
        say("Set-up 1, mill. Machine the joint faces of both shells flat."),
        say(
            "Set-up 2, lathe. Tin the joint faces and sweat the halves together with soft solder, and put a "
            "clamping ring round them. Hold one end in a four-jaw chuck with the joint on the axis. Rough "
            "the outside to Ø{} and the collars to Ø{}, with {} to spare on each face; turn it end for end "
            "for the rest.",
            *(outline.diameter + _STOCK, outline.collar_diameter + _STOCK, _STOCK / 2),
        ),
    ]
    if grooves := shell.dovetails:
        steps += [
            say(
                "Bore it to Ø{}, with a coarse feed. Cut the ring grooves {} deep with a grooving tool, and "
                "undercut their flanks with a tool ground to 60°.",
                *(shell.raw_bore, grooves.depth),
            ),
            say(
                "Part the halves. Tilt each by 45° on the mill, and cut the straight grooves, where the "
                "sheet has them, with a slot drill of Ø{} from one ring groove to the other.",
                grooves.key_width,
            ),
        ]
    else:
        steps.append(say("Rough the bore to Ø{}.", round_down(shell.bore - _STOCK)))
    return Chapter(say("Shells: roughing"), steps)


def lining_chapters(board: Board[Any], shell: Shell) -> list[Chapter]:
    say, job = board.say, board.design.job
    if not shell.lining:
        return []
    assert isinstance(job, GradedJob)
    etching = [
        say("Cast iron takes tin badly: blast it with grit, and use a tinning paste that is made for iron.")
    ]
    steps = [
        say(
            "Degrease the halves. All must be dry, as hot metal spits on water. Wear a visor, and draw off "
            "the fumes."
        ),
        *(etching if shell.metal.name == "grey cast iron" else []),
        say(
            "Tin the raw bore and its grooves at about {}, until the tin wets all of it. Mask the outside.",
            (_TINNING, "°C"),
        ),
        say(
            "Clamp the halves together with two separators of steel, {} thick and smoked, in the joint. "
            "They reach in to a smoked mandrel of Ø{}. Stand all upright on a plate, seal it with damming "
            "putty, and build a rim {} high on top as a riser.",
            *(1, lining.mandrel_diameter(shell).value, round_to(0.15 * shell.outline.length, 5)),
        ),
        say(
            "Preheat shells and mandrel to between {} and {}. Melt {} of {}, skim it, and pour both halves "
            "in one go at {}.",
            *((each, "°C") for each in _PREHEAT),
            *(
                say.mass(lining.metal_to_melt(shell).value),
                shell.white_metal.grade,
                (job.lining_grade.pouring, "°C"),
            ),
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
    return [
        say(
            "Set-up 3, lathe. Clean the joint faces, and hold the halves together with clamping rings "
            "beyond the collars, joint on the axis. In one setting, turn the outside to Ø{} {}, face "
            "between the collars to suit the seat, and bore to Ø{} {}. Then move a ring to the seat, and "
            "finish collars and ends.",
            say.number(outline.diameter),
            say.limits(outline.diameter, fits.shell),
            say.number(shell.bore),
            say.limits(shell.bore, fits.bore),
        ),
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(shell.bore, fits.shaft),
        ),
        say(
            "Scrape or mill the oil pockets at the joint, {} deep and {} long, and round their edges into "
            "the bore.",
            *(shell.pockets.depth, shell.pockets.length),
        ),
    ]


def plate_chapters(board: Board[Any], plate: SolePlate | None) -> list[Chapter]:
    say = board.say
    if not plate:
        return []
    steps = [
        say(
            "One set-up, mill. Lay the plate on three points without strain. Face pads and bosses, drill "
            "the anchor holes Ø{}, and mill the slots {} wide into the pockets.",
            *(plate.seats.anchor_hole, plate.seats.slot_width),
        )
    ]
    if plate.noses:
        steps.append(
            say("Swing it by 1:20 and face the noses. Mill the wedges from bar, and fit them on the bearing.")
        )
    return [Chapter(say("Sole plate"), steps)]


def mounting(board: Board[Any], foot: Foot, plate: SolePlate | None) -> Chapter:
    say, values = board.say, board.design.values
    slope = values["permissible_slope"]
    bedding = say(
        "Level the sole plate on packing, and grout it or bed it on its whole underside. Keep the bolts' "
        "pockets free. Tighten the anchors when the grout is hard."
    )
    steps = [
        say(
            "Stop the drive, secure it against starting, and prop the shaft. Polish the journal, and remove "
            "any burrs."
        ),
        *([bedding] if plate else []),
        say(
            "Set the base on a flat, clean seating. Shim it under the whole sole until its seat is at the "
            "shaft's height, which you take at the neighbouring bearings. Shift it in its slots, which are "
            "{} long.",
            foot.slot_length,
        ),
        say(
            "Align it so that the shaft slopes by under {} mm in 1 m against the bore, with the belts on. "
            "That is {} over the shell's length. Check at both ends with a feeler gauge, above and at the "
            "sides.",
            say.number(round_down(1000 * slope, 0.01)),
            say.fine(round_down(slope * values["shell_length"], 0.001)),
        ),
        say(
            "Tighten the foot bolts to {}, and check the alignment again.",
            (values["foot_bolt_torque"], "N·m"),
        ),
    ]
    if plate and plate.noses:
        steps.append(say("Drive both wedges until they sit tight."))
    steps.append(
        say(
            "The bearing does not locate the shaft along its axis. That needs set collars at one bearing of "
            "the line."
        )
    )
    return Chapter(say("Mounting and aligning"), steps)


def running(board: Board[Any], shell: Shell, fits: Fits) -> list[Chapter]:
    say, design = board.say, board.design
    oil = say("Use a plain mineral oil of ISO VG {}.", say.number(oil_grade(design)))
    if not design.job.speed:
        oil += " " + say("No speed was given, so that oil has not been checked for this bearing.")
    expected = design.checks.get("oil_temperature")
    warmth = say(
        "Stop if the oil passes {}, or keeps rising after two hours: look for a tight spot.",
        (HOTTEST_OIL, "°C"),
    )
    if expected and expected.solved and not expected.waived:
        warmth += " " + say(
            "Under the checked load it should settle at about {}.", (round(expected.value), "°C")
        )
    worn = round_down(max(worn_clearance(shell.bore), 1.5 * fits.greatest_clearance), 0.01)
    cure = "reline the shells" if shell.lining else "make new shells"
    first = [
        oil,
        say(
            "Turn the shaft by hand. Then run it for an hour with slack belts, and add the load in three "
            "steps of an hour each."
        ),
        warmth,
        say(
            "Change the oil after the first day, again after a month, and then once a year. Look at the "
            "level each week."
        ),
    ]
    later = [
        say(
            "Once a year, measure the clearance with a lead wire or by lifting the shaft against a dial. "
            "New, it is {} to {}. At {}, or when the running face cracks or wipes, {}.",
            *(say.fine(fits.least_clearance), say.fine(fits.greatest_clearance), say.fine(worn), say(cure)),
        ),
        say(
            "Until then, make up for the shaft's sinking with shims under the foot. Do not file the joints "
            "to take up wear: the shells would come loose in their seat."
        ),
    ]
    return [Chapter(say("Running in"), first), Chapter(say("Wear"), later)]
