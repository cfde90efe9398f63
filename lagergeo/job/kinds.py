"""Which kinds of file are to be written."""

from collections.abc import Iterable

from lagergeo.errors import InputError
from lagergeo.job.options import choose, read_switch

USUAL_KINDS = ("step", "dxf", "pdf", "glb", "csv", "json")
KINDS = (*USUAL_KINDS, "stl")
DRAWINGS = frozenset({"dxf", "pdf"})
TABLE = "table"
"""A series always writes its tables. With nothing else it writes no bearing's folder."""


def read_kinds(
    only: Iterable[str] | None = None, stl: object = False, series: bool = False
) -> frozenset[str]:
    """`only` is a list of kinds, or one text with commas. A bearing's folder always has `dimensions.json`."""
    choices = (*KINDS, TABLE) if series else KINDS
    if only is None:
        typed = list(USUAL_KINDS)
    else:
        typed = list(only) if isinstance(only, Iterable) and not isinstance(only, str) else _words(str(only))
    if not typed:
        raise InputError(f"only names no kind of file: choose from {', '.join(choices)}")
    kinds = {choose("only", kind, choices) for kind in typed} - {TABLE}
    if read_switch("stl", stl):
        kinds.add("stl")
    return frozenset(kinds and kinds | {"json"})


def needs_kernel(kinds: frozenset[str]) -> bool:
    return bool(kinds - {"json"})


def _words(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").split()
