"""The block on the table drawing of a series, with letters for its dimensions."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.products.components.foot.table import block_row, lettered, table_scale
from lagergeo.products.components.pillow.sheets import assembly
from lagergeo.products.components.pillow.sizes import Block


def table_row(s: Block) -> TableRow:
    housing = s.housing
    sizes = {"d": s.bore, "L": s.length, "E": housing.plan.bolt_spacing}
    return block_row(sizes, housing.foot, s.foot_bolts, housing.lid_bolts)


def table_views(board: Board[Block]) -> TableViews:
    foot = board.sizes.housing.foot
    scale = table_scale(foot)
    front, side = assembly.with_lines(
        board, *(board.figure(each, scale) for each in assembly.half_views(board))
    )
    return lettered(board, table_row(board.sizes), foot, front, side, assembly.plan_view(board, scale))
