"""Build those folders of a plan that are missing or out of date, and the files that show them all."""

import os
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lagergeo.engine.batch import tasks
from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.batch.plan import Entry, Plan
from lagergeo.engine.batch.schedule import Task, outcomes
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import read_count
from lagergeo.engine.reading.outputs import needs_kernel
from lagergeo.engine.writing.bearing import Made, bearing_recipe
from lagergeo.engine.writing.folder import MANIFEST, write_folder
from lagergeo.engine.writing.loose import SERIES_MANIFEST
from lagergeo.engine.writing.manifest import Manifest
from lagergeo.engine.writing.names import folder_name
from lagergeo.engine.writing.stages import Progress
from lagergeo.errors import InputError, LagergeoError, fault_of_the_machine, is_interrupt

TIME_LIMIT = 300
_AT_ONCE_ON_A_CLUSTER = 128


class Overview(NamedTuple):
    """The files that show all bearings together, and stand beside their folders."""

    name: str
    recipe: str
    holds: Callable[[str], bool]
    """Whether a file of this name is one of them."""
    task: Task


@dataclass
class Building:
    plan: Plan
    built: list[str] = field(default_factory=list)
    errors: dict[str, Exception] = field(default_factory=dict)
    overview_files: Mapping[str, bytes] = field(default_factory=dict)
    _work: dict[int, tuple[Task, str, Entry | None]] = field(default_factory=dict)
    """By the task's identity, with its name. The overview has no entry."""

    @property
    def reasons(self) -> dict[str, str]:
        return {name: _reason(error) for name, error in self.errors.items()}

    def run(
        self,
        overview: Overview | None,
        jobs: object,
        time_limit: object,
        executor: Executor | None,
        progress: Progress,
    ) -> None:
        """`progress` gets the name of what has just ended."""
        count = _read_jobs(jobs) or (_AT_ONCE_ON_A_CLUSTER if executor else _cores())
        limit = read_time_limit(time_limit)
        for entry in self.plan.entries:
            self._consider(entry)
        if overview:
            self._consider_overview(overview)
        if work := [task for task, *_ in self._work.values()]:
            progress("", 0, len(work))
            with ExitStack() as stack:
                pool = executor or stack.enter_context(ThreadPoolExecutor(count))
                workers = stack.enter_context(closing(Workers()))
                ended = outcomes(work, pool, workers, count + 1, limit)
                stack.callback(ended.close)
                for number, (task, future) in enumerate(ended, 1):
                    progress(self._take(task, future.result), number, len(work))
        reasons = self.reasons
        for entry in self.plan.entries:
            entry.row.error = reasons.get(entry.row.name)

    def _consider(self, entry: Entry) -> None:
        row = entry.row
        if not entry.outputs:
            return
        folder = self.plan.output / folder_name(row.name)
        manifest = Manifest.read(folder / MANIFEST)
        same = manifest.facts.get("recipe") == bearing_recipe(row.job, entry.outputs, entry.drafting)
        if same and all(manifest.intact(folder, name) for name in manifest.checksums):
            row.built_into(folder.name, manifest.facts)
        elif needs_kernel(entry.outputs):
            task = Task(tasks.bearing, row.job, (entry.outputs, entry.drafting), entry.housing)
            self._work[id(task)] = task, row.name, entry
        else:
            with self._noting(row.name):
                self._write(entry, tasks.bearing(row.job, entry.outputs, entry.drafting))

    def _consider_overview(self, overview: Overview) -> None:
        folder = self.plan.output
        manifest = Manifest.read(folder / SERIES_MANIFEST)
        names = list(filter(overview.holds, manifest.checksums))
        same = names and manifest.facts.get("recipe") == overview.recipe
        if same and all(manifest.intact(folder, name) for name in names):
            self.overview_files = {name: (folder / name).read_bytes() for name in names}
        else:
            self._work[id(overview.task)] = overview.task, overview.name, None

    def _take(self, task: Task, result: Callable[[], Any]) -> str:
        _, name, entry = self._work[id(task)]
        with self._noting(name):
            if entry:
                self._write(entry, result())
            else:
                self.overview_files = result()
        return name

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


def read_time_limit(seconds: object) -> float:
    try:
        limit = TIME_LIMIT if seconds is None else float(str(seconds).removesuffix("s").replace(",", "."))
    except ValueError:
        limit = 0
    if not 0 < limit <= 86400:
        raise InputError(f"time limit {quoted(seconds)} is not a time: give seconds above 0, up to 86400")
    return limit
