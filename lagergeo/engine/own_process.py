"""What may be done for speed in a process that is lagergeo's own, and never in a user's script."""

import os
import sys
from importlib import import_module
from types import ModuleType

_is_ours = False


def claim() -> None:
    """Call it before any large library is loaded."""
    global _is_ours
    _is_ours = True
    # Our matrices are small, and threads would only wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def is_ours() -> bool:
    return _is_ours


def put_off(name: str) -> None:
    """Have a library's `import name` load that module only once something in it is used."""
    sys.modules.setdefault(name, _Later(name))


class _Later(ModuleType):
    """`importlib.util.LazyLoader` would not do: the statement `import` itself sets it off."""

    def __getattr__(self, attribute: str) -> object:
        if attribute.startswith("__"):
            raise AttributeError(attribute)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), attribute)
