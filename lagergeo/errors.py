"""The errors that lagergeo raises on purpose. Each message names the value and the way out."""

import errno
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

NO_MEMORY = "there is not enough memory: close other programs, or run a series with fewer --jobs"
REINSTALL = "install lagergeo and its libraries again, with pip install --force-reinstall"
_OUT_OF_MEMORY = re.compile(
    r"MemoryError|OutOfMemory|bad.alloc|out of memory|not enough memory|(cannot|could not|unable to) allocate"
    r"|memory allocation|failed to map segment|cannot map zero-fill|can't start new thread|paging file",
    re.IGNORECASE,
)
_SHARED_LIBRARY = re.compile(r"\.(so|dylib|dll)\b|shared (object|librar)|DLL load|dlopen", re.IGNORECASE)
_ROOM_IN_MEMORY = 200_000_000
_ROOM_ON_DISK = 2_000_000


class LagergeoError(Exception):
    """Base of all errors that are meant for the user."""


class InputError(LagergeoError, ValueError):
    """A value cannot be read, or the bearing that it asks for cannot exist."""


class Remedy(NamedTuple):
    """A value that works for one key of a job. None leaves the key out."""

    key: str
    value: float | str | None
    unit: str = ""
    passes: bool = False
    """Whether it is offered beside a nearer one, because it also passes every check."""


class Refusal(InputError):
    """Nothing fits. The ways out that its message names are here as data too."""

    def __init__(self, message: str, remedies: Iterable[Remedy] = ()) -> None:
        super().__init__(message)
        self.remedies = tuple(remedies)


def remedies_of(error: BaseException) -> list[Remedy]:
    """Its own, after those of the errors that it rewords."""
    refusals = [each for each in _chain(error) if isinstance(each, Refusal)]
    return list(dict.fromkeys(remedy for each in reversed(refusals) for remedy in each.remedies))


class BuildError(LagergeoError):
    """The CAD kernel failed, or a file could not be written."""


class NoSolution(ArithmeticError):
    """A numerical problem has no solution, or none was found. Callers say so in their own words."""


@contextmanager
def kernel_errors(name: str) -> Iterator[None]:
    """Report a failure in modelling or drawing. The kernel's exceptions share no base class."""
    try:
        yield
    except Exception as error:
        if is_interrupt(error):
            raise KeyboardInterrupt from error
        if isinstance(error, LagergeoError):
            raise
        # The kernel does not say that it could not write a file, and fails later for want of it.
        raise BuildError(
            fault_of_the_machine(error)
            or _temporary_fault()
            or f"modelling or drawing {name} failed ({error!r}): change a set dimension by a millimetre"
        ) from error


def is_interrupt(error: BaseException) -> bool:
    """An extension module that is interrupted while it loads raises an `ImportError`."""
    return any(isinstance(each, KeyboardInterrupt) for each in _chain(error))


def fault_of_the_machine(error: BaseException) -> str | None:
    """Cause and remedy, if the error comes from the computer or the installation and not from the bearing."""
    chain = list(_chain(error))
    if any(tells_of_memory(f"{type(each).__name__} {each}") for each in chain) or _is_short_of_memory():
        return NO_MEMORY
    # The first cause says most: a library wraps the loader's words in pages of advice.
    return next(filter(None, map(_fault, reversed(chain))), None) or _import_fault(error)


def tells_of_memory(message: str) -> bool:
    return bool(_OUT_OF_MEMORY.search(message))


def library_fault(message: str) -> str | None:
    """For the words with which the system's loader refuses a shared library."""
    if not _SHARED_LIBRARY.search(message):
        return None
    if re.search(r"lib(Open)?GL\.", message):
        remedy = "install the system's OpenGL library (Debian and Ubuntu: apt-get install libgl1)"
    elif "DLL" in message:
        remedy = f"install Microsoft's Visual C++ Redistributable, or {REINSTALL}"
    else:
        remedy = f"install the system's package that holds it, or {REINSTALL}"
    return f"a shared library does not load ({message}): {remedy}"


def _chain(error: BaseException | None) -> Iterator[BaseException]:
    seen = set()
    while error is not None and id(error) not in seen:
        seen.add(id(error))
        yield error
        error = error.__cause__ or (None if error.__suppress_context__ else error.__context__)


def _fault(error: BaseException) -> str | None:
    words = " ".join(str(error).split())
    if isinstance(error, ImportError):
        return library_fault(words) or f"a library does not load ({words}): {REINSTALL}"
    if type(error).__name__ == "TTFError":  # That is reportlab's, which is slow to load.
        return f"a font cannot be read ({words}): {REINSTALL}"
    if not isinstance(error, OSError):
        return None
    import tempfile

    where = str(error.filename or "")
    if "temporary directory" in words or error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return _no_temporary_file(error)
    if tempfile.tempdir and where.startswith(os.path.join(tempfile.tempdir, tempfile.gettempprefix())):
        return _temporary_fault() or _no_temporary_file(error)
    if error.errno == errno.ENOENT and where:
        return f"the file {where} is missing: {REINSTALL}"
    return library_fault(words) or f"the system refused a file or a resource ({words}): mend that first"


def _import_fault(error: BaseException) -> str | None:
    """A damaged or mismatched module may raise anything as it loads."""
    import traceback

    places = (f"{each.filename}:{each.name}" for each in traceback.extract_tb(error.__traceback__))
    if any(each.startswith("<frozen importlib") or each.endswith(".py:<module>") for each in places):
        return f"a library does not load ({error!r}): {REINSTALL}"
    return None


def _temporary_fault() -> str | None:
    import tempfile

    try:
        with tempfile.TemporaryFile() as file:
            file.write(bytes(_ROOM_ON_DISK))
    except OSError as error:
        return _no_temporary_file(error)
    return None


def _no_temporary_file(error: OSError) -> str:
    import tempfile

    place = f" in {tempfile.tempdir}" if tempfile.tempdir else ""
    return (
        f"a temporary file could not be written{place} ({error.strerror or error}): "
        "make room, or name another folder in the environment variable TMPDIR"
    )


def _is_short_of_memory() -> bool:
    """Libraries that are refused memory fail in all manner of ways."""
    try:
        bytes(_ROOM_IN_MEMORY)  # Pages of zeros are only reserved, which takes no time.
    except MemoryError:
        return True
    return False
