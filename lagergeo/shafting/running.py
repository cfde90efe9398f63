"""Carry out the plan of a line: build what is missing or out of date, then write its tables and report."""

import logging
from concurrent.futures import Executor
from copy import deepcopy

from lagergeo.engine.batch.building import Building, Overview
from lagergeo.engine.batch.schedule import Task
from lagergeo.engine.writing.loose import SERIES_MANIFEST, write_beside
from lagergeo.engine.writing.manifest import Manifest, recipe
from lagergeo.engine.writing.series_tables import named_rows_csv
from lagergeo.engine.writing.stages import Progress
from lagergeo.engine.writing.tables import as_json
from lagergeo.shafting import overview
from lagergeo.shafting.model import Line
from lagergeo.shafting.planning import LinePlan
from lagergeo.shafting.report import line_report

WHOLE_LINE = "the whole line's model, layout and list"
_COLUMNS = "name product at load load_direction slope ok permissible_load permissible_slope locating".split()
_log = logging.getLogger(__name__)


def run_line(
    plan: LinePlan,
    jobs: object = None,
    time_limit: object = None,
    executor: Executor | None = None,
    progress: Progress = lambda *_: None,
) -> Line:
    """`progress` gets the name of what has just ended."""
    building, whole, folder = Building(plan.building), _overview(plan), plan.building.output
    building.run(whole, jobs, time_limit, executor, progress)
    errors = tuple(building.errors.values())
    line = Line(folder, tuple(building.built), building.reasons, plan.layout, plan.statics, errors)
    document = line.to_dict()
    files = {
        "line.json": as_json(document).encode(),
        "line.csv": named_rows_csv(
            _COLUMNS, [[each[key] for key in _COLUMNS] for each in document["bearings"]]
        ),
        **building.overview_files,
    }
    files["report.html"] = line_report(line, files, plan.building).encode()
    write_beside(folder, files, {"recipe": whole.recipe if whole else "", "folders": _folders(plan)})
    return line


def _overview(plan: LinePlan) -> Overview | None:
    if not (outputs := plan.building.outputs & overview.OUTPUTS):
        return None
    # The rows change as their folders are built, and the layout must not depend on which is done first.
    layout, first = deepcopy(plan.layout), plan.building.entries[0]
    kinds = len({each.likeness for each in layout.bearings})
    arguments = layout, outputs, plan.building.drafting
    return Overview(
        WHOLE_LINE,
        recipe(layout, sorted(outputs), plan.building.drafting),
        overview.is_of_the_overview,
        Task(
            overview.overview_files,
            first.row.job,
            arguments,
            first.housing,
            kinds + len(layout.bearings) // 10,
        ),
    )


def _folders(plan: LinePlan) -> list[str]:
    """All that this line has built and that are still there. A warning names those that may no longer hold."""
    output = plan.building.output
    current = {each.row.folder for each in plan.layout.bearings if each.row.folder}
    earlier = Manifest.read(output / SERIES_MANIFEST).facts.get("folders")
    there = {each.name for each in output.iterdir()} if isinstance(earlier, list) else set()
    if stale := sorted(name for name in there - current if name in (earlier or ())):
        _log.warning(
            "%s holds bearings that this run has not built: do not send %s", output, ", ".join(stale)
        )
    return sorted([*current, *stale])
