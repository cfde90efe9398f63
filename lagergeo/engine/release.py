"""Which lagergeo this is."""

from functools import cache


@cache
def version() -> str:
    from importlib import metadata  # It is slow to load.

    return metadata.version("lagergeo")
