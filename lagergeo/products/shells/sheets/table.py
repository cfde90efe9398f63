"""Spare shells on the table drawing of a series, with letters for their dimensions."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.layout import MainViews
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.shells.sheets.assembly import across_view, along_view
from lagergeo.products.shells.sheets.outside import mark_seat, widths
from lagergeo.products.shells.sizes import Sizes

_WIDTH_ON_PAPER = 45


def table_row(s: Sizes) -> TableRow:
    sizes = {"d": s.shell.bore, "D": s.outside.back.width, "L": s.layout.length, "B": s.layout.seat_width}
    if s.outside.collar:
        sizes |= {"K": s.outside.collar.width, "C": s.layout.collar_width}
    return TableRow(sizes, {"Fit": f"{s.fits.bore.label}/{s.fits.shaft.grade}"})


def table_views(board: Board[Sizes]) -> TableViews:
    s, layout = board.sizes, board.sizes.layout
    letters = {name: letter for letter, name in board.design.job.product.series.letters.items()}
    scale = scale_for(s.outside.widest, _WIDTH_ON_PAPER)
    across, along = board.figure(across_view(board), scale), board.figure(along_view(board), scale)
    across.axes(x=0, y=0)
    along.axes(y=0)
    mark_seat(s, along, (along.box.bottom, along.box.top))
    for name, (width, wording) in {"bore": (s.shell.bore, "Ø<>"), **widths(s)}.items():
        across.dimension("bottom", centred(width), name, wording=wording.replace("<>", letters[name]))
    spans = [("lid_width", layout.seat), ("shell_length", layout.ends)]
    for name, span in [*spans, *(("collar_width", each) for each in layout.collars[:1])]:
        along.dimension("bottom", span, name, wording=letters[name])
    return TableViews(MainViews(across.drawn(), along.drawn()), scale)
