"""The errors that lagergeo raises on purpose. Each message names the value and the way out."""

from collections.abc import Iterator
from contextlib import contextmanager


class LagergeoError(Exception):
    """Base of all errors that are meant for the user."""


class InputError(LagergeoError, ValueError):
    """A value cannot be read, or the bearing that it asks for cannot exist."""


class BuildError(LagergeoError):
    """The CAD kernel failed, or a file could not be written."""


class NoSolution(ArithmeticError):
    """A numerical problem has no solution, or none was found. Callers say so in their own words."""


@contextmanager
def kernel_errors(name: str) -> Iterator[None]:
    """Report a failure in modelling or drawing. The kernel's exceptions share no base class."""
    try:
        yield
    except LagergeoError:
        raise
    except Exception as error:
        raise BuildError(
            f"modelling or drawing {name} failed ({error!r}): change a set dimension by a millimetre"
        ) from error
