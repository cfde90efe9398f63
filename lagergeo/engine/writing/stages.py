"""The stages of a build: told to whoever shows its progress, and timed in a log for the benchmark."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from lagergeo.engine.reading.outputs import WITH_SHEETS, needs_kernel

Progress = Callable[[str, int, int], None]
"""Takes a label, how many steps have ended, and how many there are."""

_watcher: ContextVar[Callable[[str, bool], None]] = ContextVar("watcher", default=lambda *_: None)


@contextmanager
def stage(name: str) -> Iterator[None]:
    start = time.perf_counter()
    _watcher.get()(name, False)
    yield
    _watcher.get()(name, True)
    logging.getLogger("lagergeo.stages").debug("%s: %.2f s", name, time.perf_counter() - start)


@contextmanager
def watching(outputs: frozenset[str], progress: Progress) -> Iterator[None]:
    """When a stage ends, the next that these outputs need is taken to begin."""
    planned = _planned(outputs)
    names = list(planned)

    def watch(name: str, has_ended: bool) -> None:
        if name in planned and (done := names.index(name) + has_ended) < len(names):
            progress(planned[names[done]], done, len(names))

    token = _watcher.set(watch)
    try:
        yield
    finally:
        _watcher.reset(token)


def _planned(outputs: frozenset[str]) -> dict[str, str]:
    """By name, what each stage does, in the order of a build."""
    extras = {"stress": "solving the finite elements", "patterns": "making the patterns"}
    studies = " and ".join(words for kind, words in extras.items() if kind in outputs)
    first = "exporting STEP" if "step" in outputs else "making the files"
    files = "drawing the sheets" if outputs & WITH_SHEETS else first
    stages = (
        ("imports", "loading the CAD kernel", needs_kernel(outputs)),
        ("solids", "modelling the solids", needs_kernel(outputs)),
        ("studies", studies, studies),
        ("files", files, needs_kernel(outputs)),
        ("PDF", "binding the PDF files", "pdf" in outputs),
        ("folder", "writing the folder", True),
    )
    return {name: words for name, words, needed in stages if needed}
