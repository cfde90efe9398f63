"""Tell of a spelling that is read one way, but may have been meant another.

A reader does not know in which cell its value stood, and may read it many times. So it only notes its
doubt, and the caller who knows the place gathers the doubts and tells each once.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class Doubt(NamedTuple):
    key: str
    message: str


_gathered: ContextVar[dict[Doubt, None] | None] = ContextVar("doubts", default=None)
_log = logging.getLogger(__name__)


def doubt(key: str, message: str) -> None:
    """The message names both readings, and how to write the other. It is logged if nobody gathers it."""
    gathered = _gathered.get()
    if gathered is None:
        _log.warning("%s", message)
    else:
        gathered[Doubt(key, message)] = None


@contextmanager
def gathering() -> Iterator[dict[Doubt, None]]:
    """Yields the doubts of the block, in their order."""
    gathered: dict[Doubt, None] = {}
    token = _gathered.set(gathered)
    try:
        yield gathered
    finally:
        _gathered.reset(token)
