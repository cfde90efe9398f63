"""Which files are to be written, and the options that say where files are."""

import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from lagergeo.engine.reading.options import Option, option, path, read_options, switch
from lagergeo.engine.reading.words import choose
from lagergeo.errors import InputError

USUAL_OUTPUTS = ("step", "dxf", "pdf", "glb", "csv", "html", "json")
OUTPUTS = (*USUAL_OUTPUTS, "stl", "stress", "patterns")
DRAWINGS = frozenset({"dxf", "pdf"})
WITH_SHEETS = DRAWINGS | {"html"}
TABLE = "table"
"""A series always writes its tables. With nothing else it writes no bearing's folder."""
_OUTPUT_WORDS = {
    "step": "stp",
    "glb": "gltf",
    "csv": "xlsx, Stückliste",
    "html": "report, Bericht",
    "stress": "Spannungsanalyse",
    "patterns": "Modelle",
    TABLE: "tables, Tabelle",
}


def _words(_: str, typed: object) -> list[object]:
    """A list, or one text with commas."""
    if isinstance(typed, Iterable) and not isinstance(typed, str):
        return list(typed)
    return [*str(typed).replace(",", " ").replace(";", " ").split()]


@dataclass(frozen=True)
class OutputOptions:
    only: list[object] | None = option(
        Option(
            "Nur",
            "Write only some kinds of file, with commas between. "
            f"A series or line takes {TABLE}, and all take",
            "FILES",
            _words,
            ["step", "pdf"],
            usual="all but the last three",
            choices=OUTPUTS,
            words=_OUTPUT_WORDS,
        )
    )
    stl: bool = switch("STL", "Also write each part as STL")
    stress: bool = switch("Spannungsanalyse", "Also check the housing by finite elements")
    patterns: bool = switch("Modelle", "Also write raw castings, patterns and core boxes for the foundry")


@dataclass(frozen=True)
class Places:
    frames: Path | None = path(
        "Anschlussmaße", "Your own connecting dimensions by shaft, as a list", "TABLE", "frames.csv"
    )
    output: Path | None = path(
        "Ausgabe", "Where the bearing's folder goes", "FOLDER", "output", usual="output", flags=("-o",)
    )


def read_outputs(typed: Mapping[str, object], series: bool = False) -> frozenset[str]:
    """A bearing's folder always has `dimensions.json`."""
    switches = read_options(OutputOptions, typed)
    only, choices = switches.pop("only", USUAL_OUTPUTS), (*OUTPUTS, TABLE) if series else OUTPUTS
    if not only:
        raise InputError(f"only names no kind of file: choose from {', '.join(choices)}")
    outputs = {choose("only", each, choices, _OUTPUT_WORDS) for each in only} - {TABLE}
    outputs |= {name for name, wanted in switches.items() if wanted}
    if "stress" in outputs and not find_spec("ngsolve"):
        raise InputError(
            f"finite elements need the extra [stress]: run {sys.executable} -m pip install ngsolve"
        )
    return frozenset(outputs and outputs | {"json"})


def needs_kernel(outputs: frozenset[str]) -> bool:
    return bool(outputs - {"json"})
