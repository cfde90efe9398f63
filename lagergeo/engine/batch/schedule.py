"""Keep an executor busy with tasks that each need the model of a housing, and model each housing once."""

from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from dataclasses import dataclass
from typing import Any

from lagergeo.engine.batch import tasks
from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.reading.job import Job


@dataclass(frozen=True)
class Task:
    function: Callable[..., Any]
    """Takes the job, the other arguments, and the housing's model."""
    job: Job
    arguments: tuple[Any, ...]
    housing: int
    bearings: int = 1
    """How many it models. The time limit holds for each."""


def outcomes(
    work: Sequence[Task], executor: Executor, workers: Workers, at_once: int, time_limit: float
) -> Generator[tuple[Task, "Future[Any]"], None, None]:
    """Each task as it ends, with its future, or with its housing's if that failed.

    Tasks that have their model go first, so that few models and results are held at a time.
    """
    groups: dict[int, list[Task]] = {}
    for task in work:
        groups.setdefault(task.housing, []).append(task)
    waiting = deque(groups.values())
    ready: deque[tuple[Task, bytes]] = deque()
    running: dict[Future[Any], Task | list[Task]] = {}

    def submit(function: Callable[..., Any], *arguments: Any, bearings: int = 1) -> "Future[Any]":
        try:
            return executor.submit(workers.call, bearings * time_limit, function, *arguments)
        except RuntimeError as error:  # The executor is broken or shut down.
            refused: Future[Any] = Future()
            refused.set_exception(error)
            return refused

    try:
        while waiting or ready or running:
            while len(running) < at_once and (ready or waiting):
                # Models are made a little ahead, so that no worker waits for one near the end.
                if waiting and len(ready) < at_once:
                    group = waiting.popleft()
                    running[submit(tasks.housing, group[0].job)] = group
                else:
                    task, model = ready.popleft()
                    future = submit(task.function, task.job, *task.arguments, model, bearings=task.bearings)
                    running[future] = task
            for future in wait(running, 1, FIRST_COMPLETED).done:  # Windows takes Ctrl-C only between waits.
                ended = running.pop(future)
                if isinstance(ended, Task):
                    yield ended, future
                elif future.cancelled() or future.exception():
                    yield from ((task, future) for task in ended)
                else:
                    ready += ((task, future.result()) for task in ended)
    finally:
        for future in running:
            future.cancel()
