"""Builds that the page has asked for: their progress, and their zips until they are fetched."""

import asyncio
import json
import secrets
from collections.abc import AsyncGenerator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from lagergeo.engine.batch.isolation import Workers
from lagergeo.errors import LagergeoError
from lagergeo.web import limits, orders, packing
from lagergeo.web.queues import KernelCalls

_BETWEEN_REPORTS = 0.2


class Builds:
    def __init__(self, workers: Workers, time_limit: float, folder: Path) -> None:
        self._queue, self._time_limit, self._folder = KernelCalls(workers, kills=True), time_limit, folder
        self._zips: dict[str, tuple[str, TemporaryDirectory[str]]] = {}
        self._running: set[asyncio.Task[Any]] = set()

    async def reports(
        self, kind: orders.Kind, document: orders.Document, bearings: int
    ) -> AsyncGenerator[dict[str, Any], None]:
        """The progress again and again, and at last the zip or an error. To stop listening ends the build."""
        folder = TemporaryDirectory(dir=self._folder, ignore_cleanup_errors=True)
        task = asyncio.create_task(self._build(kind, document, bearings, folder))
        self._running.add(task)  # The loop alone would not keep a cancelled task until it has cleared up.
        task.add_done_callback(self._running.discard)
        report = {"label": "getting ready", "done": 0, "count": 0}
        try:
            while not task.done():
                with suppress(OSError, ValueError):  # It is not there yet, or is just being written.
                    report = json.loads(Path(folder.name, packing.PROGRESS).read_bytes())
                yield report
                await asyncio.wait([task], timeout=_BETWEEN_REPORTS)
            yield task.result()
        finally:
            task.cancel()

    def zip(self, token: str) -> tuple[str, Path] | None:
        """Its name for the user, and its place."""
        kept = self._zips.get(token)
        return kept and (kept[0], Path(kept[1].name, packing.ZIP))

    def close(self) -> None:
        self._queue.close()
        for token in list(self._zips):
            self._forget(token)

    async def _build(
        self, kind: orders.Kind, document: orders.Document, bearings: int, folder: "TemporaryDirectory[str]"
    ) -> dict[str, Any]:
        # Within a series each housing and each bearing has the time limit, and so has the whole's drawing.
        limit = self._time_limit * (1 if kind == "bearing" else 3 * bearings + 1)
        token = secrets.token_urlsafe(16)
        try:
            packed = await self._queue.call(
                limit, packing.build, kind, document, Path(folder.name), self._time_limit
            )
            self._zips[token] = f"{packed.name}.zip", folder
        except LagergeoError as error:
            return {"error": str(error)}
        finally:
            if token not in self._zips:
                folder.cleanup()
        for old in list(self._zips)[: -limits.ZIPS_KEPT]:
            self._forget(old)
        asyncio.get_running_loop().call_later(limits.ZIP_TIME, self._forget, token)
        return {**packed._asdict(), "name": f"{packed.name}.zip", "zip": f"/api/zip/{token}"}

    def _forget(self, token: str) -> None:
        if kept := self._zips.pop(token, None):
            kept[1].cleanup()
