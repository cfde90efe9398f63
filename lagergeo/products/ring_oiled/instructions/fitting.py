"""From the bench to the running shaft."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.instructions import using
from lagergeo.products.components.lifting import HEAVY
from lagergeo.products.ring_oiled.sizes import Sizes


def on_the_shaft(board: Board[Sizes]) -> list[Chapter]:
    s = board.sizes
    return [
        _bench(board),
        _mounting(board),
        _closing(board),
        using.running_in(board),
        using.wear(board, s.shell, s.fits),
    ]


def _bench(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Bolt the shells into the housing, and measure the bore at both ends. The seat may close it a "
            "little: scrape it until it is within its limits, and a blued mandrel bears along the lower "
            "shell's whole length."
        ),
    ]
    if s.base.seats.form == "stud":
        steps.append(say("Screw the studs home with a thread sealant."))
    else:
        steps.append(say("Put the lid bolts into the base before it is mounted."))
    masses = [sum(body.mass for body in board.part(name).bodies) for name in ("base", "lid", "lower-shell")]
    if max(masses) > HEAVY:
        steps.append(say("The base weighs {}, the lid {}, and a shell {}.", *map(say.mass, masses)))
        if s.lid.eyes:
            steps.append(
                say(
                    "The lid's two eyebolts lift the lid, or the closed bearing, but never the shaft. Keep "
                    "the slings within 45° of upright."
                )
            )
        if s.base.eyes:
            steps.append(
                say(
                    "To lift the base alone, screw eyebolts into the two holes in its joint, and take them "
                    "out after."
                )
            )
        steps.append(say("Sling a part that has no eyebolts through its openings, with a soft sling."))
    if s.plate and (mass := board.part("sole-plate").bodies[0].mass) > HEAVY:
        wording = "The sole plate weighs {}. Sling it round both ends, also when the base stands on it."
        steps.append(say(wording, say.mass(mass)))
    return Chapter(say("On the bench"), steps)


def _mounting(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    shell = say(
        "Oil the lower shell, lay it on the journal, and roll it round into its seat. To change it later, "
        "lift the shaft by a hair, open the ring, and roll it out the same way."
    )
    steps = [
        *using.setting(board, s.support),
        shell,
        *using.aligning(board, s.support),
    ]
    return Chapter(say("Mounting and aligning"), steps)


def _closing(board: Board[Sizes]) -> Chapter:
    s, say, values = board.sizes, board.say, board.design.values
    steps = [
        say(
            "Pass the ring's halves round shaft and shell, through the cut-outs. Screw each joint together "
            "at the top."
        ),
        say(
            "Put on the upper shell with its pin towards the lid's hole. The ring must turn freely, with "
            "about {} under the noses that skim its oil.",
            round(values["nose_gap"], 1),
        ),
        say(
            "Wipe a film of sealant that does not harden on the joint, outside the seat. Use no gasket and "
            "no shim there. Lower the lid, tighten its nuts in turn to {}, and lock them.",
            (values["lid_bolt_torque"], "N·m"),
        ),
        say(
            "With the shaft at rest, take out the upper plug. Pour about {} l of oil through the window, up "
            "to the middle of the sight glass; more runs out at the plug's hole. Put the plug back. At the "
            "first start, see through the window that each ring turns and brings up oil, and then put the "
            "cover on.",
            say.number(float(f"{s.oil_quantity:.2g}")),
        ),
    ]
    return Chapter(say("Closing and filling"), steps)
