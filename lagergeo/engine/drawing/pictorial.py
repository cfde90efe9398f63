"""The isometric view of a part, and the exploded one of the assembly."""

from collections.abc import Collection, Sequence
from typing import Any

from cadquery import Compound, Location, Shape

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.elements import PICTORIAL, box_round
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.curves import Curve, View, length
from lagergeo.engine.drawing.views.isometric import isometric_curves
from lagergeo.engine.modelling.part import Part, items
from lagergeo.engine.modelling.shapes import rough_size

_PART_ON_PAPER, _EXPLODED_ON_PAPER = 55, 190
_SPREAD = 2.2
"""On paper nobody can turn the model, so the parts lie further apart than in the report."""


def isometric(board: Board[Any], part: Part, from_below: bool) -> Figure:
    shapes = [body.meshed for body in part.bodies]
    return _figure(board, shapes, from_below, _PART_ON_PAPER, "Isometric view")[0]


def exploded(board: Board[Any], with_balloons: Collection[str]) -> Figure:
    """`with_balloons` are the bodies that no other view shows."""
    shapes = [
        Compound.makeCompound(
            [
                body.meshed.moved(Location(*(_SPREAD * each for each in part.away)) * place)
                for place in part.places
            ]
        )
        for part in board.parts
        for body in part.bodies
    ]
    figure, seen = _figure(board, shapes, False, _EXPLODED_ON_PAPER, "Exploded view")
    for item, curves in zip(items(board.parts), seen, strict=True):
        if item.body.name in with_balloons and curves:
            figure.balloon([each.at(0.5) for each in sorted(curves, key=length)[-6:]], item.number, "arrow")
    return figure


def _figure(
    board: Board[Any], shapes: Sequence[Shape], from_below: bool, on_paper: float, heading: str
) -> tuple[Figure, list[list[Curve]]]:
    seen = isometric_curves(shapes, from_below, 0.04 * rough_size(Compound.makeCompound(shapes)) / on_paper)
    curves = tuple(curve for each in seen for curve in each)
    box = box_round(point for curve in curves for point in curve.points())
    figure = board.figure(View(curves), on_paper / max(box.width, box.height), board.say(heading))
    figure.layer = PICTORIAL
    return figure, seen
