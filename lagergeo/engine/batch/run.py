"""Carry out a plan: build what is missing or out of date, then write the tables and the page."""

import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from typing import Any

from lagergeo.engine.batch import tasks
from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.batch.plan import Entry, Plan
from lagergeo.engine.batch.schedule import Task, outcomes
from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.product import Product
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import read_count
from lagergeo.engine.reading.outputs import DRAWINGS, needs_kernel
from lagergeo.engine.writing.bearing import Made, bearing_recipe
from lagergeo.engine.writing.folder import MANIFEST, write_folder
from lagergeo.engine.writing.loose import SERIES_MANIFEST, write_beside
from lagergeo.engine.writing.manifest import Manifest, recipe
from lagergeo.engine.writing.names import folder_name
from lagergeo.engine.writing.pages.series_index import series_index
from lagergeo.engine.writing.series_tables import series_tables
from lagergeo.engine.writing.stages import Progress
from lagergeo.errors import InputError, LagergeoError, fault_of_the_machine, is_interrupt

TIME_LIMIT = 300
TABLE_DRAWING = "series.dxf, series.pdf"
_AT_ONCE_ON_A_CLUSTER = 128


def run_series(
    plan: Plan,
    jobs: object = None,
    time_limit: object = None,
    executor: Executor | None = None,
    progress: Progress = lambda *_: None,
) -> Series:
    """`progress` gets the name of what has just ended."""
    count = _read_jobs(jobs) or (_AT_ONCE_ON_A_CLUSTER if executor else _cores())
    limit = _read_time_limit(time_limit)
    run = _Run(plan)
    for entry in plan.entries:
        run.consider(entry)
    run.consider_drawing()
    if run.work:
        progress("", 0, len(run.work))
        with ExitStack() as stack:
            pool = executor or stack.enter_context(ThreadPoolExecutor(count))
            workers = stack.enter_context(closing(Workers()))
            ended = outcomes([task for task, _ in run.work.values()], pool, workers, count + 1, limit)
            stack.callback(ended.close)
            for number, (task, future) in enumerate(ended, 1):
                progress(run.take(task, future.result), number, len(run.work))
    return run.finish()


@dataclass
class _Run:
    plan: Plan
    work: dict[int, tuple[Task, Entry | None]] = field(default_factory=dict)
    """By the task's identity. The table drawing has no entry."""
    built: list[str] = field(default_factory=list)
    errors: dict[str, Exception] = field(default_factory=dict)
    drawing: Mapping[str, bytes] = field(default_factory=dict)
    drawing_recipe: str = ""

    def consider(self, entry: Entry) -> None:
        row = entry.row
        if not entry.outputs:
            return
        folder = self.plan.output / folder_name(row.name)
        manifest = Manifest.read(folder / MANIFEST)
        same = manifest.facts.get("recipe") == bearing_recipe(row.job, entry.outputs, entry.drafting)
        if same and all(manifest.intact(folder, name) for name in manifest.checksums):
            row.built_into(folder.name, manifest.facts)
        elif needs_kernel(entry.outputs):
            self._add(Task(tasks.bearing, row.job, (entry.outputs, entry.drafting), entry.housing), entry)
        else:
            with self._noting(row.name):
                self._write(entry, tasks.bearing(row.job, entry.outputs, entry.drafting))

    def consider_drawing(self) -> None:
        plan, outputs = self.plan, self.plan.outputs & DRAWINGS
        if not outputs:
            return
        jobs = [entry.row.job for entry in plan.entries]
        self.drawing_recipe = recipe(plan.name, jobs, sorted(outputs), plan.drafting)
        manifest = Manifest.read(plan.output / SERIES_MANIFEST)
        names = [name for name in manifest.checksums if name.endswith(tuple(outputs))]
        same = names and manifest.facts.get("recipe") == self.drawing_recipe
        if same and all(manifest.intact(plan.output, name) for name in names):
            self.drawing = {name: (plan.output / name).read_bytes() for name in names}
            return
        first, *others = (self._shown(product) for product in dict.fromkeys(job.product for job in jobs))
        arguments = [each.row.job for each in others], plan.name, jobs, outputs, plan.drafting
        self._add(Task(tasks.table_drawing, first.row.job, arguments, first.housing))

    def _shown(self, product: Product[Any, Any]) -> Entry:
        """Of a product's bearings, the one that has most of the lettered dimensions."""
        lettered = set(product.series.letters.values())
        own = (each for each in self.plan.entries if each.row.job.product == product)
        return min(own, key=lambda each: (len(lettered - set(each.row.dimensions)), len(each.row.job.set)))

    def take(self, task: Task, result: Callable[[], Any]) -> str:
        entry = self.work[id(task)][1]
        name = entry.row.name if entry else TABLE_DRAWING
        with self._noting(name):
            if entry:
                self._write(entry, result())
            else:
                self.drawing = result()
        return name

    def finish(self) -> Series:
        plan = self.plan
        reasons = {name: _reason(error) for name, error in self.errors.items()}
        for entry in plan.entries:
            entry.row.error = reasons.get(entry.row.name)
        catalogue = Catalogue(plan.name, [entry.row for entry in plan.entries])
        files = {**series_tables(catalogue, plan.drafting), **self.drawing}
        outputs = {entry.row.name: entry.outputs for entry in plan.entries}
        files["index.html"] = series_index(catalogue, list(files), outputs, plan.drafting).encode()
        write_beside(plan.output, files, {"recipe": self.drawing_recipe})
        return Series(plan.output, tuple(self.built), reasons, catalogue, tuple(self.errors.values()))

    def _add(self, task: Task, entry: Entry | None = None) -> None:
        self.work[id(task)] = task, entry

    def _write(self, entry: Entry, made: Made) -> None:
        target = self.plan.output / folder_name(entry.row.name)
        write_folder(target, made.files, made.facts)
        entry.row.built_into(target.name, made.facts)
        self.built.append(entry.row.name)

    @contextmanager
    def _noting(self, name: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            if is_interrupt(error):
                raise KeyboardInterrupt from error
            self.errors[name] = error


def _reason(error: Exception) -> str:
    if isinstance(error, LagergeoError):
        return str(error)
    # A cluster that cannot be reached raises an OSError too.
    cause = None if isinstance(error, ConnectionError | TimeoutError) else fault_of_the_machine(error)
    return cause or f"the executor failed ({error!r}): run it again"


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _read_jobs(jobs: object) -> int | None:
    count = None if jobs is None else read_count("jobs", jobs)
    if count == 0:
        raise InputError("jobs 0 would build nothing: give 1 or more")
    return count


def _read_time_limit(seconds: object) -> float:
    try:
        limit = TIME_LIMIT if seconds is None else float(str(seconds).removesuffix("s").replace(",", "."))
    except ValueError:
        limit = 0
    if not 0 < limit <= 86400:
        raise InputError(f"time limit {quoted(seconds)} is not a time: give seconds above 0, up to 86400")
    return limit
