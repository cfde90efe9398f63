"""The picture of what is measured for a relining: a pair of old shells with the white metal melted out."""

from dataclasses import replace
from pathlib import Path

from cadquery import Vector
from measuring.picture import beside, save

import lagergeo
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import FRONT, LEFT
from lagergeo.engine.modelling.part import Body, Hatching, Part
from lagergeo.engine.modelling.shapes import centred, rod_y
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.reading.drafting import read_drafting
from lagergeo.products.components.shell.sizes import Dovetails, Outline
from lagergeo.products.components.shell.solids import upper_half

SHAFT, RAW_BORE, OUTSIDE, LENGTH, SHIMS, ANCHORS = 50, 62, 84, 100, 3, 4
SCALE = 0.7


def board() -> Board:
    design = lagergeo.design(SHAFT, product="relining", set={"raw_bore": RAW_BORE})
    shell = replace(
        design.sizes.shell,
        outline=Outline(LENGTH, OUTSIDE, 64, 96, 8, 1),
        dovetails=Dovetails(ANCHORS, 12, 2.3, ((-34,), (0,), (34,))),
    )
    upper = upper_half(shell, 0).back.translate(Vector(0, 0, SHIMS / 2))
    shapes = {
        "upper": (upper, Hatching(45)),
        "lower": (upper.rotate((0, 0, 0), (0, 1, 0), 180), Hatching(135)),
        "shaft": (rod_y(SHAFT, 0, 0, centred(LENGTH + 24)), Hatching(45, 0.6)),
    }
    parts = [
        Part(name, (Body(name, shape, shell.metal, Phrase(""), hatching),), fastener=name == "shaft")
        for name, (shape, hatching) in shapes.items()
    ]
    return Board(design, parts, read_drafting({}), 8)


def draw(path: Path) -> None:
    drawn = board()
    pieces, projector = drawn.pieces(), drawn.projector
    end = drawn.figure(projector.outside(pieces, FRONT), SCALE)
    along = drawn.figure(projector.section(pieces, LEFT, CuttingPlane()), SCALE)
    end.axes(x=0, y=0)
    along.axes(y=0)
    raw = (RAW_BORE + SHIMS) / 2
    for figure, side, span, name in (
        (end, "right", centred(SHIMS), "shim_thickness"),
        (along, "left", centred(SHAFT), "shaft"),
        (along, "left", centred(2 * raw), "raw_bore"),
        (along, "left", centred(OUTSIDE + SHIMS), "shell_outer_diameter"),
        (along, "top", centred(LENGTH), "shell_length"),
        (along, "right", (raw, raw + ANCHORS), "dovetail_depth"),
    ):
        figure.dimension(side, span, wording=name)
    save(beside(end.drawn(), along.drawn()), path)
