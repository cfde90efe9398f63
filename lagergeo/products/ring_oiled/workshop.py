"""What the ring-oiled block does with the CAD kernel."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.part import Part
from lagergeo.engine.workshop import Footing, Workshop
from lagergeo.products.components.film.charts import film_charts
from lagergeo.products.components.footings import footings
from lagergeo.products.components.loading import most_pulling
from lagergeo.products.components.support.workshop import bearing_alone, support_cases, with_support
from lagergeo.products.ring_oiled.castings import check_castings
from lagergeo.products.ring_oiled.foundry.mouldings import moulders_of
from lagergeo.products.ring_oiled.instructions.fitting import on_the_shaft
from lagergeo.products.ring_oiled.instructions.shop import in_the_shop
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.judging import capacity_towards
from lagergeo.products.ring_oiled.parts import parts_of, parts_side_by_side
from lagergeo.products.ring_oiled.running import running
from lagergeo.products.ring_oiled.sheets import assembly, table
from lagergeo.products.ring_oiled.sizes import Housing, Sizes
from lagergeo.products.ring_oiled.solids.castings import model_housing

if TYPE_CHECKING:
    from cadquery import Shape

    from lagergeo.engine.modelling.stress.analysis import Case


class RingOiledWorkshop(Workshop[RingOiledJob, Sizes]):
    def model_shared(self, shape: Housing) -> bytes:
        return model_housing(shape)

    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return parts_of(sizes, shared)

    def parts_side_by_side(self, sizes: Sizes, shape: Housing) -> list[Part]:
        return parts_side_by_side(sizes)

    def wall(self, sizes: Sizes) -> float:
        return sizes.walls.thickness

    def assembly_sheet(self, board: Board[Sizes]) -> Content:
        return with_support(board, board.sizes.support, assembly.assembly_sheet)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return Instructions(in_the_shop(board), on_the_shaft(board))

    def table_views(self, board: Board[Sizes]) -> TableViews:
        return table.table_views(bearing_alone(board, board.sizes.support))

    def table_row(self, sizes: Sizes) -> TableRow:
        return table.table_row(sizes)

    def moulders(self, sizes: Sizes) -> Sequence[Callable[[Casting], Moulding]]:
        return moulders_of(sizes)

    def check_castings(self, ledger: Ledger, sizes: Sizes) -> None:
        check_castings(ledger, sizes)

    def load_cases(
        self, job: RingOiledJob, sizes: Sizes, solids: Mapping[str, "Shape"]
    ) -> Mapping[str, "Case"]:
        from lagergeo.products.ring_oiled.load_cases import base_case, lid_case

        loading = most_pulling(sizes.duty.load, job.load_direction, job.alternates)
        cases = {
            "lid": lid_case(sizes, solids["lid"], loading),
            "base": base_case(sizes, solids["base"], loading),
            **support_cases(sizes.support, solids, loading),
        }
        return {name: replace(case, limit=case.limit * job.iron_factor) for name, case in cases.items()}

    def capacity(self, job: RingOiledJob, sizes: Sizes, direction: float) -> Capacity:
        return capacity_towards(job, sizes, direction)

    def footings(self, job: RingOiledJob, sizes: Sizes) -> Sequence[Footing]:
        shell = sizes.shell
        face = shell.white_metal if shell.lining else shell.metal
        return list(footings(job, sizes.duty, sizes.metals, face, shell.bore))

    def charts(self, design: Design, job: RingOiledJob, sizes: Sizes, say: Language) -> Sequence[Chart]:
        return film_charts(design, running(job, sizes), say) if job.speed else ()
