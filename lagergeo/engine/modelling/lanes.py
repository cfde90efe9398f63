"""Do independent tasks side by side, in forks of this process. They inherit the kernel and all its solids.

The kernel holds Python's lock, so threads would gain nothing. A fork is safe only in a process that is ours
and in which no library runs threads, so it needs `take_the_cores`, and Linux. Otherwise tasks run in turn.

A task's result must not depend on the tasks before it, and must pickle unless it is the first.
"""

import os
import pickle
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from typing import Any, BinaryIO, TypeVar

from OCP.OSD import OSD_ThreadPool

T = TypeVar("T")
_MOST = 3
"""The longest task leaves nothing to gain with more."""
_lanes = 1


def take_the_cores() -> None:
    """Call it before the kernel has done any work. Its own threads are then never started."""
    global _lanes
    if sys.platform == "linux" and _can_fork():
        OSD_ThreadPool.DefaultPool_s().Init(1)
        _lanes = min(_MOST, len(os.sched_getaffinity(0)))


def has_lanes() -> bool:
    return _lanes > 1


def side_by_side(tasks: Sequence[Callable[[], T]]) -> list[T]:
    """This process takes the first, and each lane the next that is left, so put the long ones first.

    What a fork does not finish is done here again. An error is thus raised just as it would be without forks.
    """
    done: dict[int, T] = {}
    if has_lanes() and 1 < len(tasks) <= 256 and _can_fork():
        with ExitStack() as stack:
            queue, filling = os.pipe()
            stack.callback(os.close, queue)
            os.write(filling, bytes(range(1, len(tasks))))
            os.close(filling)
            answers = []
            with suppress(OSError):  # There is no memory for a fork.
                for _ in range(min(_lanes, len(tasks)) - 1):
                    answers.append(_forked(tasks, queue, stack))
            done[0] = tasks[0]()
            done |= {index: tasks[index]() for index in _taken(queue)}
            for answer in answers:
                with suppress(EOFError, pickle.UnpicklingError):
                    done |= pickle.load(answer)
    return [done[index] if index in done else task() for index, task in enumerate(tasks)]


def _can_fork() -> bool:
    """Python mends the locks of its own threads in a fork, but a library does not."""
    try:
        return len(os.listdir("/proc/self/task")) <= threading.active_count()
    except OSError:
        return False


def _taken(queue: int) -> Iterator[int]:
    while index := os.read(queue, 1):
        yield index[0]


def _forked(tasks: Sequence[Callable[[], Any]], queue: int, stack: ExitStack) -> BinaryIO:
    """The stack ends the fork, wherever it has got to."""
    reading, writing = os.pipe()
    answer, parent = stack.enter_context(os.fdopen(reading, "rb")), os.getpid()
    with os.fdopen(writing, "wb") as answering:
        with warnings.catch_warnings(
            action="ignore", category=DeprecationWarning
        ):  # Of a progress line's thread.
            child = os.fork()
        if not child:
            try:
                signal.signal(signal.SIGINT, signal.SIG_IGN)
                answer.close()
                done = {}
                with suppress(Exception):
                    for index in _taken(queue):
                        if os.getppid() == parent:
                            done[index] = tasks[index]()
                pickle.dump(done, answering)
                answering.flush()
            finally:
                os._exit(0)
    stack.callback(_end, child)
    return answer


def _end(child: int) -> None:
    with suppress(
        ProcessLookupError, ChildProcessError
    ):  # Whoever started us may have us ignore our children.
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
