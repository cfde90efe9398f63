"""`report.html`: all that is known of one bearing, for reading, printing and signing."""

import base64
from collections.abc import Mapping, Sequence
from typing import Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.compass import compass_of
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.modelling.part import Part, Piece, items, pieces_of
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.release import version
from lagergeo.engine.writing.pages.rendering import render, viewer
from lagergeo.engine.writing.pages.sheet import sheet_svg


def report(
    design: Design,
    drafting: Drafting,
    parts: Sequence[Part],
    tools: Sequence[Part],
    assembly: Sheet,
    meshes: Mapping[str, Mapping[str, bytes]],
    charts: Sequence[Chart],
    pictures: Mapping[str, bytes],
) -> str:
    """`meshes` holds each piece's arrays by their names in the viewer; `pictures` are PNG files by part."""
    say = Language(drafting.lang, drafting.units)
    product, pieces = design.job.product, {piece.name: piece for piece in pieces_of(parts)}
    workshop = product.workshop()

    def capacity(job: Job, direction: float) -> Capacity:
        return workshop.capacity(job, design.sizes, direction)

    return render(
        "report.html",
        say,
        product,
        design=design,
        drafting=drafting,
        items=items(parts),
        tools=items(tools),
        sheet=sheet_svg(assembly),
        charts=charts,
        footings=workshop.footings(design.job, design.sizes),
        version=version(),
        compass=compass_of(design, capacity, drafting.units),
        summary=product.summary(design.job, design.sizes),
        pictures={part: base64.b64encode(data).decode() for part, data in pictures.items()},
        model=[viewer_piece(pieces[name], arrays) for name, arrays in meshes.items()],
        viewer=viewer(),
    )


def viewer_piece(piece: Piece, arrays: Mapping[str, bytes]) -> dict[str, Any]:
    return {
        "name": piece.name,
        "color": piece.body.material.colour,
        "away": piece.part.away,
        **{key: base64.b64encode(data).decode() for key, data in arrays.items()},
    }
