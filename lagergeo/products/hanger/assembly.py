"""The hanger's assembly sheet, and its views on the table drawing of a series."""

from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.drawing.views.viewpoints import ABOVE
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.sheets import dimension_foot_bolts
from lagergeo.products.components.foot.table import block_row, lettered
from lagergeo.products.components.swivel.assembly import assembly_content, assembly_views, sections
from lagergeo.products.hanger.sizes import Sizes

_DROP_ON_PAPER = 55


def assembly_sheet(board: Board[Sizes]) -> Content:
    s, foot, views = board.sizes, board.sizes.foot, assembly_views(board, board.pieces())
    plan = _plan(board, views.front.scale)
    _threads(board, views.across)
    dimension_foot_bolts(foot, plan)
    plan.dimension("bottom", centred(foot.length), "foot_length")
    plan.dimension("right", centred(foot.width), "foot_width")
    views.front.dimension("left", (s.axis, 0), "centre_height")
    views.front.dimension("left", (s.axis - s.screw.end, 0), "overall_height")
    views.front.dimension("right", (-foot.pad_top, 0))
    notes = [
        board.note(
            "The setting screws raise or lower the shaft by {}. Close them on the ball by hand alone, and "
            "lock them: a spanner could break the bow.",
            Named("screw_travel", s.screw.travel),
        ),
        board.note(
            "Foot slots {} × {}. Bolt it through the ceiling or its beams, against plates on top. They are "
            "not checked, and must hold {} on each bolt and the hanger's weight.",
            Named("foot_slot_width", foot.slot_width),
            Named("foot_slot_length", foot.slot_length),
            (round_up(board.design.values["foot_bolt_force"]), "N"),
        ),
    ]
    return assembly_content(board, views, plan, notes)


def _plan(board: Board[Sizes], scale: float) -> Figure:
    plan = board.figure(board.projector.outside(board.pieces(["dowel", "setting-screw"]), ABOVE), scale)
    plan.axes(x=0, y=0)
    return plan


def _threads(board: Board[Sizes], across: Figure) -> None:
    s, bosses = board.sizes, board.sizes.frame.bosses
    for side in (-1, 1):
        ends = (1j * (s.axis + side * each) for each in (bosses.inner, bosses.outer + bosses.nut_height))
        threads.flanks(across, next(ends), next(ends), bosses.thread.diameter)
    for x in centred(s.foot.bolt_spacing):
        across.centre_line(complex(x, 0), complex(x, -s.foot_bolt_top))


def table_row(s: Sizes) -> TableRow:
    row = block_row({"d": s.shells.bore, "L": s.shells.length}, s.foot, s.foot_bolts, None)
    return TableRow(row.sizes, {**row.cells, "Setting screws": s.screw.thread.designation})


def table_views(board: Board[Sizes]) -> TableViews:
    s, scale = board.sizes, scale_for(board.sizes.frame.drop, _DROP_ON_PAPER)
    front, side = (board.figure(each, scale) for each in sections(board, board.pieces()))
    for figure in (front, side):
        figure.axes(x=0, y=s.axis)
    _threads(board, front)
    return lettered(board, table_row(s), s.foot, front, side, _plan(board, scale), up=-1)
