"""Settings that the libraries keep for the whole process, which we share with the user's own code."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ContextDecorator, ExitStack, contextmanager
from typing import Any, NamedTuple

import numpy as np
from OCP.BOPAlgo import BOPAlgo_Options
from OCP.BRepLib import BRepLib
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Pln
from OCP.Precision import Precision


class Setting(NamedTuple):
    read: Callable[[], Any]
    write: Callable[[Any], object]
    ours: object


class Pinned(ContextDecorator):
    """Our values hold while any thread is inside the `with`. After the last, the user's come back.

    >>> state = {"unit": "inch"}
    >>> in_mm = Pinned(lambda: [Setting(state.copy, state.update, {"unit": "mm"})])
    >>> with in_mm:
    ...     with in_mm:
    ...         pass
    ...     print(state)
    {'unit': 'mm'}
    >>> state
    {'unit': 'inch'}
    """

    def __init__(self, settings: Callable[[], Iterable[Setting]]) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._inside = 0
        self._restoring = ExitStack()

    def __enter__(self) -> None:
        with self._lock, ExitStack() as restoring:
            if not self._inside:
                for setting in self._settings():
                    restoring.callback(setting.write, setting.read())
                    setting.write(setting.ours)
                self._restoring = restoring.pop_all()
            self._inside += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._inside -= 1
            if not self._inside:
                self._restoring.close()


_KERNEL = Pinned(
    lambda: [
        Setting(BRepLib.Precision_s, BRepLib.Precision_s, Precision.Confusion_s()),
        # Hidden-line removal lays its curves into this plane.
        Setting(BRepLib.Plane_s, BRepLib.Plane_s, Geom_Plane(gp_Pln())),
        Setting(BOPAlgo_Options.GetParallelMode_s, BOPAlgo_Options.SetParallelMode_s, False),
    ]
)


@contextmanager
def usual_settings() -> Iterator[None]:
    """The kernel and numpy work as they do in a new process."""
    with _KERNEL, np.errstate(all="warn", under="ignore"):
        yield
