"""The Sellers block's assembly sheet, and its views on the table drawing of a series."""

from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.drawing.views.viewpoints import ABOVE
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.foot.assembly import bolted_plan, dimension_footing, slots_note
from lagergeo.products.components.foot.table import block_row, lettered, table_scale
from lagergeo.products.components.pillow.sizes import head_pocket
from lagergeo.products.components.swivel.assembly import assembly_content, assembly_views, sections
from lagergeo.products.sellers.sizes import Sizes


def assembly_sheet(board: Board[Sizes]) -> Content:
    s, views = board.sizes, assembly_views(board, board.pieces())
    plan = _plan(board, views.front.scale)
    for figure in (views.front, views.across):
        _bolts(board, figure)
    dimension_footing(s.foot, s.plate, views.front, plan)
    views.front.dimension("top", centred(s.housing.plan.bolt_spacing), "lid_bolt_spacing")
    notes = [
        board.note("The lid lies on the cheeks. The shells must have no shake, and still tilt by hand."),
        board.note(
            "Tighten the lid nuts evenly to {}, and lock them.",
            (board.design.values["lid_bolt_torque"], "N·m"),
        ),
        slots_note(board, s.foot),
    ]
    return assembly_content(board, views, plan, notes)


def _plan(board: Board[Sizes], scale: float) -> Figure:
    s, view = board.sizes, board.projector.outside(board.pieces(["dowel", "lid-nut", "oil-pipe"]), ABOVE)
    lid_bolts = s.housing.lid_bolts.thread, s.housing.plan.bolt_places
    return bolted_plan(board, view, scale, lid_bolts, s.foot, s.foot_bolts.thread, s.plate)


def _bolts(board: Board[Sizes], front: Figure) -> None:
    """Their centre lines, and the threads over their nuts."""
    s, bolt, foot = board.sizes.housing, board.sizes.housing.lid_bolts.thread, board.sizes.foot_bolts.thread
    rows = (
        (
            s.plan.bolt_spacing,
            bolt,
            s.centre_height + s.lid.top + bolt.lock_nut_height,
            head_pocket(bolt).depth + board.sizes.lid_bolt_length,
        ),
        (s.foot.bolt_spacing, foot, s.foot.pad_top + foot.washer_thickness, board.sizes.foot_bolt_top),
    )
    for spacing, thread, under_nut, top in rows:
        for x in centred(spacing):
            front.centre_line(complex(x, 0), complex(x, top))
            threads.bolt_end(front, thread, x, (under_nut, under_nut + thread.nut_height), top, None)


def table_row(s: Sizes) -> TableRow:
    sizes = {"d": s.shells.bore, "L": s.shells.length, "E": s.housing.plan.bolt_spacing}
    return block_row(sizes, s.foot, s.foot_bolts, s.housing.lid_bolts)


def table_views(board: Board[Sizes]) -> TableViews:
    s, scale = board.sizes, table_scale(board.sizes.foot)
    front, side = (board.figure(each, scale) for each in sections(board, board.pieces()))
    for figure in (front, side):
        figure.axes(x=0, y=s.axis)
    _bolts(board, front)
    return lettered(board, table_row(s), s.foot, front, side, _plan(board, scale))
