"""What the Sellers block does with the CAD kernel."""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from cadquery import Compound, Shape

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.part import Part
from lagergeo.products.components.loading import most_pulling
from lagergeo.products.components.support.workshop import (
    bearing_alone,
    support_cases,
    support_moulders,
    with_support,
)
from lagergeo.products.components.swivel.judging import Judge
from lagergeo.products.components.swivel.solids import shell_moulding
from lagergeo.products.components.swivel.workshop import SwivelWorkshop
from lagergeo.products.sellers import assembly
from lagergeo.products.sellers.checks import judge_of
from lagergeo.products.sellers.instructions import instructions
from lagergeo.products.sellers.parts import parts_of
from lagergeo.products.sellers.sizes import Housing, SellersJob, Sizes
from lagergeo.products.sellers.solids import base, base_moulding, lid, lid_moulding

if TYPE_CHECKING:
    from lagergeo.engine.modelling.stress.analysis import Case


class SellersWorkshop(SwivelWorkshop[SellersJob, Sizes]):
    def model_shared(self, shape: Housing) -> bytes:
        stream = io.BytesIO()
        Compound.makeCompound([base(shape), lid(shape)]).exportBin(stream)
        return stream.getvalue()

    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return parts_of(sizes, shared)

    def wall(self, sizes: Sizes) -> float:
        """A small block has the walls that any casting needs, but finer features."""
        return min(sizes.walls.thickness, sizes.shells.bore / 6)

    def assembly_sheet(self, board: Board[Sizes]) -> Content:
        return with_support(board, board.sizes.support, assembly.assembly_sheet)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return instructions(board)

    def table_views(self, board: Board[Sizes]) -> TableViews:
        return assembly.table_views(bearing_alone(board, board.sizes.support))

    def table_row(self, sizes: Sizes) -> TableRow:
        return assembly.table_row(sizes)

    def moulders(self, sizes: Sizes) -> Sequence[Callable[[Casting], Moulding]]:
        own = (partial(each, sizes.housing) for each in (base_moulding, lid_moulding))
        return [partial(shell_moulding, sizes), *own, *support_moulders(sizes.support)]

    def judge(self, job: SellersJob, sizes: Sizes) -> Judge:
        return judge_of(job, sizes)

    def load_cases(self, job: SellersJob, sizes: Sizes, solids: Mapping[str, Shape]) -> Mapping[str, "Case"]:
        from lagergeo.products.sellers.load_cases import base_case, lid_case

        loading = most_pulling(sizes.duty.load, job.load_direction, job.alternates)
        cases = {
            "base": base_case(sizes, solids["base"], loading),
            **support_cases(sizes.support, solids, loading),
        }
        if loading.direction:  # A load straight down leaves the lid alone.
            cases["lid"] = lid_case(sizes, solids["lid"], loading)
        return {name: replace(case, limit=case.limit * job.iron_factor) for name, case in cases.items()}
