"""On the shaft: mounting, aligning, running in, and wear."""

from typing import Any

from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.duty_notes import oil_grade
from lagergeo.products.components.film.heat import HOTTEST_OIL
from lagergeo.products.components.fits import Fits, worn_clearance
from lagergeo.products.components.instructions import stands
from lagergeo.products.components.lubrication import LubricatedJob
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.components.support.hook import Support

_SIDE_UNCHECKED = "A pull to the side, as of a belt, has not been checked: report.html shows what it may be."
_FIRST_HOURS = (
    "Turn the shaft by hand. Then run it for an hour with slack belts, and add the load in three "
    "steps of an hour each."
)


def ready(board: Board[Any]) -> str:
    return board.say(
        "Stop the drive, and secure it against starting. Prop the shaft at the height that the neighbouring "
        "bearings give. Polish the journal, and remove any burrs."
    )


def setting(board: Board[Any], support: Support) -> list[str]:
    """The steps up to the base in its place. A base cannot be pushed under a shaft from the side."""
    say = board.say
    if support.stand:
        return [ready(board), *stands.setting(board, support.stand)]
    if support.plate:
        place = say(
            "Put the T-head bolts into the sole plate, and bolt the base to it loosely. Raise both under "
            "the shaft beside their place, and slide them along it. Level the plate on packing, about 1 mm "
            "too low, as shims can only raise the base. Set the anchors through it, and grout it or bed it "
            "on its underside. Keep the bolts' pockets free, and tighten the anchors when the grout is hard. "
            "Their depth and torque depend on the ground: ask their maker."
        )
    else:
        place = say(
            "Raise the base under the shaft beside its seating, slide it along the shaft onto that, and put "
            "the foot bolts in last. If they stand fast in the seating, the shaft must be lifted by as much "
            "as they project."
        )
    return [ready(board), place]


def aligning(board: Board[Any], support: Support) -> list[str]:
    """With the lower shell in its seat."""
    say, values = board.say, board.design.values
    foot, bolt, noses = support.block.foot, support.block.bolts.thread, support.noses
    slope, travel = values["permissible_slope"], (foot.slot_length - bolt.diameter) / 2
    if noses:
        travel = min(travel, noses.shift)
    flat = max(0, (foot.bolt_spacing - foot.pedestal.length - bolt.washer_diameter) / 2 - foot.fillet)
    shifting = say(
        "Shim the base under its whole sole until the shell takes the shaft off its prop, and take the prop "
        "away. The base may shift by {} to each side.",
        round_down(travel),
    )
    if flat < travel:
        shifting += " " + say("If a washer then rides on the fillet, grind its edge away.")
    return [
        shifting,
        say(
            "Lay on the upper shell and the lid, and do up all nuts lightly. Then put the belts on, and tap "
            "and shim the base until the blued shaft marks the loaded shell along its whole length. The "
            "shaft may slope by under {} mm in 1 m against the bore, which is {} over the shell's length.",
            say.number(round_down(1000 * slope, 0.01)),
            say.fine(round_down(slope * values["shell_length"], 0.001), at_most=True),
        ),
        say(
            "Tighten the foot bolts to {}, and check the alignment again. Slacken the belts before you open "
            "the bearing.",
            (values["foot_bolt_torque"], "N·m"),
        ),
        *([say("Fit both wedges, and drive them until they sit tight.")] if noses else []),
        say(
            "The bearing does not locate the shaft along its axis. That needs set collars at one bearing of "
            "the line."
        ),
    ]


def running_in(board: Board[Any]) -> Chapter:
    say, design = board.say, board.design
    assert design.scope
    grade, values = oil_grade(design), design.values
    oil = [say("Use a plain mineral oil of ISO VG {}.", say.number(grade))]
    if design.job.speed:
        oil.append(say.phrase(verdict.checked_for(design.scope)))
        if values[verdict.PERMISSIBLE_OIL] != grade:
            needed = say.number(values[verdict.PERMISSIBLE_OIL]), (values[verdict.PERMISSIBLE_LOAD], "N")
            oil.append(say("A greater load needs a thicker oil: ISO VG {} for the permissible {}.", *needed))
    else:
        oil.append(say("No speed was given, so that oil has not been checked for this bearing."))
    if design.job.load_direction is None:
        oil.append(say(_SIDE_UNCHECKED))
    expected = design.checks.get("oil_temperature")
    warmth = say(
        "Stop if the oil passes {}, or keeps rising after two hours: look for a tight spot.",
        (HOTTEST_OIL, "°C"),
    )
    if expected and expected.solved and not expected.waived:
        warmth += " " + say(
            "Under the checked load it should settle at about {}.", (round(expected.value), "°C")
        )
    steps = [
        " ".join(oil),
        say(_FIRST_HOURS),
        warmth,
        say(
            "Change the oil after the first day, again after a month, and then once a year. Look at the "
            "level each week."
        ),
    ]
    return Chapter(say("Running in"), steps)


def running_in_without_film(board: Board[Any]) -> Chapter:
    """For grease or drip oil."""
    say, design = board.say, board.design
    assert design.scope and isinstance(design.job, LubricatedJob)
    if design.job.lubricant == "grease":
        feeding = say(
            "Fill the cup with a lithium grease of NLGI class 2, and screw it down until grease shows at "
            "both ends. Give it a turn before each start, and every four hours of running."
        )
    else:
        feeding = say(
            "Fill the oiler with a plain mineral oil of ISO VG {}, and open it before each start. Begin with "
            "ten drops a minute, and later give so few that oil just shows at both ends. The oil is lost: "
            "put a tray under the bearing.",
            say.number(oil_grade(design)),
        )
    checked = [say.phrase(verdict.checked_for(design.scope))]
    if design.job.load_direction is None:
        checked.append(say(_SIDE_UNCHECKED))
    steps = [
        feeding,
        " ".join(checked),
        say(_FIRST_HOURS),
        say(
            "The shaft does not float, so the bearing runs warmer than one with a ring. Stop if it passes "
            "{}, or keeps rising after two hours: look for a tight spot.",
            (HOTTEST_OIL, "°C"),
        ),
    ]
    return Chapter(say("Running in"), steps)


def wear(board: Board[Any], shell: Shell, fits: Fits) -> Chapter:
    say = board.say
    worn = round_down(max(worn_clearance(shell.bore), 1.5 * fits.greatest_clearance), 0.01)
    cure = "reline the shells" if shell.lining else "make new shells"
    steps = [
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
    if shell.lining:
        steps.append(
            say(
                "To reline, melt out the old metal, and dam the slots and slits with putty. Line as before, "
                "but leave the outside as it is: only bore, and cut the openings and pockets again."
            )
        )
    return Chapter(say("Wear"), steps)
