"""The program of a worker process: it answers calls, one at a time, until its input ends."""

import faulthandler
import gc
import os
import pickle
import signal
import sys
import traceback
from typing import Any

from lagergeo.engine import own_process
from lagergeo.errors import BuildError, LagergeoError, fault_of_the_machine

_GRACE = 10
"""Seconds past its time limit after which a worker ends itself, in case its parent is gone."""


def serve() -> None:
    calls, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What the kernel prints must not get among the answers.
    own_process.claim()
    gc.disable()
    while True:
        try:
            function, arguments, limit = pickle.load(calls)
        except EOFError:
            os._exit(0)  # Unloading the kernel takes a second and serves nothing.
        _end_after(limit + _GRACE)
        pickle.dump(_answer(function, arguments), answers)
        answers.flush()
        _end_after(0)
        gc.collect()


def _end_after(seconds: float) -> None:
    """0 is never. Where it can, it does without a thread, which would keep a task from forking."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_REAL, seconds)
    elif seconds:
        faulthandler.dump_traceback_later(seconds, exit=True)
    else:
        faulthandler.cancel_dump_traceback_later()


def _answer(function: Any, arguments: tuple[Any, ...]) -> tuple[Any, LagergeoError | None]:
    try:
        return function(*arguments), None
    except Exception as error:
        if isinstance(error, LagergeoError):
            known = error
        else:
            known = BuildError(fault_of_the_machine(error) or f"unexpected {error!r}")
        known.add_note(traceback.format_exc())
        return None, known


def load_kernel() -> None:
    """For one core: the other workers have the rest."""
    import lagergeo.engine.modelling  # noqa: F401

    # isort: split
    from OCP.OSD import OSD_ThreadPool

    OSD_ThreadPool.DefaultPool_s().Init(1)
    gc.freeze()
