"""Which kinds of file are to be written."""

import sys
from collections.abc import Iterable
from importlib.util import find_spec

from lagergeo.engine.reading.options import choose, read_switch
from lagergeo.errors import InputError

USUAL_KINDS = ("step", "dxf", "pdf", "glb", "csv", "html", "json")
KINDS = (*USUAL_KINDS, "stl", "stress", "patterns")
DRAWINGS = frozenset({"dxf", "pdf"})
WITH_SHEETS = DRAWINGS | {"html"}
TABLE = "table"
"""A series always writes its tables. With nothing else it writes no bearing's folder."""


def read_kinds(only: Iterable[str] | None = None, series: bool = False, **extras: object) -> frozenset[str]:
    """`only` is a list of kinds, or one text with commas; `extras` switch further kinds on.

    A bearing's folder always has `dimensions.json`.
    """
    choices = (*KINDS, TABLE) if series else KINDS
    if only is None:
        typed = list(USUAL_KINDS)
    else:
        typed = list(only) if isinstance(only, Iterable) and not isinstance(only, str) else _words(str(only))
    if not typed:
        raise InputError(f"only names no kind of file: choose from {', '.join(choices)}")
    kinds = {choose("only", kind, choices) for kind in typed} - {TABLE}
    kinds |= {kind for kind, wanted in extras.items() if read_switch(kind, wanted)}
    if "stress" in kinds and not find_spec("ngsolve"):
        raise InputError(
            f"finite elements need the extra [stress]: run {sys.executable} -m pip install ngsolve"
        )
    return frozenset(kinds and kinds | {"json"})


def needs_kernel(kinds: frozenset[str]) -> bool:
    return bool(kinds - {"json"})


def _words(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").split()
