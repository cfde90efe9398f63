"""Listen on this computer alone, and run the application."""

import errno
import socket
import threading
import webbrowser

import uvicorn

from lagergeo.engine.quantities.display import quoted
from lagergeo.errors import InputError
from lagergeo.web.app import application

HOST, USUAL_PORT = "127.0.0.1", 8180


def listening(port: str | None) -> socket.socket:
    """The port 0 is any free one."""
    if port is None:
        try:
            return socket.create_server((HOST, USUAL_PORT))
        except OSError:
            return socket.create_server((HOST, 0))
    if not (port.isascii() and port.isdigit() and len(port) <= 5 and int(port) <= 65535):
        raise InputError(f"port {quoted(port.strip())} is no port: give a whole number from 1024 to 65535")
    try:
        return socket.create_server((HOST, int(port)))
    except OSError as error:
        why = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be opened ({error.strerror})"
        raise InputError(f"port {port} {why}: give another, or leave out --port") from error


def address_of(listener: socket.socket) -> str:
    return f"http://{HOST}:{listener.getsockname()[1]}/"


def run(listener: socket.socket, time_limit: float, opens_browser: bool) -> None:
    """Until Ctrl-C. The socket already takes connections, so the browser cannot come too early."""
    # Headers and body are sent apart, and the body must not wait for the browser's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if opens_browser:
        threading.Thread(target=webbrowser.open, args=[address_of(listener)], daemon=True).start()
    stopping = threading.Event()

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            stopping.set()  # Or uvicorn would wait for the builds to end.
            await super().shutdown(sockets)

    config = uvicorn.Config(
        application(time_limit, stopping),
        log_config=None,
        access_log=False,
        proxy_headers=False,
        ws="none",
        timeout_graceful_shutdown=5,
    )
    Server(config).run([listener])
