"""The command `line`."""

import gc
import sys
import traceback
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from lagergeo.cli import CHECK_FAILS, NOT_WRITTEN, paths
from lagergeo.cli.options import BEARING, EXPLAIN, FILES, SHOWING, WORKERS, taking, with_paths, with_settings
from lagergeo.cli.progress import progress_line
from lagergeo.cli.screen import Row, Screen
from lagergeo.cli.series import tell_errors
from lagergeo.cli.status import reported
from lagergeo.cli.streams import print_path
from lagergeo.cli.summary import complain, warn
from lagergeo.cli.table import print_findings
from lagergeo.engine.calculating.verdict import checked_for
from lagergeo.engine.catalogue.warnings import warnings_of
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.writing.tables import as_json as json_text
from lagergeo.products.registry import VOCABULARY

if TYPE_CHECKING:
    from lagergeo.shafting.model import Layout

_FOR_ALL = {name: each for name, each in BEARING.items() if name not in ("load", "load_direction")}


@taking(WORKERS, _FOR_ALL, FILES, EXPLAIN, SHOWING)
def line(
    file: Annotated[str, typer.Argument(metavar="FILE", help="As `lagergeo init line.toml` writes it.")],
    *,
    explain: bool,
    as_json: bool,
    debug: bool,
    jobs: str | None,
    time_limit: str | None,
    **options: Any,
) -> None:
    """Work out a line shaft from its pulleys, and build its bearings, layout and list."""
    gc.set_threshold(100_000)
    gc.enable()
    with reported(debug):
        from lagergeo.shafting.planning import plan_file
        from lagergeo.shafting.running import run_line

        plan = plan_file(VOCABULARY, Path(paths.file_to_read(file)), with_settings(with_paths(options)))
        with progress_line(with_time_left=True) as progress:
            result = run_line(plan, jobs, time_limit, progress=progress)
    layout, units = result.layout, plan.building.drafting.units
    if as_json:
        print(json_text(result.to_dict()), end="")
    else:
        _print_tables(layout, units, explain)
    for error in result.exceptions if debug else ():
        traceback.print_exception(error)
    warn(*warnings_of(layout.catalogue.rows, units, "line.json"))
    _complain(layout, units)
    outcome = "All checks pass." if layout.ok else "Checks fail."
    Screen(stderr=bool(as_json)).say(
        f"{outcome} {layout.checked_for.text(units)}", style="bold" if layout.ok else "bold red"
    )
    tell_errors(result.errors)
    print_path(result.folder / "report.html", sys.stderr if as_json else sys.stdout)
    if not result.ok:
        raise typer.Exit(NOT_WRITTEN if result.errors else CHECK_FAILS)


def _print_tables(layout: "Layout", units: str, explain: bool) -> None:
    from lagergeo.shafting import wording

    screen, say = Screen(), Language("en", units)
    screen.say(f"{layout.name}: {wording.title(layout, say)}", style="bold")
    screen.table(_headed([row[:3] + row[6:] for row in wording.pulley_rows(layout.pulleys, say)]), "<<>>>>")
    heading, *rows = ([row[0], *row[3:8]] for row in wording.bearing_rows(layout.bearings, say))
    for row, bearing in zip(rows, layout.bearings, strict=True):
        row[1:1] = [bearing.row.job.product.name]
        row.append("FAILS" if bearing.failed else "ok")
    screen.table(_headed([[heading[0], "", *heading[1:-1], "Permissible"], *rows]), "<<>>>>><")
    print_findings(screen, layout.shaft, units, explain)
    screen.gap()


def _headed(rows: list[list[str]]) -> list[Row]:
    """Each unit stands under its heading."""
    words, _, units = zip(*(each.partition(", ") for each in rows[0]), strict=True)
    return [Row(words, is_heading=True), Row(units), *map(Row, rows[1:])]


def _complain(layout: "Layout", units: str) -> None:
    from lagergeo.shafting.binding import binding

    screen = Screen(stderr=True)
    complain(layout.shaft, units)
    for each in layout.bearings:
        if each.row.failed:
            scope = checked_for(each.row.scope).text(units)
            screen.say(f"Bearing {each.number} fails {', '.join(each.row.failed)}. {scope}")
        if each.binds:
            screen.say(binding(each).text(units))
