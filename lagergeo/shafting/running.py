"""Carry out the plan of a line: build what is missing or out of date, then write its tables and report."""

import logging
from concurrent.futures import Executor
from copy import deepcopy
from pathlib import Path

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
    earlier = Manifest.read(folder / SERIES_MANIFEST)
    identity = recipe(plan.layout, plan.building.drafting, [each.drafting for each in plan.building.entries])
    unchanged = earlier.facts.get("line") == identity
    building.run(whole, jobs, time_limit, executor, progress)
    errors = tuple(building.errors.values())
    line = Line(folder, tuple(building.built), building.reasons, plan.layout, plan.statics, errors)

    # A run that asks for fewer files of the same line takes none away.
    files = _tables(line) | (_still_valid(folder, earlier) if unchanged else {}) | {**building.overview_files}
    files["report.html"] = line_report(line, files, plan.building).encode()
    valid = {each.row.folder for each in plan.layout.bearings if each.row.folder}
    valid |= _left_over(folder, earlier, "folders") if unchanged else set()
    if outdated := sorted(
        (_left_over(folder, earlier, "folders") | _left_over(folder, earlier, "outdated")) - valid
    ):
        _log.warning(
            "%s holds bearings of the line as it was before: do not send %s", folder, ", ".join(outdated)
        )
    made = (
        whole.recipe
        if whole and building.overview_files
        else earlier.facts.get("recipe")
        if unchanged
        else ""
    )
    write_beside(
        folder, files, {"recipe": made, "line": identity, "folders": sorted(valid), "outdated": outdated}
    )
    return line


def _tables(line: Line) -> dict[str, bytes]:
    document = line.to_dict()
    rows = [[each[key] for key in _COLUMNS] for each in document["bearings"]]
    return {"line.json": as_json(document).encode(), "line.csv": named_rows_csv(_COLUMNS, rows)}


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


def _still_valid(folder: Path, earlier: Manifest) -> dict[str, bytes]:
    names = filter(overview.is_of_the_overview, earlier.checksums)
    return {name: (folder / name).read_bytes() for name in names if earlier.intact(folder, name)}


def _left_over(folder: Path, earlier: Manifest, key: str) -> set[str]:
    """The bearings' folders that an earlier run named under this key, as far as they are still there."""
    named = earlier.facts.get(key)
    return (
        {each.name for each in folder.iterdir() if each.name in named} if isinstance(named, list) else set()
    )
