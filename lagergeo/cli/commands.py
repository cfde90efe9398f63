"""The commands, their options, and the exit status."""

import atexit
import gc
import io
import re
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

import lagergeo
from lagergeo.cli.table import failures, print_design
from lagergeo.errors import InputError, LagergeoError
from lagergeo.files.tables import dimensions_json
from lagergeo.job.options import choose
from lagergeo.quantities.display import UNIT_SYSTEMS, quoted

CHECK_FAILS, BAD_INPUT, NOT_WRITTEN, INTERRUPTED = 1, 2, 3, 130

app = typer.Typer(
    help="DIN 118 style ring-oiled plummer blocks: checked dimensions, STEP solids and workshop drawings.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def _option(metavar: str, text: str, *flags: str) -> Any:
    return typer.Option(*flags, metavar=metavar, help=text, show_default=False)


Shaft = Annotated[
    str | None,
    typer.Argument(metavar="SHAFT", help='Shaft diameter, 20 to 300 mm: 50, "47,5 mm", "1 15/16 in".'),
]
Load = Annotated[
    str | None, _option("FORCE", 'Load to check, such as "20 kN". Without a shaft it picks the size.')
]
Speed = Annotated[
    str | None, _option("RPM", "Shaft speed. Gives the sliding speed; it is not checked.", "--speed")
]
Pressure = Annotated[
    str | None, _option("STRESS", 'Pressure on l·d that sets the rated load; "20 at" by default.')
]
Shell = Annotated[str, _option("KIND", "iron-lined (default), bronze, bronze-lined or steel-lined.")]
Forces = Annotated[str, _option("KIND", "steady (default) or alternating.")]
Thread = Annotated[str, _option("SYSTEM", "whitworth (default) or metric.")]
Bolts = Annotated[str, _option("KIND", "Lid bolts: stud (default), t-head or through.")]
Fit = Annotated[
    str | None, _option("BORE/SHAFT", "ISO 286 running fit, such as E8/h8; by default chosen for h8.")
]
Settings = Annotated[
    list[str] | None,
    _option(
        "NAME=VALUE", 'Fix a dimension or a limit, such as centre_height="3 1/2 in". Repeatable.', "--set"
    ),
]
Name = Annotated[str | None, _option("TEXT", "Name of the bearing and its folder.")]
Units = Annotated[str, _option("SYSTEM", "Units shown: si (default), technical or inch. Files stay in mm.")]
Json = Annotated[bool, typer.Option("--json", help="Print the object of dimensions.json.")]
Debug = Annotated[bool, typer.Option("--debug", help="Show the traceback of an error.")]

_DESIGN_OPTIONS = ("shaft", "load", "speed", "pressure", "shell", "forces", "thread", "bolts", "fit", "name")


@app.command()
def size(
    context: typer.Context,
    shaft: Shaft = None,
    load: Load = None,
    speed: Speed = None,
    pressure: Pressure = None,
    shell: Shell = "iron-lined",
    forces: Forces = "steady",
    thread: Thread = "whitworth",
    bolts: Bolts = "stud",
    fit: Fit = None,
    settings: Settings = None,
    name: Name = None,
    units: Units = "si",
    explain: Annotated[
        bool, typer.Option("--explain", help="Show each formula and the numbers put in.")
    ] = False,
    as_json: Json = False,
    debug: Debug = False,
) -> None:
    """Print a bearing's dimensions and checks."""
    with _reported(debug):
        units = choose("units", units, UNIT_SYSTEMS)
        design = _design(context, settings)
    if as_json:
        print(dimensions_json(design), end="")
    else:
        print_design(design, units, explain)
    _conclude(design, units)


@app.command()
def build(
    context: typer.Context,
    shaft: Shaft = None,
    load: Load = None,
    speed: Speed = None,
    pressure: Pressure = None,
    shell: Shell = "iron-lined",
    forces: Forces = "steady",
    thread: Thread = "whitworth",
    bolts: Bolts = "stud",
    fit: Fit = None,
    settings: Settings = None,
    name: Name = None,
    output: Annotated[
        Path, _option("FOLDER", "Where the bearing's folder goes; output by default.", "--output", "-o")
    ] = Path("output"),
    only: Annotated[
        str | None, _option("KINDS", "Write only these of step,dxf,pdf,glb,csv,stl,json.")
    ] = None,
    stl: Annotated[bool, typer.Option("--stl", help="Also write each part as STL.")] = False,
    scale: Annotated[
        str, _option("RATIO", "Scale of the main views: 1:5 (default), another standard scale, or auto.")
    ] = "1:5",
    lang: Annotated[str, _option("CODE", "Language of the sheets: en (default) or de.")] = "en",
    units: Units = "si",
    owner: Annotated[str, _option("TEXT", "Owner, for the title block.")] = "",
    author: Annotated[str, _option("TEXT", "Author, for the title block.")] = "",
    drawing_number: Annotated[str, _option("TEXT", "Drawing number, for the title block.")] = "",
    date: Annotated[str, _option("TEXT", "Date, for the title block; none by default.")] = "",
    template: Annotated[Path | None, _option("FILE", "Your own title block, as TOML.")] = None,
    as_json: Json = False,
    debug: Debug = False,
) -> None:
    """Write a bearing's folder: solids, drawings, parts list and dimensions."""
    with _reported(debug):
        units = choose("units", units, UNIT_SYSTEMS)
        design = _design(context, settings)
        if sys.stderr.isatty():
            print(f"Building {design.name} ...", file=sys.stderr)
        folder = lagergeo.build(
            design,
            output,
            only=only,
            stl=stl,
            scale=scale,
            lang=lang,
            units=units,
            owner=owner,
            author=author,
            drawing_number=drawing_number,
            date=date,
            template=template,
        )
    print(dimensions_json(design) if as_json else f"{folder}\n", end="")
    _conclude(design, units)


def _design(context: typer.Context, settings: Sequence[str] | None) -> lagergeo.Design:
    wishes: dict[str, str] = {}
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not equals:
            raise InputError(
                f"--set {quoted(setting)} has no value: write NAME=VALUE, such as centre_height=90"
            )
        if name in wishes:
            raise InputError(f"{name} is set twice: give it once")
        wishes[name] = value
    return lagergeo.design(**{option: context.params[option] for option in _DESIGN_OPTIONS}, set=wishes)


def _conclude(design: lagergeo.Design, units: str) -> None:
    for line in failures(design, units):
        print(line, file=sys.stderr)
    if not design.ok:
        raise typer.Exit(CHECK_FAILS)


@contextmanager
def _reported(debug: bool) -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:
        if debug:
            traceback.print_exc()
        message = (
            str(error) if isinstance(error, LagergeoError) else f"unexpected {error!r}; --debug shows where"
        )
        print(f"error: {message}", file=sys.stderr)
        raise typer.Exit(BAD_INPUT if isinstance(error, InputError) else NOT_WRITTEN) from None


def main() -> None:
    # One bearing makes little garbage, and searching the kernel's many objects for it is slow.
    gc.disable()
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows code page lacks σ and ≤.
    # A leading space lets a negative shaft reach our own reader, which names the range.
    app([f" {word}" if re.match(r"-[0-9.,]", word) else word for word in sys.argv[1:]], prog_name="lagergeo")
