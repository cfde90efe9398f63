"""Finite elements and patterns. They come before the sheets, as their findings are part of the verdict."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.casting_sheets import casting_draft
from lagergeo.engine.drawing.drawing_set import Draft, Title
from lagergeo.engine.modelling.lanes import side_by_side
from lagergeo.engine.modelling.moulding import Moulding, check_walls, moulded
from lagergeo.engine.modelling.part import pieces_of
from lagergeo.engine.reading.outputs import DRAWINGS
from lagergeo.engine.writing.foundry import foundry_files


class Studied(NamedTuple):
    design: Design
    """With the findings."""
    files: dict[str, bytes]
    castings: Sequence[tuple[str, Draft, Title]]
    """Their sheets."""


class _Cast(NamedTuple):
    files: dict[str, bytes]
    ledger: Ledger
    walls: list[float]
    drafts: list[tuple[str, Draft, Title]]


def studied(board: Board[Any], outputs: frozenset[str]) -> Studied:
    design, job = board.design, board.design.job
    workshop = job.product.workshop()
    tasks: list[Callable[[], Any]] = [partial(_stressed, board)] if "stress" in outputs else []
    if "patterns" in outputs:
        pairs = zip(job.product.castings(job, board.sizes), workshop.moulders(board.sizes), strict=True)
        tasks += [partial(_cast, board, *each, bool(outputs & DRAWINGS)) for each in pairs]
    done = side_by_side(tasks)
    design, files = done.pop(0) if "stress" in outputs else (design, {})
    casts: list[_Cast] = done
    ledger = Ledger()
    for each in casts:
        files |= each.files
        ledger.results |= each.ledger.results
    if casts:
        check_walls(ledger, [wall for each in casts for wall in each.walls])
        workshop.check_castings(ledger, board.sizes)
    elif "patterns" in outputs:
        ledger.warn("Nothing of this product is cast in sand, so there are no patterns to write.")
    return Studied(design.with_findings(ledger), files, [draft for each in casts for draft in each.drafts])


def _stressed(board: Board[Any]) -> tuple[Design, dict[str, bytes]]:
    from lagergeo.engine.modelling.stress.analysis import analysed  # NGSolve is optional.

    job, solids = board.design.job, {piece.name: piece.shape for piece in pieces_of(board.parts)}
    cases = job.product.workshop().load_cases(job, board.sizes, solids)
    return analysed(board.design, cases, board.say("Greatest principal stress"), board.say.units)


def _cast(board: Board[Any], casting: Casting, build: Callable[[Casting], Moulding], drawn: bool) -> _Cast:
    ledger, finished = Ledger(), {part.name: part.bodies[0] for part in board.parts}
    moulding = moulded(casting, build, finished)
    moulding.record(ledger)
    description = moulding.description
    walls = [finished[description.parts[0]].thinnest_wall.size] if description.keeps_skin else []
    files = foundry_files(board.design, moulding)
    return _Cast(files, ledger, walls, [casting_draft(board, moulding)] if drawn else [])
