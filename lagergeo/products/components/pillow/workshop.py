"""What pillow blocks do alike with the CAD kernel."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.workshop import Workshop
from lagergeo.products.components.loading import most_pulling
from lagergeo.products.components.pillow.judging import capacity_towards
from lagergeo.products.components.pillow.mouldings import housing_moulders
from lagergeo.products.components.pillow.parts import model_housing
from lagergeo.products.components.pillow.product import B, J
from lagergeo.products.components.pillow.sheets import assembly, table
from lagergeo.products.components.pillow.sizes import Housing
from lagergeo.products.components.support.workshop import (
    bearing_alone,
    support_cases,
    support_moulders,
    with_support,
)

if TYPE_CHECKING:
    from cadquery import Shape

    from lagergeo.engine.modelling.stress.analysis import Case

Moulder = Callable[[Casting], Moulding]


class PillowWorkshop(Workshop[J, B]):
    def model_shared(self, shape: Housing) -> bytes:
        return model_housing(shape)

    def wall(self, sizes: B) -> float:
        """A small block has the walls that any casting needs, but finer features."""
        return min(sizes.walls.thickness, max(3, sizes.bore / 6))

    def assembly_sheet(self, board: Board[B]) -> Content:
        return with_support(board, board.sizes.support, assembly.assembly_sheet)

    def table_views(self, board: Board[B]) -> TableViews:
        return table.table_views(bearing_alone(board, board.sizes.support))

    def table_row(self, sizes: B) -> TableRow:
        return table.table_row(sizes)

    def moulders(self, sizes: B) -> Sequence[Moulder]:
        return [*housing_moulders(sizes.housing), *self.own_moulders(sizes), *support_moulders(sizes.support)]

    def own_moulders(self, sizes: B) -> Sequence[Moulder]:
        """One for each of `PillowBlock.own_castings`."""
        return ()

    def load_cases(self, job: J, sizes: B, solids: Mapping[str, "Shape"]) -> Mapping[str, "Case"]:
        from lagergeo.products.components.pillow.load_cases import base_case, lid_case

        loading = most_pulling(sizes.duty.load, job.load_direction, job.alternates)
        cases = {
            "lid": lid_case(sizes, solids["lid"], loading),
            "base": base_case(sizes, solids["base"], loading),
            **support_cases(sizes.support, solids, loading),
        }
        return {name: replace(case, limit=case.limit * job.iron_factor) for name, case in cases.items()}

    def capacity(self, job: J, sizes: B, direction: float) -> Capacity:
        return capacity_towards(job, sizes, direction)

    def charts(self, design: Design, job: J, sizes: B, say: Language) -> Sequence[Chart]:
        return ()
