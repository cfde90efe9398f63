"""How a wall bracket, pedestal, ceiling frame or wall box is machined and put up."""

from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.products.components.lifting import HEAVY
from lagergeo.products.components.support import job
from lagergeo.products.components.support.sizes import Stand

_GAP = 20
"""Round a wall box, for the mortar."""


def machining(board: Board[Any], stand: Stand) -> list[str]:
    say, table, steps = board.say, stand.table, []
    if anchors := stand.anchors:
        steps.append(
            say(
                "Set-up 1, mill. Clamp it by the web without strain. Face the flanges that bear on the "
                "building in one plane, drill the anchor holes Ø{}, and spot-face the seats of their nuts.",
                anchors.hole,
            )
        )
    wording = {
        job.BRACKET: "Set-up 2, mill. Bolt it to an angle plate by its anchor holes, and prop its tip.",
        job.PEDESTAL: "Set-up 2, mill. Bolt it down by its anchor holes.",
        job.CEILING_FRAME: "Set-up 2, mill. Lay it on its side, with its flanges against an angle plate.",
        job.WALL_BOX: "One set-up, horizontal mill. Stand it on its bed, and work through the opening with "
        "an angle head, or slot and file by hand.",
    }[stand.name]
    facing = say(
        "Face the pad, and mill the slots {} wide. Face the table's underside beside them with a T-slot "
        "cutter or a file, until the table is {} thick and the bolts' heads lie flat.",
        *(table.seats.slot_width, table.thickness),
    )
    return [*steps, f"{say(wording)} {facing}"]


def setting(board: Board[Any], stand: Stand) -> list[str]:
    """The steps from the bare building to the base in its place."""
    say, values, mass = board.say, board.design.values, board.part(stand.name).bodies[0].mass
    bolting = say(
        "Drop the T-head bolts into the table's slots, turn their heads across, and bolt the base on "
        "loosely. It cannot be lifted over them once the support is under the shaft."
    )
    if mass > HEAVY:
        bolting += " " + say("The support weighs {}: lift it with a sling round its table.", say.mass(mass))
    steps = [say("Have a builder judge whether the wall, floor or ceiling carries the load."), bolting]
    if not (anchors := stand.anchors):
        length, height = stand.extent
        return [
            *steps,
            say(
                "Open the wall {} wide and {} high, with its sill {} under the shaft's axis. The box is "
                "closed: set it before the shaft is laid, or slide it over the shaft's end.",
                *(round(length) + 2 * _GAP, round(height) + 2 * _GAP, stand.reach + _GAP),
            ),
            say(
                "Level it on packing, about 1 mm too low, as shims can only raise the base. Bed it in cement "
                "mortar, and build up tightly over both ears, along the sides and round the arch. Put no "
                "load on it until the mortar is hard."
            ),
        ]
    one, other = stand.shape.flanges
    spacing = abs(one.at - other.at)
    placing = {
        job.BRACKET: say(
            "Drill Ø{} through the wall: two holes {} apart and {} under the shaft's axis, and one {} below "
            "their middle. Raise the bracket along the wall until the base lies under the shaft. Put the "
            "anchors through from behind, with the long sides of their back plates upright. Bed flanges and "
            "plates in mortar, and grout the holes.",
            *(anchors.hole, anchors.pitch, stand.table.centre_height - one.at.imag, spacing),
        ),
        job.PEDESTAL: say(
            "Make holes for four anchors, {} apart across the shaft and {} along it. Tilt the pedestal to "
            "pass it under the shaft, or set it before the shaft is laid. Stand it on packing, set the "
            "anchors through it, and grout it. Ask the anchors' maker for their depth.",
            *(spacing, anchors.pitch),
        ),
        job.CEILING_FRAME: say(
            "Drill four holes Ø{} through the beams, {} apart across the shaft and {} along it. Raise the "
            "frame round the shaft from below. Put the anchors through from above, with the long sides of "
            "their back plates across the shaft. Use no wood screws: the whole line hangs on these bolts.",
            *(anchors.hole, spacing, anchors.pitch),
        ),
    }[stand.name]
    return [
        *steps,
        placing,
        say(
            "Level the table about 1 mm too low, as shims can only raise the base. Tighten the anchors to {} "
            "when any mortar is hard, and again after a month, and secure the nuts. The checked load pulls "
            "one with up to {}.",
            *((values["anchor_torque"], "N·m"), (values["anchor_pull"], "N")),
        ),
    ]
