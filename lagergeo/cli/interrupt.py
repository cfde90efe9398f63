"""Ctrl-C, wherever it strikes.

It is raised as usual, so that folders and workers are cleared away. But in the middle of an import the
program ends at once: libraries that are interrupted while they load print tracebacks, raise other errors,
or carry on without a part of themselves.
"""

import os
import signal
import sys
from collections.abc import Callable
from types import FrameType

from lagergeo.cli import INTERRUPTED

before_exit: list[Callable[[], object]] = []
"""What must be done even where the program ends at once."""
_pressed = False


def take_over() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # A background job ignores it.
        signal.signal(signal.SIGINT, _answer)
        sys.unraisablehook = _raise_again


def ignore() -> None:
    """For when the work is over, and only the libraries are left to unload."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def was_pressed() -> bool:
    return _pressed


def check() -> None:
    """Raise it again, in case a library has swallowed it."""
    if _pressed:
        raise KeyboardInterrupt


def _answer(_: int, frame: FrameType | None) -> None:
    global _pressed
    _pressed = True
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        frame = frame.f_back
    if not frame:
        raise KeyboardInterrupt
    try:
        for each in before_exit:
            each()
        os.write(2, b"interrupted\n")
    finally:
        os._exit(INTERRUPTED)


def _raise_again(lost: "sys.UnraisableHookArgs") -> None:
    """Python only prints an exception that strikes in a finaliser."""
    if lost.exc_type is KeyboardInterrupt:
        import threading

        threading.Timer(0.01, signal.raise_signal, [signal.SIGINT]).start()
    else:
        sys.__unraisablehook__(lost)
