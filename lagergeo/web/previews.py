"""Models, sheets and the products' pictures. They are kept, so that only what changed is made anew."""

import asyncio
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.ordering.order import Order
from lagergeo.errors import LagergeoError
from lagergeo.web import limits, tasks
from lagergeo.web.queues import KernelCalls
from lagergeo.web.verdicts import shape_of

Likeness = Literal["picture.png", "sketch.json"]
LIKENESSES: dict[Likeness, Callable[[Design, bytes], bytes]] = {
    "picture.png": tasks.picture,
    "sketch.json": tasks.sketch,
}
"""What the page shows of a product itself."""
_PAUSE = 1.5


def shipped(product: str, likeness: Likeness) -> Path:
    """`make pictures` writes these. They only spare the wait, as a worker makes any that is missing."""
    return Path(__file__).parent / "pictures" / f"{product}-{likeness}"


class Previews:
    def __init__(self, workers: Workers, time_limit: float) -> None:
        self._workers, self._time_limit = workers, time_limit
        # Sheets take far longer, and must not keep a model waiting.
        self._models, self._drawings = KernelCalls(workers), KernelCalls(workers)
        self._kept: OrderedDict[Hashable, bytes] = OrderedDict()
        self._lock = threading.Lock()
        self._ahead: asyncio.Task[None] | None = None

    async def warm(self) -> None:
        queues = self._models, self._drawings
        await asyncio.gather(*(each.call(self._time_limit, tasks.nothing) for each in queues))

    async def model(self, design: Design) -> bytes:
        """A new housing is quickest made together with the other parts, but cannot then be kept.

        So it is made once more in the next pause, for the sheets and for the next shaft in it.
        """
        if self._ahead:
            self._ahead.cancel()
        key, housing = ("model", shape_of(design)), _housing_key(design)
        made = self._recalled(key) or await self._models.run(
            lambda: self._remembered(key, tasks.model, design, self._recalled(housing))
        )
        self._ahead = asyncio.create_task(self._housing_ahead(design))
        return made

    async def sheets(self, order: Order) -> bytes:
        key = "sheets", repr(order.design.job), repr(order.drafting)
        return await self._drawn(key, tasks.sheets, order.design, order.drafting)

    async def likeness(self, design: Design, likeness: Likeness) -> bytes:
        name = design.job.product.name
        if (path := shipped(name, likeness)).exists():
            return path.read_bytes()
        return await self._drawn((likeness, name), LIKENESSES[likeness], design)

    def close(self) -> None:
        if self._ahead:
            self._ahead.cancel()
        self._models.close()
        self._drawings.close()

    async def _housing(self, design: Design) -> bytes:
        return await self._drawings.run(lambda: self._remembered(_housing_key(design), tasks.housing, design))

    async def _housing_ahead(self, design: Design) -> None:
        await asyncio.sleep(_PAUSE)
        with suppress(LagergeoError):  # Whoever needs it will meet the error again.
            await self._housing(design)

    async def _drawn(self, key: Hashable, task: Callable[..., bytes], design: Design, *more: Any) -> bytes:
        if (made := self._recalled(key)) is not None:
            return made
        shared = await self._housing(design)
        return await self._drawings.run(lambda: self._remembered(key, task, design, shared, *more))

    def _recalled(self, key: Hashable) -> bytes | None:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
            return self._kept.get(key)

    def _remembered(self, key: Hashable, task: Callable[..., bytes], *arguments: Any) -> bytes:
        """The result is kept even if its request has been dropped meanwhile."""
        if (made := self._recalled(key)) is None:
            made = self._workers.call(self._time_limit, task, *arguments)
            with self._lock:
                self._kept[key] = made
                while sum(map(len, self._kept.values())) > limits.PREVIEWS_KEPT:
                    self._kept.popitem(last=False)
        return made


def _housing_key(design: Design) -> Hashable:
    return design.job.product.name, design.job.product.shared_shape(design.sizes)
