"""Where the server's work waits and runs. To cancel the task that awaits a call is to drop that call."""

import asyncio
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.calculating.patience import checking
from lagergeo.errors import BuildError
from lagergeo.web import limits

T = TypeVar("T")


class _Queue:
    def __init__(self, at_once: int) -> None:
        self._threads = ThreadPoolExecutor(at_once)
        self._most, self._calls = at_once + limits.MOST_WAITING, 0

    @contextmanager
    def _place(self) -> Iterator[None]:
        if self._calls >= self._most:
            raise limits.Busy(f"{limits.MOST_WAITING} requests are waiting already: try again in a moment")
        self._calls += 1
        try:
            yield
        finally:
            self._calls -= 1

    def close(self) -> None:
        self._threads.shutdown(cancel_futures=True)


class Calculations(_Queue):
    """These need no kernel, and run in the server's threads. A dropped one ends at its next trial."""

    def __init__(self) -> None:
        super().__init__(limits.CALCULATIONS_AT_ONCE)

    async def call(self, function: Callable[..., T], *arguments: Any) -> T:
        dropped = threading.Event()

        def work() -> T:
            end = time.monotonic() + limits.CALCULATION_TIME

            def check() -> None:
                if dropped.is_set() or time.monotonic() > end:
                    raise BuildError(
                        f"the calculation ran past the limit of {limits.CALCULATION_TIME} s: "
                        "give fewer bearings at a time, or use the command line"
                    )

            with checking(check):
                return function(*arguments)

        with self._place():
            try:
                return await asyncio.wrap_future(self._threads.submit(work))
            finally:
                dropped.set()


class KernelCalls(_Queue):
    """One at a time, in a worker process."""

    def __init__(self, workers: Workers, kills: bool = False) -> None:
        """A dropped call that has begun runs to its end, as that keeps its worker warm, unless it `kills`."""
        super().__init__(1)
        self._workers, self._kills = workers, kills
        self._thread = self._threads.submit(threading.current_thread).result()

    async def call(self, limit: float, function: Callable[..., T], *arguments: Any) -> T:
        return await self.run(lambda: self._workers.call(limit, function, *arguments))

    async def run(self, work: Callable[[], T]) -> T:
        """`work` calls the workers itself."""
        with self._place():
            future = self._threads.submit(work)
            try:
                return await asyncio.wrap_future(future)
            except asyncio.CancelledError:
                while self._kills and not future.cancel() and not future.done():
                    self._workers.abort(self._thread)
                    await asyncio.sleep(0.02)
                raise
