"""The server's addresses. Each hands its work to a queue, and drops it once nobody waits for the answer."""

import asyncio
import json
import threading
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import aclosing, asynccontextmanager, suppress
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse, JSONResponse, StreamingResponse

from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.ordering.order import Order
from lagergeo.engine.reading.title_block import template_path
from lagergeo.engine.writing import pages
from lagergeo.engine.writing.tables import dimensions_json
from lagergeo.errors import InputError, LagergeoError, fault_of_the_machine
from lagergeo.products.registry import VOCABULARY
from lagergeo.web import limits, orders, tasks
from lagergeo.web.builds import Builds
from lagergeo.web.forms import forms, usual_design
from lagergeo.web.guard import Guard
from lagergeo.web.job_text import job_text, line_text
from lagergeo.web.previews import Likeness, Previews
from lagergeo.web.queues import Calculations
from lagergeo.web.verdicts import judged

# Windows takes these from its registry, where other programs leave wrong ones.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".png": "image/png",
    ".svg": "image/svg+xml",
}
_JSON = _TYPES[".json"]
_BETWEEN_LOOKS = 0.2


def application(time_limit: float, stopping: threading.Event) -> FastAPI:
    """Once `stopping` is set, all that is under way is dropped."""
    scratch = TemporaryDirectory(prefix="lagergeo-page-", ignore_cleanup_errors=True)
    nowhere, files = Path(scratch.name, "nowhere"), _files()
    workers, calculations = Workers(tasks.prepare, limits.WORKER_IDLE_TIME), Calculations()
    previews, builds = Previews(workers, time_limit), Builds(workers, time_limit, Path(scratch.name))

    async def warm() -> None:
        with suppress(LagergeoError):  # The first request that needs the kernel says what is wrong.
            await asyncio.gather(previews.warm(), calculations.call(_load_libraries, nowhere))

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        warming = asyncio.create_task(warm())
        try:
            yield
        finally:
            warming.cancel()
            for each in (workers, previews, builds, calculations):
                each.close()
            scratch.cleanup()

    app = FastAPI(lifespan=lifespan, openapi_url=None)
    app.add_middleware(Guard)

    async def answer(request: Request, work: Coroutine[Any, Any, Response]) -> Response:
        task, gone = asyncio.create_task(work), asyncio.create_task(_until_gone(request))
        try:
            while not (task.done() or gone.done() or stopping.is_set()):
                await asyncio.wait([task, gone], timeout=_BETWEEN_LOOKS, return_when=asyncio.FIRST_COMPLETED)
            return task.result() if task.done() else _error(503, "the request was dropped")
        except LagergeoError as error:
            return _error(
                422 if isinstance(error, InputError) else 503 if isinstance(error, limits.Busy) else 500,
                error,
            )
        except Exception as error:
            return _error(500, fault_of_the_machine(error) or f"unexpected {error!r}")
        finally:
            task.cancel()
            gone.cancel()

    def post(path: str) -> Callable[[Callable[[bytes], Coroutine[Any, Any, Response]]], None]:
        def add(work: Callable[[bytes], Coroutine[Any, Any, Response]]) -> None:
            async def endpoint(request: Request) -> Response:
                return await answer(request, work(await request.body()))

            app.post(path)(endpoint)

        return add

    @app.get("/")
    async def page() -> Response:
        return await static("index.html")

    @app.get("/static/{name}")
    async def static(name: str) -> Response:
        if name not in files:
            return _error(404, "there is no such file")
        return Response(files[name].read_bytes(), media_type=_TYPES[files[name].suffix])

    @app.get("/api/forms/{lang}")
    async def form(request: Request, lang: Literal["en", "de"]) -> Response:
        async def work() -> Response:
            return JSONResponse(await calculations.call(forms, lang))

        return await answer(request, work())

    @app.get("/api/products/{name}/{likeness}")
    async def product(request: Request, name: str, likeness: Likeness) -> Response:
        async def work() -> Response:
            made = await previews.likeness(await calculations.call(usual_design, name), likeness)
            return Response(made, media_type=_TYPES[Path(likeness).suffix])

        return (
            await answer(request, work()) if name in VOCABULARY.products else _error(404, "no such product")
        )

    @post("/api/size")
    async def size(body: bytes) -> Response:
        return Response(dimensions_json((await calculations.call(_order, body)).design), media_type=_JSON)

    @post("/api/model")
    async def model(body: bytes) -> Response:
        return Response(
            await previews.model((await calculations.call(_order, body)).design), media_type=_JSON
        )

    @post("/api/sheets")
    async def sheets(body: bytes) -> Response:
        return Response(await previews.sheets(await calculations.call(_order, body)), media_type=_JSON)

    @post("/api/bearing/file")
    async def job_file(body: bytes) -> Response:
        return Response(await calculations.call(job_text, orders.document_in(body)), media_type="text/plain")

    @post("/api/line/file")
    async def line_file(body: bytes) -> Response:
        text = await calculations.call(line_text, orders.document_in(body), nowhere)
        return Response(text, media_type="text/plain")

    def add_kind(kind: orders.Kind) -> None:
        @post(f"/api/{kind}/verdict")
        async def verdict(body: bytes) -> Response:
            return JSONResponse(await calculations.call(judged, kind, orders.document_in(body), nowhere))

        @post(f"/api/{kind}/build")
        async def build(body: bytes) -> Response:
            document = orders.document_in(body)
            count = await calculations.call(orders.count_bearings, kind, document, nowhere)

            async def lines() -> AsyncIterator[str]:
                async with aclosing(builds.reports(kind, document, count)) as reports:
                    async for report in reports:
                        if stopping.is_set():
                            return
                        yield json.dumps(report) + "\n"

            return StreamingResponse(lines(), media_type="application/x-ndjson")

    add_kind("bearing")
    add_kind("series")
    add_kind("line")

    @app.get("/api/zip/{token}")
    async def download(token: str) -> Response:
        if not (kept := builds.zip(token)):
            return _error(404, "this zip is no longer kept: build it again")
        return FileResponse(kept[1], media_type="application/zip", filename=kept[0])

    return app


def _files() -> dict[str, Path]:
    """A request picks one of these by its name, and so never makes a path."""
    folders = Path(__file__).parent / "static", Path(pages.__file__).parent / "viewer"
    found = {path.name: path for folder in folders for path in folder.iterdir() if path.suffix in _TYPES}
    return found | {"viewer.js": template_path("viewer.js")}


@lru_cache(16)
def _order(body: bytes) -> Order:
    with orders.warnings_told():
        return orders.bearing(orders.document_in(body))


def _load_libraries(nowhere: Path) -> None:
    """Those of the units and of the oil film, which would hold up the first keystroke that needs them."""
    judged("bearing", {"shaft": "2 in", "speed": 200}, nowhere)


async def _until_gone(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


def _error(status: int, why: object) -> Response:
    return JSONResponse({"error": str(why)}, status)
