"""What a product does with the CAD kernel: its solids, sheets, castings and load cases."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

# This comes first, as it says what is missing if the kernel does not load.
from lagergeo.engine.modelling.part import Part

# isort: split
from cadquery import Shape

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.lanes import has_lanes
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.process_state import usual_settings
from lagergeo.engine.product import J, S
from lagergeo.errors import kernel_errors

if TYPE_CHECKING:
    from lagergeo.engine.modelling.stress.analysis import Case


class Footing(NamedTuple):
    """A limit by its name, with the grade of material and the source behind it."""

    name: str
    limit: tuple[float, str]
    grade: str
    source: str


class Workshop(ABC, Generic[J, S]):
    @abstractmethod
    def model_shared(self, shape: Any) -> bytes:
        """Model what `Product.shared_shape` describes, in a form that can go to another process."""

    @abstractmethod
    def parts(self, sizes: S, shared: bytes) -> list[Part]:
        """In the order of the parts list. A `DrawnPart` gets a sheet."""

    def parts_side_by_side(self, sizes: S, shape: Any) -> list[Part]:
        """The very solids of `model_shared` and `parts`. A slow product shares the work among lanes."""
        return self.parts(sizes, self.model_shared(shape))

    def tools(self, sizes: S) -> list[Part]:
        """What is made to make the bearing, but is no part of it. Each gets its own files and its sheet."""
        return []

    @abstractmethod
    def wall(self, sizes: S) -> float:
        """The usual wall of the castings. The sections' scale and hatching follow it."""

    @abstractmethod
    def assembly_sheet(self, board: Board[S]) -> Content: ...

    @abstractmethod
    def instructions(self, board: Board[S]) -> Instructions:
        """How it is made, fitted and run, with its own figures."""

    @abstractmethod
    def table_views(self, board: Board[S]) -> TableViews:
        """For the table drawing of a series, with letters for the dimensions."""

    @abstractmethod
    def table_row(self, sizes: S) -> TableRow: ...

    def moulders(self, sizes: S) -> Sequence[Callable[[Casting], Moulding]]:
        """One for each of `Product.castings`."""
        return ()

    def check_castings(self, ledger: Ledger, sizes: S) -> None:
        """Add the results and checks that count only where it is to be cast."""
        return

    def load_cases(self, job: J, sizes: S, solids: Mapping[str, Shape]) -> Mapping[str, "Case"]:
        """By the part of each of `Product.zones`. Import them in this method, as NGSolve is optional."""
        return {}

    @abstractmethod
    def capacity(self, job: J, sizes: S, direction: float) -> Capacity:
        """What it carries in another direction than the job's, for the report."""

    @abstractmethod
    def footings(self, job: J, sizes: S) -> Sequence[Footing]:
        """What its limits rest on, for the report."""

    @abstractmethod
    def charts(self, design: Design, job: J, sizes: S, say: Language) -> Sequence[Chart]:
        """Of its running, for the report."""


@usual_settings()
def model_parts(design: Design, shared: bytes | None = None) -> list[Part]:
    """`shared` is what `model_shared` made for this design, or for another with the same shared shape."""
    product = design.job.product
    workshop = product.workshop()
    with kernel_errors(design.name):
        shape = product.shared_shape(design.sizes)
        if has_lanes() and not shared:
            parts = workshop.parts_side_by_side(design.sizes, shape)
        else:
            parts = workshop.parts(design.sizes, shared or workshop.model_shared(shape))
    return _verified(parts)


@usual_settings()
def model_tools(design: Design) -> list[Part]:
    with kernel_errors(design.name):
        tools = design.job.product.workshop().tools(design.sizes)
    return _verified(tools)


def _verified(parts: list[Part]) -> list[Part]:
    for part in parts:
        for body in part.bodies:
            body.verify()
    return parts
