"""Call functions in spawned processes, so that a crash or a hang of the kernel costs only that call.

The processes are plain children of whichever thread or process the executor runs the call in. So any
executor gets a time limit, and neither threads nor forks ever touch the kernel. `multiprocessing` would
not do: Dask's workers may not use it, and it runs the user's script again in each child.
"""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from lagergeo.engine.batch.worker import load_kernel
from lagergeo.engine.quantities.display import plain
from lagergeo.errors import NO_MEMORY, REINSTALL, BuildError, library_fault, tells_of_memory

T = TypeVar("T")
_PROGRAM = "import sys; sys.path[:] = sys.argv[1:]; from lagergeo.engine.batch.worker import serve; serve()"
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
_TIME_TO_START = 600
_TIME_TO_IDLE = 30
_TIME_TO_END = 5
_KILLED = -9
_CALLS_IN_A_LIFE = 100
"""The kernel keeps a little memory from each bearing."""


class _Worker:
    def __init__(self) -> None:
        self.calls = 0
        self.idle: threading.Timer | None = None
        self._process = subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | _ONE_THREAD,
            # Ctrl-C is for the parent, which ends its workers. Windows has only the second way to say so.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._last_words: deque[bytes] = deque(maxlen=3)
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def _listen(self) -> None:
        assert self._process.stderr
        with self._process.stderr as lines:
            self._last_words.extend(line for line in lines if line.strip())

    def _cause_of_death(self) -> str:
        self._listener.join(_TIME_TO_END)
        lines = [each.decode(errors="replace").strip() for each in list(self._last_words)]
        status, last = self._process.returncode, "".join(lines[-1:])
        if tells_of_memory(" ".join(lines)):
            return NO_MEMORY
        if status == _KILLED:
            return f"its worker was killed, as the system does when {NO_MEMORY}"
        if not self.calls:
            return (
                library_fault(last) or f"its worker did not start ({last or f'status {status}'}): {REINSTALL}"
            )
        return library_fault(last) or (
            f"its worker crashed (status {status}): run it again; "
            "if that recurs, lower --jobs or change a set dimension by a millimetre"
        )

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def call(self, limit: float, function: Callable[..., T], *arguments: Any) -> T:
        calls, answers = self._process.stdin, self._process.stdout
        assert calls and answers
        late = threading.Event()

        def give_up() -> None:
            late.set()
            self.kill()

        watch = _timer(limit, give_up)
        try:
            pickle.dump((function, arguments, limit), calls)
            calls.flush()
            result: T
            result, error = pickle.load(answers)
        except (OSError, EOFError, pickle.UnpicklingError):
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_TIME_TO_END)  # Its own status tells more than that of our kill.
            self.kill()
            if late.is_set():
                raise BuildError(
                    f"it ran past the time limit of {plain(limit)} s: "
                    "raise --time-limit, or change a set dimension by a millimetre"
                ) from None
            raise BuildError(self._cause_of_death()) from None
        finally:
            watch.cancel()
        if error and not self.calls:
            self.kill()  # A kernel that failed to load is left half loaded.
        self.calls += 1
        if error:
            raise error
        return result

    def kill(self) -> None:
        if sys.platform != "win32" and self._process.returncode is None:
            with contextlib.suppress(OSError):  # With its forks, which would hold its pipes open.
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()
        self._process.wait()

    def end(self) -> None:
        if self.idle:
            self.idle.cancel()
        self.kill()
        for pipe in (self._process.stdin, self._process.stdout):
            with contextlib.suppress(OSError):
                assert pipe
                pipe.close()


class Workers:
    """As many processes as there are calls at a time. Each is used again."""

    def __init__(
        self, prepare: Callable[[], None] = load_kernel, time_to_idle: float = _TIME_TO_IDLE
    ) -> None:
        self._prepare, self._time_to_idle = prepare, time_to_idle
        self._lock = threading.Lock()
        self._idle: list[_Worker] = []
        self._busy: dict[_Worker, threading.Thread] = {}
        self._closed = False

    def __reduce__(self) -> tuple[Any, ...]:
        """Sent to another process, this stands for that process's own workers."""
        return _of_this_process, (self._prepare,)

    def call(self, limit: float, function: Callable[..., T], *arguments: Any) -> T:
        """Raises what the function raises, or `BuildError`. Loading the kernel does not count to `limit`."""
        worker = self._take()
        try:
            if not worker.calls:
                worker.call(_TIME_TO_START, self._prepare)
            return worker.call(limit, function, *arguments)
        finally:
            self._put_back(worker)

    def abort(self, caller: threading.Thread) -> None:
        """End the call for which that thread waits."""
        with self._lock:
            for worker, thread in self._busy.items():
                if thread is caller:
                    worker.kill()

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for worker in self._busy:
                worker.kill()
            while self._idle:
                self._idle.pop().end()

    def _take(self) -> _Worker:
        with self._lock:
            if self._closed:
                raise BuildError("the series was stopped")
            while self._idle and not self._idle[-1].alive:
                self._idle.pop().end()
            worker = self._idle.pop() if self._idle else _Worker()
            if worker.idle:
                worker.idle.cancel()
            self._busy[worker] = threading.current_thread()
            return worker

    def _put_back(self, worker: _Worker) -> None:
        with self._lock:
            del self._busy[worker]
            if self._closed or not worker.alive or worker.calls > _CALLS_IN_A_LIFE:
                worker.end()
            else:
                worker.idle = _timer(self._time_to_idle, lambda: self._retire(worker))
                self._idle.append(worker)

    def _retire(self, worker: _Worker) -> None:
        with self._lock:
            if worker in self._idle:
                self._idle.remove(worker)
                worker.end()


@cache
def _of_this_process(prepare: Callable[[], None]) -> Workers:
    return Workers(prepare)


def _timer(seconds: float, action: Callable[[], None]) -> threading.Timer:
    timer = threading.Timer(seconds, action)
    timer.daemon = True
    timer.start()
    return timer
