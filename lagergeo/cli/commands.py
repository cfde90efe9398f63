"""The program, and its commands for one bearing."""

from pathlib import Path
from typing import Annotated, Any

import typer

from lagergeo.cli import calc, paths, summary
from lagergeo.cli.line import line
from lagergeo.cli.options import BEARING, EXPLAIN, FILES, SHOWING, taking, with_paths, with_settings
from lagergeo.cli.progress import progress_line
from lagergeo.cli.screen import Screen
from lagergeo.cli.series import series
from lagergeo.cli.serve import serve
from lagergeo.cli.status import conclude, reported
from lagergeo.cli.streams import print_path
from lagergeo.cli.table import print_design, print_stress
from lagergeo.engine import release
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.ordering.order import Order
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


def _order(shaft: str | None, options: dict[str, Any]) -> Order:
    return read_order(VOCABULARY, paths.one_source(shaft), with_settings(with_paths(options)))


def _advise(design: Design) -> None:
    Screen(stderr=True).say(*filter(None, [design.advice]))


@app.command()
@taking(BEARING, EXPLAIN, SHOWING)
def size(shaft: Shaft = None, *, explain: bool, as_json: bool, debug: bool, **options: Any) -> None:
    """Print a bearing's dimensions and checks."""
    with reported(debug):
        order = _order(shaft, options)
    design, units = order.design, order.drafting.units
    if as_json:
        print(dimensions_json(design), end="")
        summary.complain_beside_json(design, units)
    else:
        print_design(design, units, explain)
        summary.complain(design, units)
        summary.print_summary(Screen(), design, units)
    _advise(design)
    conclude(design)


@app.command()
@taking(BEARING, FILES, SHOWING)
def build(shaft: Shaft = None, *, as_json: bool, debug: bool, **options: Any) -> None:
    """Write a bearing's folder: solids, drawings, parts list and dimensions."""
    with reported(debug):
        from lagergeo.engine.writing.bearing import write_bearing

        order = _order(shaft, options)
        with progress_line() as progress:
            written = write_bearing(
                order.design, order.output, order.outputs, order.drafting, progress=progress
            )
    design, units = written.design, order.drafting.units
    if as_json:
        print(dimensions_json(design), end="")
    else:
        print_path(written.folder)
    summary.complain(design, units)
    summary.print_summary(Screen(stderr=True), design, units, written.mass)
    _advise(design)
    summary.name_first_file(written.folder, written.files)
    conclude(design)


@app.command()
@taking(BEARING, {name: FILES[name] for name in ("output", "lang")}, SHOWING)
def stress(shaft: Shaft = None, *, as_json: bool, debug: bool, **options: Any) -> None:
    """Check lid and base by finite elements, and write pictures and VTU files."""
    with reported(debug):
        from lagergeo.engine.writing.bearing import write_stress

        order = _order(shaft, options)
        with progress_line() as progress:
            written = write_stress(order.design, order.output, order.drafting, progress)
    design, units = written.design, order.drafting.units
    if as_json:
        print(dimensions_json(design), end="")
        summary.complain_beside_json(design, units)
    else:
        print_stress(design, units)
        summary.complain(design, units)
        summary.print_verdict(Screen(), design, units)
        print_path(written.folder)
    _advise(design)
    conclude(design)


app.command()(series)
app.command()(line)
app.command()(serve)
app.add_typer(calc.app, name="calc")


@app.command()
@taking({"debug": SHOWING["debug"]})
def init(
    file: Annotated[
        Path,
        typer.Argument(
            help="A name ending in .toml for a job, line.toml for a line shaft, or .csv for a list."
        ),
    ] = Path("job.toml"),
    *,
    debug: bool,
) -> None:
    """Write a commented job, line or list to start from."""
    with reported(debug):
        from lagergeo.engine.writing.starters import write_starter
        from lagergeo.shafting.starter import NAME, write_line_starter

        path = Path(paths.place_to_write(str(file)))
        write_line_starter(path) if path.name.lower() == NAME else write_starter(VOCABULARY, path)
    print_path(path)
