"""A relining on the table drawing of a series, with letters for its dimensions."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.layout import MainViews
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.relining.sizes import Sizes

_ON_PAPER = 60
_SIDES: dict[str, Side] = {"d": "left", "D": "left", "A": "right", "L": "top"}


def table_row(s: Sizes) -> TableRow:
    shell, melt = s.shell, s.pouring.melt
    return TableRow(
        {"d": shell.bore, "D": shell.raw_bore, "A": shell.outline.diameter, "L": shell.outline.length},
        {
            "Mandrel": f"Ø{s.pouring.mandrel.diameter:g}",
            "Alloy": melt.alloy.grade,
            "To melt": f"{1000 * melt.mass:.0f} g",
        },
    )


def table_views(board: Board[Sizes]) -> TableViews:
    outline, pieces = board.sizes.shell.outline, board.pieces()
    scale = scale_for(max(outline.length, outline.diameter), _ON_PAPER)
    front = board.figure(board.projector.outside(pieces, FRONT), scale)
    along = board.figure(board.projector.section(pieces, LEFT, CuttingPlane()), scale)
    for figure in (front, along):
        figure.axes(x=0, y=0)
    names = board.design.job.product.series.letters
    for letter, size in table_row(board.sizes).sizes.items():
        along.dimension(
            _SIDES[letter], centred(size), names[letter], wording="L" if letter == "L" else f"Ø{letter}"
        )
    return TableViews(MainViews(front.drawn(), along.drawn()), scale)
