"""Let a caller end a long calculation from outside. A thread cannot be killed, so the calculation asks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_check: ContextVar[Callable[[], None]] = ContextVar("check", default=lambda: None)


def go_on() -> None:
    """Each new worksheet asks, and so does each trial of a search."""
    _check.get()()


@contextmanager
def checking(check: Callable[[], None]) -> Iterator[None]:
    """`check` ends the block's calculations by raising an error."""
    token = _check.set(check)
    try:
        yield
    finally:
        _check.reset(token)
