"""What the hanger does with the CAD kernel."""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.part import Part
from lagergeo.products.components.loading import Loading, directions_of
from lagergeo.products.components.swivel.judging import Judge
from lagergeo.products.components.swivel.solids import shell_moulding
from lagergeo.products.components.swivel.workshop import SwivelWorkshop
from lagergeo.products.hanger import assembly
from lagergeo.products.hanger.checks import bow_force, judge_of
from lagergeo.products.hanger.frame import frame, frame_moulding
from lagergeo.products.hanger.instructions import instructions
from lagergeo.products.hanger.parts import parts_of
from lagergeo.products.hanger.sizes import Frame, HangerJob, Sizes

if TYPE_CHECKING:
    from cadquery import Shape

    from lagergeo.engine.modelling.stress.analysis import Case


class HangerWorkshop(SwivelWorkshop[HangerJob, Sizes]):
    def model_shared(self, shape: Frame) -> bytes:
        stream = io.BytesIO()
        frame(shape).exportBin(stream)
        return stream.getvalue()

    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return parts_of(sizes, shared)

    def wall(self, sizes: Sizes) -> float:
        """Its ribs are thick beside its finer features. A long drop needs a smaller scale all the same."""
        return max(0.75 * sizes.walls.thickness, sizes.frame.drop / 50)

    def assembly_sheet(self, board: Board[Sizes]) -> Content:
        return assembly.assembly_sheet(board)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return instructions(board)

    def table_views(self, board: Board[Sizes]) -> TableViews:
        return assembly.table_views(board)

    def table_row(self, sizes: Sizes) -> TableRow:
        return assembly.table_row(sizes)

    def moulders(self, sizes: Sizes) -> Sequence[Callable[[Casting], Moulding]]:
        return [partial(shell_moulding, sizes), partial(frame_moulding, sizes.frame)]

    def judge(self, job: HangerJob, sizes: Sizes) -> Judge:
        return judge_of(job, sizes)

    def load_cases(self, job: HangerJob, sizes: Sizes, solids: Mapping[str, "Shape"]) -> Mapping[str, "Case"]:
        from lagergeo.products.hanger.load_cases import frame_case

        loadings = (
            Loading(sizes.duty.load, each) for each in directions_of(job.load_direction or 0, job.alternates)
        )
        case = frame_case(sizes, solids["hanger"], max(loadings, key=partial(bow_force, sizes.shells)))
        return {"hanger": replace(case, limit=case.limit * job.iron_factor)}
