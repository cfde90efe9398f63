"""What a worker makes of the whole line: its solid, its layout and the list to order from."""

from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.outputs import WITH_SHEETS
from lagergeo.errors import kernel_errors
from lagergeo.shafting.model import Layout

OUTPUTS = WITH_SHEETS | {"step", "csv"}


def is_of_the_overview(name: str) -> bool:
    return name.startswith(("layout", "order.", "line.step"))


def overview_files(
    _: Job, layout: Layout, outputs: frozenset[str], drafting: Drafting, model: bytes
) -> dict[str, bytes]:
    """`model` is the shared one of the first bearing."""
    with kernel_errors("the whole line"):
        from lagergeo.engine.modelling.process_state import usual_settings
        from lagergeo.engine.writing.drawings import drawing_files
        from lagergeo.engine.writing.pages.sheet import sheet_file
        from lagergeo.shafting.order_list import order_files
        from lagergeo.shafting.sheets import layout_sheets
        from lagergeo.shafting.solids import kinds_of, line_step

        with usual_settings():
            kinds = kinds_of(layout, model)
            files = {"line.step": line_step(layout, kinds)} if "step" in outputs else {}
            if "csv" in outputs:
                files |= order_files(layout, kinds, drafting)
            if outputs & WITH_SHEETS:
                sheets = layout_sheets(layout, kinds, drafting)
                files |= drawing_files(layout.name, sheets, outputs, "", "layout.pdf")
                files |= {f"{each.name}.svg": sheet_file(each) for each in sheets if "html" in outputs}
            return files
