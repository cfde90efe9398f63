"""What spare shells do with the CAD kernel."""

from collections.abc import Callable, Sequence
from functools import partial

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.part import Part
from lagergeo.engine.workshop import Footing, Workshop
from lagergeo.products.components.footings import footings
from lagergeo.products.components.pouring.tools import pouring_tools
from lagergeo.products.shells import judging
from lagergeo.products.shells.instructions.fitting import on_the_shaft
from lagergeo.products.shells.instructions.shop import in_the_shop
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.moulding import shell_moulding
from lagergeo.products.shells.parts import parts_of
from lagergeo.products.shells.sheets import assembly, table
from lagergeo.products.shells.sizes import Sizes


class ShellsWorkshop(Workshop[ShellsJob, Sizes]):
    def model_shared(self, shape: Sizes) -> bytes:
        """The housing is the user's, so nothing is modelled ahead of the shells."""
        return b""

    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return parts_of(sizes)

    def tools(self, sizes: Sizes) -> list[Part]:
        return pouring_tools(sizes.pouring) if sizes.pouring else []

    def moulders(self, sizes: Sizes) -> Sequence[Callable[[Casting], Moulding]]:
        return [partial(shell_moulding, sizes)]

    def wall(self, sizes: Sizes) -> float:
        return sizes.wall

    def assembly_sheet(self, board: Board[Sizes]) -> Content:
        return assembly.assembly_sheet(board)

    def table_row(self, sizes: Sizes) -> TableRow:
        return table.table_row(sizes)

    def table_views(self, board: Board[Sizes]) -> TableViews:
        return table.table_views(board)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return Instructions(in_the_shop(board), on_the_shaft(board))

    def capacity(self, job: ShellsJob, sizes: Sizes, direction: float) -> Capacity:
        return judging.capacity_towards(job, sizes, direction)

    def footings(self, job: ShellsJob, sizes: Sizes) -> Sequence[Footing]:
        face = sizes.shell.white_metal if sizes.pouring else sizes.shell.metal
        return list(footings(job, sizes.duty, None, face, sizes.shell.bore))

    def charts(self, design: Design, job: ShellsJob, sizes: Sizes, say: Language) -> Sequence[Chart]:
        if not (job.speed and job.has_film):
            return ()
        from lagergeo.products.components.film.charts import film_charts
        from lagergeo.products.shells.running import running

        return film_charts(design, running(job, sizes), say)
