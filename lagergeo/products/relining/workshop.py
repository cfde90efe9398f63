"""What a relining does with the CAD kernel."""

from collections.abc import Sequence

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.part import Part
from lagergeo.engine.workshop import Footing, Workshop
from lagergeo.products.components.film.charts import film_charts
from lagergeo.products.components.footings import footings
from lagergeo.products.relining import instructions, judging, parts
from lagergeo.products.relining.job import ReliningJob
from lagergeo.products.relining.running import running
from lagergeo.products.relining.sheets import assembly, table
from lagergeo.products.relining.sizes import Sizes
from lagergeo.products.relining.thickness import least_lining

_THICKNESS = "Half of what the books give a line-shaft bearing. That share is lagergeo's own choice."


class ReliningWorkshop(Workshop[ReliningJob, Sizes]):
    def model_shared(self, shape: None) -> bytes:
        return b""

    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return parts.parts_of(sizes)

    def tools(self, sizes: Sizes) -> list[Part]:
        return parts.tools_of(sizes)

    def wall(self, sizes: Sizes) -> float:
        return sizes.shell.thickness - sizes.shell.lining

    def assembly_sheet(self, board: Board[Sizes]) -> Content:
        return assembly.assembly_sheet(board)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return Instructions(instructions.in_the_shop(board), instructions.on_the_shaft(board))

    def table_views(self, board: Board[Sizes]) -> TableViews:
        return table.table_views(board)

    def table_row(self, sizes: Sizes) -> TableRow:
        return table.table_row(sizes)

    def capacity(self, job: ReliningJob, sizes: Sizes, direction: float) -> Capacity:
        return judging.capacity_towards(job, sizes, direction)

    def footings(self, job: ReliningJob, sizes: Sizes) -> Sequence[Footing]:
        metal, bore = sizes.shell.white_metal, sizes.shell.bore
        thickness = Footing("lining_wall", (least_lining(bore).value, "mm"), metal.grade, _THICKNESS)
        return [thickness, *footings(job, sizes.duty, None, metal, bore)]

    def charts(self, design: Design, job: ReliningJob, sizes: Sizes, say: Language) -> Sequence[Chart]:
        return film_charts(design, running(job, sizes), say) if job.speed and job.has_film else ()
