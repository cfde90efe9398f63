"""The command `serve`."""

import gc
from typing import Any

from lagergeo.cli.options import SHOWING, WORKERS, switch, taking, text
from lagergeo.cli.status import reported
from lagergeo.cli.streams import tell

_OWN = {
    "port": text("NUMBER", "The port on 127.0.0.1; by default 8180, or any free one if that is taken."),
    "no_browser": switch("--no-browser", "Only print the page's address."),
    "time_limit": WORKERS["time_limit"],
    "debug": SHOWING["debug"],
}


@taking(_OWN)
def serve(*, port: str | None, no_browser: bool, time_limit: str | None, debug: bool, **_: Any) -> None:
    """Open a page in the browser: type the measurements, and watch the bearing appear."""
    gc.set_threshold(100_000)
    gc.enable()
    with reported(debug):
        from lagergeo.engine.batch.building import read_time_limit
        from lagergeo.web.server import address_of, listening, run

        limit, listener = read_time_limit(time_limit), listening(port)
    print(address_of(listener), flush=True)
    tell("The page is at this address until you press Ctrl-C.")
    run(listener, limit, opens_browser=not no_browser)
