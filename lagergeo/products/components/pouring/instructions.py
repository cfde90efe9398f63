"""The chapters of the instructions on pouring white metal."""

from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.grades import GradedJob
from lagergeo.products.components.pouring.sizes import Pouring
from lagergeo.products.components.pouring.sizing import PREHEAT, TINNING

_MOST_BY_HAND = 25
"""In kg, for both halves."""


def safety_chapter(board: Board[Any]) -> Chapter:
    """It stands before the first step that takes heat."""
    say, job = board.say, board.design.job
    assert isinstance(job, GradedJob)
    steps = [
        say(
            "One drop of water or oil throws molten metal out of the mould. Halves, tools, ladle and ingots "
            "must be dry and warm before they meet it. Work over dry sand, and not over bare concrete."
        ),
        say("Wear a visor, leather gloves and apron, closed boots, and cotton or wool."),
        say(
            "This alloy is mostly lead. Its fumes and dust are poisonous."
            if job.is_lead_lined
            else "White metal holds antimony, and old metal is often mostly lead. Their fumes and dust are "
            "poisonous."
        )
        + " "
        + say(
            "Draw the fumes off or work in the open, wear a P3 or P100 mask, and never overheat the pot. Do "
            "not eat or smoke there, wash afterwards, and dispose of dross and chips as hazardous waste."
        ),
    ]
    return Chapter(say("Safety with molten metal"), steps)


def pouring_chapter(board: Board[Any], pouring: Pouring) -> Chapter:
    """From the clean raw bore to the rough lining, which is then to be bored."""
    steps = [*_preparing(board, pouring), *_closing(board, pouring), *_filling(board, pouring)]
    return Chapter(board.say("Pouring"), [*steps, *_opening(board, pouring)])


def _preparing(board: Board[Any], pouring: Pouring) -> list[str]:
    say = board.say
    steps = [
        say(
            "Make the mandrel, both dams and two separators to their sheets, and try them in the cold "
            "halves. Smoke them with a sooty flame, pins and gates too, so that no metal sticks to them."
        ),
        say(
            "Degrease the halves, and heat them until no more oil sweats out. Stop the oil hole, and all "
            "else that leads out of the raw bore, with damming putty that is made for white metal. Leave "
            "key holes and dovetails open: they hold the lining."
        ),
    ]
    if pouring.halves.tinned:
        steps.append(
            say(
                "Cast iron takes tin badly: blast it with grit before any putty goes in, and use a tinning "
                "paste that is made for iron. Mask the outside and the end faces. Flux the raw bore and its "
                "grooves, and tin them at about {} until the tin wets all of it. Tin dulls as it waits, so "
                "have the tools hot and the metal melting by now. But never pour before the putty is dry.",
                (TINNING, "°C"),
            )
        )
    return steps


def _closing(board: Board[Any], pouring: Pouring) -> list[str]:
    say = board.say
    return [
        say(
            "Lay the separators, {} thick, in the joint, and bolt the halves together loosely through them."
            if pouring.halves.holes
            else "Lay the separators, {} thick, in the joint, and clamp the halves together loosely.",
            pouring.separator_thickness,
        ),
        say(
            "Stand the mandrel, Ø{}, in the lower dam on a level steel plate. Set the halves on end over it, "
            "with two of the dam's pins in each. Push the separators against the mandrel, and tighten the "
            "halves.",
            pouring.mandrel.diameter,
        ),
        say(
            "Put on the upper dam with its bar along the joint, and clamp all down. Seal the joints and the "
            "lower dam from outside with putty, and form a low funnel of it round each gate."
        ),
    ]


def _filling(board: Board[Any], pouring: Pouring) -> list[str]:
    say, melt = board.say, pouring.melt
    heavy = "This is too much to pour by hand. Use a hoist and a geared ladle, or go to a relining works."
    return [
        *([say(heavy)] if melt.mass > _MOST_BY_HAND else []),
        say(
            "Preheat all to between {} and {}, and keep it there until the putty is quite dry.",
            *((each, "°C") for each in PREHEAT),
        ),
        say(
            "Meanwhile melt {} of new {} in an iron pot, and bring it to {} by a thermometer. Stir it from "
            "the bottom, and skim it.",
            *(say.mass(melt.mass), melt.alloy.grade, (melt.pouring, "°C")),
        ),
        say(
            "Fill each half through its gate in one unbroken stream, up to the top of the dam. Pour at one "
            "end of the gate, so that the air leaves at the other. The ladle must hold enough for a half."
        ),
        say(
            "Cool from below and from outside with air, never with water. Keep the gates liquid to the last "
            "with a flame, and top them up as they sink. Move nothing until all is well below {}, where the "
            "alloy sets.",
            (melt.melting, "°C"),
        ),
    ]


def _opening(board: Board[Any], pouring: Pouring) -> list[str]:
    say = board.say
    return [
        say(
            "When it is cold, take off the dams and part the halves. Saw off the risers, and dress ends and "
            "joint faces flush. The pins leave small blind holes in the ends, which do no harm."
        ),
        say(
            "Test the bond: a half that hangs free must ring when struck, and a dye penetrant must show no "
            "line behind the lining. If it fails, melt it out and begin again."
            if pouring.halves.tinned
            else "The lining shrinks as it cools. Peen it into its anchors with light blows, from the middle "
            "outwards, until it sounds solid everywhere. If it has cracks or folds, melt it out and begin "
            "again."
        ),
    ]
