"""The solids that drills, slot drills and taps take out."""

from cadquery import Solid

from lagergeo.engine.modelling.outline import Corner
from lagergeo.engine.modelling.shapes import block, centred, turned_about_z
from lagergeo.products.components.holes import POINT, BlindHole, Dowels
from lagergeo.products.components.lifting import Eyes


def blind_hole(hole: BlindHole, x: float, y: float, face: float) -> Solid:
    """Drilled downwards from a face at this height. Its point lies as deep as the real drill's."""
    radius, tip = hole.diameter / 2, face - hole.drilled - POINT * hole.drill
    outline = [
        Corner(0, tip),
        Corner(radius, tip + POINT * hole.diameter),
        Corner(radius, face + 1),
        Corner(0, face + 1),
    ]
    return turned_about_z(outline, x, y)


def dowel_holes(dowels: Dowels | None, joint: float) -> list[Solid]:
    return [blind_hole(dowels.hole, x, y, joint) for x, y in dowels.places] if dowels else []


def dowel_slots(dowels: Dowels | None, joint: float) -> list[Solid]:
    if not dowels:
        return []
    width, heights = dowels.hole.diameter, (joint - 1, joint + dowels.slot_depth)
    return [
        block(centred(dowels.slot_length, x), centred(width, y), heights, width / 2) for x, y in dowels.places
    ]


def eye_holes(eyes: Eyes | None, axis: float) -> list[Solid]:
    return [blind_hole(eyes.hole, x, y, axis + eyes.seat) for x, y in eyes.places] if eyes else []
