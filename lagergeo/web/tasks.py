"""The previews that workers make. The server loads no CAD kernel, so each task imports what it needs."""

import json
from functools import partial
from typing import TYPE_CHECKING, Any

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.errors import kernel_errors

if TYPE_CHECKING:
    from lagergeo.engine.drawing.board import Board
    from lagergeo.engine.modelling.part import Part


def prepare() -> None:
    """Unlike a series' workers these mostly work alone, so each may take all cores."""
    import gc

    import lagergeo.engine.writing.modelled  # noqa: F401
    from lagergeo.engine.modelling.lanes import take_the_cores
    from lagergeo.products.registry import VOCABULARY

    for product in VOCABULARY.products.values():
        product.workshop()
    take_the_cores()
    gc.freeze()


def nothing() -> None:
    """To call this is to have a worker ready."""


def housing(design: Design) -> bytes:
    from lagergeo.engine.modelling.process_state import usual_settings

    product = design.job.product
    with kernel_errors(design.name), usual_settings():
        return product.workshop().model_shared(product.shared_shape(design.sizes))


def model(design: Design, shared: bytes | None) -> bytes:
    """The pieces as JSON, as the report's viewer takes them. They are not verified, which takes a while."""
    from lagergeo.engine.modelling.lanes import side_by_side
    from lagergeo.engine.modelling.process_state import usual_settings

    product = design.job.product
    with kernel_errors(design.name), usual_settings():
        if shared is None:
            parts = product.workshop().parts_side_by_side(design.sizes, product.shared_shape(design.sizes))
        else:
            parts = product.workshop().parts(design.sizes, shared)
        meshed = side_by_side([partial(_meshed, each) for each in parts])
    return json.dumps([piece for pieces in meshed for piece in pieces]).encode()


def _meshed(part: "Part") -> list[dict[str, Any]]:
    from lagergeo.engine.writing.meshes import glb_file, viewer_arrays
    from lagergeo.engine.writing.pages.report import viewer_piece

    pieces = {each.name: each for each in part.pieces()}
    meshes = viewer_arrays(glb_file(part.name, list(pieces.values())))
    return [viewer_piece(pieces[name], arrays) for name, arrays in meshes.items()]


def sheets(design: Design, shared: bytes, drafting: Drafting) -> bytes:
    from lagergeo.engine.drawing.drafting.blocks import check_title_block
    from lagergeo.engine.drawing.drawing_set import sheet_makers
    from lagergeo.engine.modelling.lanes import side_by_side
    from lagergeo.engine.modelling.process_state import usual_settings
    from lagergeo.web.drawings import marked

    check_title_block(drafting, design.name)
    with kernel_errors(design.name), usual_settings():
        makers = sheet_makers(_board(design, shared, drafting), design.job.product.workshop().assembly_sheet)
        return json.dumps(
            side_by_side([partial(lambda make: marked(make()), each) for each in makers])
        ).encode()


def sketch(design: Design, shared: bytes) -> bytes:
    from lagergeo.engine.modelling.process_state import usual_settings
    from lagergeo.web.drawings import marked, sketch_sheet

    with kernel_errors(design.name), usual_settings():
        views = design.job.product.workshop().table_views(_board(design, shared, Drafting())).views
        return json.dumps(marked(sketch_sheet(views))).encode()


def picture(design: Design, shared: bytes) -> bytes:
    from lagergeo.web.portrait import portrait

    return portrait(json.loads(model(design, shared)))


def _board(design: Design, shared: bytes, drafting: Drafting) -> "Board[object]":
    from lagergeo.engine.drawing.board import Board
    from lagergeo.engine.workshop import model_parts, model_tools

    wall = design.job.product.workshop().wall(design.sizes)
    return Board(design, model_parts(design, shared), drafting, wall, model_tools(design))
