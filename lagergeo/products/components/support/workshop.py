"""What a product asks of its support with the CAD kernel."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from cadquery import Shape

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.marks import parts_list
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.products.components.loading import Loading
from lagergeo.products.components.sole_plate.solids import plate_moulding
from lagergeo.products.components.support.arrangement import arrangement, arrangement_notes
from lagergeo.products.components.support.hook import Support
from lagergeo.products.components.support.job import BRACKET
from lagergeo.products.components.support.solids import stand_moulding

if TYPE_CHECKING:
    from lagergeo.engine.modelling.stress.analysis import Case

S = TypeVar("S")


def bearing_alone(board: Board[S], support: Support) -> Board[S]:
    """Without the stand and what follows it in the parts list."""
    if not support.stand:
        return board
    return board.with_only(board.parts[: [each.name for each in board.parts].index(support.stand.name)])


def with_support(board: Board[S], support: Support, assembly_sheet: Callable[[Board[S]], Content]) -> Content:
    """A stand is too large for the bearing's views, and gets a figure of its own."""
    content = assembly_sheet(bearing_alone(board, support))
    if not support.stand:
        return content
    return replace(
        content,
        others=[arrangement(board, support.stand), *content.others],
        notes=[*content.notes, *arrangement_notes(board, support.stand)],
        over_title_block=parts_list(board),
    )


def support_moulders(support: Support) -> list[Callable[[Casting], Moulding]]:
    """One for each of `Support.castings`."""
    if support.stand:
        return [partial(stand_moulding, support.stand)]
    return [partial(plate_moulding, support.plate)] if support.plate else []


def support_cases(support: Support, solids: Mapping[str, Shape], loading: Loading) -> dict[str, "Case"]:
    """For the finite elements, which only a wall bracket gets."""
    if not (support.stand and support.stand.name == BRACKET):
        return {}
    from lagergeo.products.components.support.load_case import bracket_case

    return {BRACKET: bracket_case(support.stand, solids[BRACKET], loading)}
