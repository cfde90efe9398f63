"""The program, and its commands for one bearing."""

import atexit
import gc
import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from lagergeo.cli import calc
from lagergeo.cli.options import BEARING, FILES, SHOWING, switch, taking, with_settings
from lagergeo.cli.series import series
from lagergeo.cli.status import conclude, reported, tell
from lagergeo.cli.table import print_design, print_stress
from lagergeo.engine import release
from lagergeo.engine.ordering.sources import read_order
from lagergeo.engine.writing.tables import dimensions_json
from lagergeo.products.registry import VOCABULARY

app = typer.Typer(
    help="Plummer blocks, spare shells and relining: checked dimensions, STEP solids and workshop drawings.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"lagergeo {release.version()}")
        raise typer.Exit


@app.callback()
def program(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


Shaft = Annotated[
    str | None,
    typer.Argument(
        metavar="SHAFT",
        help='Shaft diameter: 50, "47,5 mm", "1 15/16 in". Or a job.toml or dimensions.json.',
    ),
]


@app.command()
@taking(BEARING, {"explain": switch("--explain", "Show each formula and the numbers put in.")}, SHOWING)
def size(shaft: Shaft = None, *, explain: bool, as_json: bool, debug: bool, **options: Any) -> None:
    """Print a bearing's dimensions and checks."""
    with reported(debug):
        order = read_order(VOCABULARY, shaft, with_settings(options))
    if as_json:
        print(dimensions_json(order.design), end="")
    else:
        print_design(order.design, order.drafting.units, explain)
    conclude(order.design, order.drafting.units, order.design.advice, told=not as_json)


@app.command()
@taking(BEARING, FILES, SHOWING)
def build(shaft: Shaft = None, *, as_json: bool, debug: bool, **options: Any) -> None:
    """Write a bearing's folder: solids, drawings, parts list and dimensions."""
    with reported(debug):
        from lagergeo.engine.writing.bearing import write_bearing

        order = read_order(VOCABULARY, shaft, with_settings(options))
        if sys.stderr.isatty():
            tell(f"Building {order.design.name} ...")
        folder, design = write_bearing(order.design, order.output, order.outputs, order.drafting)
    print(dimensions_json(design) if as_json else f"{folder}\n", end="")
    conclude(design, order.drafting.units, design.advice, told=False)


@app.command()
@taking(BEARING, {name: FILES[name] for name in ("output", "lang")}, SHOWING)
def stress(shaft: Shaft = None, *, as_json: bool, debug: bool, **options: Any) -> None:
    """Check lid and base by finite elements, and write pictures and VTU files."""
    with reported(debug):
        from lagergeo.engine.writing.bearing import write_stress

        order = read_order(VOCABULARY, shaft, with_settings(options))
        if sys.stderr.isatty():
            tell(f"Meshing and solving {order.design.name} ...")
        folder, design = write_stress(order.design, order.output, order.drafting)
    if as_json:
        print(dimensions_json(design), end="")
    else:
        print_stress(design, order.drafting.units)
        print(folder)
    conclude(design, order.drafting.units, design.advice, told=not as_json)


app.command()(series)
app.add_typer(calc.app, name="calc")


@app.command()
@taking({"debug": SHOWING["debug"]})
def init(
    file: Annotated[
        Path, typer.Argument(help="A name ending in .toml for a job, or .csv for a list.")
    ] = Path("job.toml"),
    *,
    debug: bool,
) -> None:
    """Write a commented job or list to start from."""
    with reported(debug):
        from lagergeo.engine.writing.starters import write_starter

        write_starter(VOCABULARY, file)
    print(file)


def main() -> None:
    # One bearing makes little garbage, and searching the kernel's many objects for it is slow.
    gc.disable()
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows code page lacks σ and ≤.
    app(list(_prepared(sys.argv[1:])), prog_name="lagergeo")


def _prepared(words: list[str]) -> Iterator[str]:
    """Typer knows neither a negative argument nor an option whose value may be left out."""
    for word, following in zip(words, [*words[1:], "--"], strict=False):
        # A leading space lets a negative shaft reach our own reader, which names the range.
        yield f" {word}" if re.match(r"-[0-9.,]", word) else word
        if word == "--html" and following.startswith("--"):
            yield calc.STANDARD_OUTPUT
