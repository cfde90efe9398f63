"""Standard output and standard error, which may be closed, full, or in a code page that lacks our signs."""

import contextlib
import errno
import io
import os
import sys
from collections.abc import Iterator
from typing import TextIO

from lagergeo.cli.spelling import can_encode, spelled

STANDARD_OUTPUT = "-"
"""In place of a file's name."""
_READER_HAS_LEFT = (errno.EPIPE, errno.ECONNRESET, errno.EINVAL)  # The last is that of Windows.


class OutputLost(BaseException):
    """The result cannot be delivered. It is no `Exception`, so that nothing takes it for another fault."""


class _Guarded(io.TextIOBase):
    """Once it has failed it takes no more. Only the loss of a result that is still wanted is an error."""

    def __init__(self, stream: TextIO, holds_result: bool) -> None:
        self._stream, self._holds_result, self._failed = stream, holds_result, False

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return encoding_of(self._stream)

    def isatty(self) -> bool:
        return self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno()

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError("this stream takes only text")  # Typer tries bytes to find that out.
        if text and not self._failed:
            with self._delivering():
                self._stream.write(spelled(text, self.encoding))
        return len(text)

    def write_path(self, path: str) -> None:
        if can_encode(path, self.encoding):
            self.write(path)
        elif not self._failed:
            with self._delivering():
                self._stream.buffer.write(os.fsencode(path))

    @contextlib.contextmanager
    def _delivering(self) -> Iterator[None]:
        """Flushing at once keeps both streams in order, and shows a full disk while it can be reported."""
        try:
            yield
            self._stream.flush()
        except OSError as error:
            self._failed = True
            with contextlib.suppress(OSError):
                _discard(self.fileno())  # Or Python would try again as it ends, and complain.
            if self._holds_result and error.errno not in _READER_HAS_LEFT:
                raise OutputLost(error.strerror or error) from error


def guard() -> None:
    sys.stdout = _Guarded(sys.stdout or _reopened(1), holds_result=True)
    sys.stderr = _Guarded(sys.stderr or _reopened(2), holds_result=False)


def encoding_of(stream: TextIO) -> str:
    return getattr(stream, "encoding", None) or "utf-8"


def tell(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def print_path(path: os.PathLike[str], stream: TextIO | None = None, before: str = "") -> None:
    """A path is never respelled. If the code page lacks one of its letters, it is in the system's bytes."""
    target: object = stream or sys.stdout
    if isinstance(target, _Guarded):
        target.write(before)
        target.write_path(os.fspath(path))
        target.write("\n")
    else:
        print(f"{before}{path}", file=stream)


def _reopened(descriptor: int) -> TextIO:
    """For a stream that was closed. The next file to be opened would otherwise get its number."""
    _discard(descriptor)
    return open(descriptor, "w", encoding="utf-8", closefd=False)


def _discard(descriptor: int) -> None:
    nowhere = os.open(os.devnull, os.O_WRONLY)
    if nowhere != descriptor:
        os.dup2(nowhere, descriptor)
        os.close(nowhere)
