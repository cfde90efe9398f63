"""The block on the table drawing of a series, with letters for its dimensions."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.layout import MainViews
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import mark_foot_bolts
from lagergeo.products.ring_oiled.sheets import assembly
from lagergeo.products.ring_oiled.sizes import Sizes

_FOOT_ON_PAPER = 105


def table_row(s: Sizes) -> TableRow:
    sizes = {
        "d": s.shell.bore,
        "L": s.shell.outline.length,
        "H": s.centre_height,
        "A": s.foot.length,
        "B": s.foot.width,
        "C": s.foot.pad_top,
        "M": s.foot.bolt_spacing,
        "N": s.foot.bolt_pitch,
        "E": s.body.bolt_spacing,
        "F": s.body.length,
    }
    bolts = {"Foot bolts": s.foot_bolts, "Lid bolts": s.lid_bolts}
    return TableRow(
        {letter: size for letter, size in sizes.items() if size},
        {heading: f"{each.count:g}× {each.thread.designation}" for heading, each in bolts.items()},
    )


def table_views(board: Board[Sizes]) -> TableViews:
    s, names = board.sizes, board.design.job.product.series.letters
    scale = scale_for(s.foot.length, _FOOT_ON_PAPER)
    across, along, above = assembly.views(board)
    front, side = assembly.half_sections(board, board.figure(across, scale), board.figure(along, scale))
    plan = assembly.plan_view(board, above, scale)
    assembly.show_shell_end(board, side)
    mark_foot_bolts(s.foot, plan)
    places: dict[str, tuple[Figure, Side]] = {
        "d": (side, "left"),
        "L": (side, "top"),
        "F": (side, "top"),
        "H": (front, "left"),
        "C": (front, "right"),
        "E": (front, "top"),
        "M": (plan, "bottom"),
        "A": (plan, "bottom"),
        "N": (plan, "right"),
        "B": (plan, "right"),
    }
    for letter, size in table_row(s).sizes.items():
        figure, where = places[letter]
        span = (0, size) if letter in "HC" else centred(size, s.centre_height if letter == "d" else 0)
        figure.dimension(where, span, names[letter], wording="Ød" if letter == "d" else letter)
    return TableViews(MainViews(front.drawn(), side.drawn(), plan.drawn()), scale)
