"""What many sheets mark alike: points for leaders, roughness, cutting planes, notes, the parts list."""

import cmath
import math
from collections.abc import Iterable
from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.blocks import Note, table
from lagergeo.engine.drawing.drafting.elements import Element
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.modelling.moulding import least_as_cast
from lagergeo.engine.modelling.part import items

# Roughness Ra in µm.
RUNNING, FITTED, MACHINED, PLAIN = 0.8, 1.6, 3.2, 6.3


def both_sides(x: float, *heights: float) -> list[complex]:
    return [complex(side * x, height) for height in heights for side in (1, -1)]


def on_circle(centre: complex, radius: float, angles: Iterable[float]) -> list[complex]:
    return [centre + cmath.rect(radius, math.radians(angle)) for angle in angles]


def round_hole(centre: complex, diameter: float) -> list[complex]:
    return on_circle(centre, diameter / 2, range(45, 360, 90))


def corners(length: float, width: float, radius: float, middle: complex = 0) -> list[complex]:
    """The centres of the arcs of a rounded rectangle."""
    y = width / 2 - radius
    return [middle + centre for centre in both_sides(length / 2 - radius, y, -y)]


def mark_sections(plan: Figure, plane: CuttingPlane) -> None:
    """A-A across the shaft and B-B along it."""
    half = [complex(plan.box.right, -plane.at(plan.box.right))]
    if plane.step < math.inf:
        half[:0] = [complex(plane.step, -plane.nearness), complex(plane.step, -plane.outer_nearness)]
    plan.cutting_plane("A", [*(-point.conjugate() for point in reversed(half)), *half], 1j)
    plan.cutting_plane("B", [-1j, 1j], 1)


def casting_notes(board: Board[Any], part: str) -> list[Note]:
    wall = board.part(part).bodies[0].thinnest_wall.size
    return [
        board.note(
            "The thinnest wall is {}, or {} with the casting's tolerance against it.",
            wall,
            least_as_cast(wall),
        ),
        board.note(
            "Casting tolerances ISO 8062 CT11. The drawing shows the finished part, without allowances or "
            "draft. Stress-relieve it before machining."
        ),
        board.note(
            "Unmarked faces stay as cast; holes and their seats Ra {}. Break sharp edges.",
            board.say.number(PLAIN),
        ),
    ]


def parts_list(board: Board[Any]) -> list[Element]:
    say = board.say
    rows = [[Note(say(each)) for each in ("Item", "Qty", "Name", "Designation", "Material", "kg each")]]
    for number, body, quantity in items(board.parts):
        mass = say.mass(body.mass).removesuffix(" kg")
        cells = [
            str(number),
            str(quantity),
            say(body.title),
            say.phrase(body.ordered),
            say(body.material.name),
            mass,
        ]
        rows.append([Note(cell) for cell in cells])
    return table(rows, right_aligned=(0, 1, 5), widest=3)
