"""The picture of a whole bearing's dimensions: the views of a series' table drawing."""

from pathlib import Path

from measuring.picture import MARGIN, beside, save

import lagergeo
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.elements import extent, moved
from lagergeo.engine.reading.drafting import read_drafting
from lagergeo.engine.workshop import model_parts


def draw(product: str, path: Path) -> None:
    design = lagergeo.design(60, product=product, set={"foot_bolt_count": 4 if product == "poured" else 2})
    workshop = design.job.product.workshop()
    board = Board(design, model_parts(design), read_drafting({}), workshop.wall(design.sizes))
    views = workshop.table_views(board).views
    plan = moved(views.above, 1j * (extent(views.front).bottom - MARGIN - extent(views.above).top))
    save([*beside(views.front, views.left), *plan], path)
