"""What a worker does. A task returns bytes and writes nothing, so a cluster needs no shared disk."""

from collections.abc import Sequence
from dataclasses import replace

from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.writing.bearing import Made, make_files
from lagergeo.errors import kernel_errors


def housing(job: Job) -> bytes:
    with kernel_errors("its housing"):
        from lagergeo.engine.modelling.process_state import usual_settings

        with usual_settings():
            return job.product.workshop().model_shared(job.product.shared_shape(design_for(job).sizes))


def bearing(job: Job, outputs: frozenset[str], drafting: Drafting, model: bytes | None = None) -> Made:
    return make_files(design_for(job), outputs, drafting, model)


def table_drawing(
    job: Job,
    others: Sequence[Job],
    name: str,
    jobs: Sequence[Job],
    outputs: frozenset[str],
    drafting: Drafting,
    model: bytes,
) -> dict[str, bytes]:
    """The views are those of `job`, and of one of the `others` for each further product."""
    with kernel_errors("the table drawing"):
        from lagergeo.engine.drawing.board import Board
        from lagergeo.engine.drawing.drafting.layout import Sheet
        from lagergeo.engine.drawing.table_sheets import table_sheets
        from lagergeo.engine.modelling.process_state import usual_settings
        from lagergeo.engine.workshop import model_parts
        from lagergeo.engine.writing.drawings import drawing_files

        sheets: list[Sheet] = []
        with usual_settings():
            for shown, shared in ((job, model), *((each, None) for each in others)):
                design, workshop = design_for(shown), shown.product.workshop()
                parts, wall = model_parts(design, shared), workshop.wall(design.sizes)
                board: Board[object] = Board(design, parts, replace(drafting, units="si"), wall)
                designs = [design_for(each) for each in jobs if each.product == shown.product]
                rows = [(each, workshop.table_row(each.sizes)) for each in designs]
                sheets += table_sheets(design, workshop.table_views(board), name, rows, drafting, len(sheets))
            return drawing_files(name, sheets, outputs, "", "series.pdf")
