"""What a worker does. A task returns bytes and writes nothing, so a cluster needs no shared disk."""

from collections.abc import Sequence

from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.writing.bearing import Made, make_files
from lagergeo.errors import kernel_errors
from lagergeo.products.ring_oiled.sizing.patterns import housing_of


def housing(job: Job) -> bytes:
    from lagergeo.products.ring_oiled.solids.castings import model_housing

    with kernel_errors("its housing"):
        return model_housing(housing_of(design_for(job)))


def bearing(job: Job, kinds: frozenset[str], drafting: Drafting, model: bytes | None = None) -> Made:
    return make_files(design_for(job), kinds, drafting, model)


def table_drawing(
    job: Job, name: str, jobs: Sequence[Job], kinds: frozenset[str], drafting: Drafting, model: bytes
) -> dict[str, bytes]:
    """The views are those of `job`."""
    from lagergeo.engine.drawing.table_sheets import table_sheets
    from lagergeo.engine.writing.drawings import drawing_files
    from lagergeo.products.ring_oiled.parts import model_bearing

    with kernel_errors("the table drawing"):
        design = design_for(job)
        sheets = table_sheets(design, model_bearing(design, model), name, map(design_for, jobs), drafting)
        return drawing_files(name, sheets, kinds, "", "series.pdf")
