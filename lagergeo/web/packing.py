"""In a worker: write the folder that the command line would, and pack it as a zip."""

import json
import os
import tempfile
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from lagergeo.engine.batch.plan import Plan
from lagergeo.engine.batch.run import run_series
from lagergeo.engine.writing.bearing import write_bearing
from lagergeo.engine.writing.names import folder_name
from lagergeo.engine.writing.stages import Progress
from lagergeo.errors import BuildError
from lagergeo.shafting.running import run_line
from lagergeo.web import orders
from lagergeo.web.limits import LARGEST_FOLDER

PROGRESS, ZIP = "progress.json", "result.zip"
"""In the folder of a build."""


class Packed(NamedTuple):
    name: str
    errors: Mapping[str, str]
    """By name, why something is missing from it."""
    failed: list[str]
    warnings: list[str]
    """With `failed`: what only the solids tell, such as a wall that is too thin to cast."""


def build(kind: orders.Kind, document: orders.Document, folder: Path, time_limit: float) -> Packed:
    """Its temporary files are within `folder` too, so that none is left if the worker is killed."""
    usual, tempfile.tempdir = tempfile.tempdir, str(folder)
    try:
        with tempfile.TemporaryDirectory() as scratch:
            output = Path(scratch, "output")

            def progress(label: str, done: int, count: int) -> None:
                _check_size(output)
                (folder / PROGRESS).write_text(json.dumps({"label": label, "done": done, "count": count}))

            written, packed = _written(kind, document, output, time_limit, progress)
            _check_size(output)
            _pack(written, packed.name, folder / ZIP)
            return packed
    finally:
        tempfile.tempdir = usual


def _written(
    kind: orders.Kind, document: orders.Document, output: Path, time_limit: float, progress: Progress
) -> tuple[Path, Packed]:
    if kind == "series":
        plan = orders.series(document, output)
        return output, _of_many(plan, lambda: run_series(plan, None, time_limit, progress=progress).errors)
    if kind == "line":
        line = orders.line(document, output)
        packed = _of_many(line.building, lambda: run_line(line, None, time_limit, progress=progress).errors)
        return line.building.output, packed
    order = orders.bearing(document)
    with orders.warnings_told() as told:
        written = write_bearing(order.design, output, order.outputs, order.drafting, progress=progress)
    failed = [each for each in written.design.failed if each not in order.design.failed]
    warnings = [each for each in written.design.warnings if each not in order.design.warnings]
    return written.folder, Packed(written.folder.name, {}, failed, told + warnings)


def _of_many(plan: Plan, run: Callable[[], Mapping[str, str]]) -> Packed:
    """A run adds its findings to the plan's rows."""
    before = [(each.row, len(each.row.failed), len(each.row.warnings)) for each in plan.entries]
    errors = run()
    failed = [f"{row.name}: {each}" for row, known, _ in before for each in row.failed[known:]]
    warnings = [f"{row.name}: {each}" for row, _, known in before for each in row.warnings[known:]]
    return Packed(folder_name(plan.name), dict(errors), failed, warnings)


def _check_size(output: Path) -> None:
    paths = (os.path.join(folder, name) for folder, _, names in os.walk(output) for name in names)
    if sum(map(os.path.getsize, paths)) > LARGEST_FOLDER:
        raise BuildError(
            f"the files are larger than the page's limit of {LARGEST_FOLDER / 1e6:g} MB: use the command line"
        )


def _pack(source: Path, name: str, target: Path) -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path in sorted(source.rglob("*")):
            if path.is_file():
                archive.write(path, f"{name}/{path.relative_to(source).as_posix()}")
