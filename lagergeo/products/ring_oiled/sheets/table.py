"""The block on the table drawing of a series, with letters for its dimensions."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.products.components.foot.table import block_row, lettered, table_scale
from lagergeo.products.ring_oiled.sheets import assembly
from lagergeo.products.ring_oiled.sizes import Sizes


def table_row(s: Sizes) -> TableRow:
    sizes = {"d": s.shell.bore, "L": s.shell.outline.length, "E": s.body.bolt_spacing, "F": s.body.length}
    return block_row(sizes, s.foot, s.foot_bolts, s.lid_bolts)


def table_views(board: Board[Sizes]) -> TableViews:
    s = board.sizes
    scale = table_scale(s.foot)
    across, along, above = assembly.views(board)
    front, side = assembly.half_sections(board, board.figure(across, scale), board.figure(along, scale))
    plan = assembly.plan_view(board, above, scale)
    assembly.show_shell_end(board, side)
    return lettered(board, table_row(s), s.foot, front, side, plan)
