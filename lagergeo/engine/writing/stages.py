"""The time that each stage of a build takes, logged for the benchmark."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def stage(name: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    logging.getLogger("lagergeo.stages").debug("%s: %.2f s", name, time.perf_counter() - start)
