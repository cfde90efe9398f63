"""What every request passes first. Any web site can make a browser call 127.0.0.1, and none may use us."""

import re
from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

from fastapi.datastructures import Headers
from fastapi.responses import JSONResponse

from lagergeo.web.limits import LARGEST_REQUEST

Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?", re.IGNORECASE)
_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = [
    (b"content-security-policy", _POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-cache"),
]


class Guard:
    def __init__(self, app: Callable[[Message, Receive, Send], Awaitable[None]]) -> None:
        self._app = app

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *_HEADERS]
            await send(message)

        async def refuse(status: int, why: str) -> None:
            await JSONResponse({"error": why}, status)(scope, receive, with_headers)

        if why := _foreign(Headers(scope=scope), scope["path"]):
            return await refuse(403, why)
        body, more = bytearray(), True
        while more:
            message = await receive()
            if message["type"] == "http.disconnect":
                return None
            body += message.get("body", b"")
            more = message.get("more_body", False)
            if len(body) > LARGEST_REQUEST:
                return await refuse(
                    413, f"the request is larger than the limit of {LARGEST_REQUEST / 1e6:g} MB"
                )
        unread: list[Message] = [{"type": "http.request", "body": bytes(body)}]

        async def again() -> Message:
            return unread.pop() if unread else await receive()

        return await self._app(scope, again, with_headers)


def _foreign(headers: Headers, path: str) -> str:
    """A link from elsewhere may lead to the page itself, and to nothing else."""
    host = headers.get("host", "")
    if not _OWN_HOST.fullmatch(host):
        return "this server answers only as 127.0.0.1 or localhost: open the address that it printed"
    from_elsewhere = path != "/" and headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    if from_elsewhere or any(each != f"http://{host}" for each in headers.getlist("origin")):
        return "this server answers only its own page: open the address that it printed"
    return ""
