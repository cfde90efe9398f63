"""The command `series`."""

import gc
import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from lagergeo.cli import CHECK_FAILS, NOT_WRITTEN, paths
from lagergeo.cli.options import BEARING, FILES, SHOWING, WORKERS, taking, text, with_paths, with_settings
from lagergeo.cli.progress import progress_line
from lagergeo.cli.screen import Screen
from lagergeo.cli.status import reported
from lagergeo.cli.streams import print_path, tell
from lagergeo.cli.summary import warn
from lagergeo.engine.calculating.verdict import checked_for
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.catalogue.warnings import some_of, warnings_of
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.products.registry import VOCABULARY

_STEP = {"step": text("LENGTH", "Go through a range in these steps, not by standard shafts.")}
_MOST_BREAKS = 10
_MOST_NAMES = 30


@taking(_STEP, WORKERS, BEARING, FILES, SHOWING)
def series(
    shafts: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="SHAFTS...", help='Ranges, shafts or files: 25..200, 45 50 "2 in", shafts.csv.'
        ),
    ] = None,
    *,
    as_json: bool,
    debug: bool,
    step: str | None,
    jobs: str | None,
    time_limit: str | None,
    output: str | None,
    **options: Any,
) -> None:
    """Build many bearings, with their tables, a table drawing and growth curves."""
    gc.set_threshold(100_000)
    gc.enable()
    with reported(debug):
        from lagergeo.engine.batch.plan import plan_series
        from lagergeo.engine.batch.run import run_series
        from lagergeo.engine.writing.series_tables import series_json

        sources = [source for each in shafts or () for source in paths.sources(each)]
        folder = Path(paths.place_to_write(output or "output"))
        plan = plan_series(VOCABULARY, sources, folder, step, with_settings(with_paths(options)))
        with progress_line(with_time_left=True) as progress:
            result = run_series(plan, jobs, time_limit, progress=progress)
    if as_json:
        print(series_json(result.to_dict()), end="")
    else:
        print_path(result.folder / "index.html")
    for error in result.exceptions if debug else ():
        traceback.print_exception(error)
    warn(*warnings_of(result.catalogue.rows, plan.drafting.units))
    _summarise(result)
    if not result.ok:
        raise typer.Exit(NOT_WRITTEN if result.errors else CHECK_FAILS)


def _summarise(result: Series) -> None:
    from lagergeo.engine.writing.pages.series_index import break_sentence, patterns_sentence

    catalogue, say = result.catalogue, Language("en", "si")
    screen = Screen(stderr=True)
    there = sum(bool(row.folder) for row in catalogue.rows)
    built = f", {len(result.built)} built, {there - len(result.built)} up to date" if there else ""
    screen.say(f"Bearings: {len(catalogue.rows)}{built}. {patterns_sentence(catalogue, say)}")
    screen.say(*(f"growth: {break_sentence(each, say)}" for each in catalogue.breaks[:_MOST_BREAKS]))
    if more := catalogue.breaks[_MOST_BREAKS:]:
        screen.say(f"growth: {len(more)} more are in series.json.")
    failing = (row for row in catalogue.rows if row.failed)
    screen.say(*(f"{row.name} fails {', '.join(row.failed)}. {checked_for(row.scope)}" for row in failing))
    tell_errors(result.errors)


def tell_errors(errors: Mapping[str, str]) -> None:
    by_reason: dict[str, list[str]] = {}
    for name, reason in errors.items():
        by_reason.setdefault(reason, []).append(name)
    for reason, names in by_reason.items():
        tell(f"error: {some_of(names, _MOST_NAMES)} {'were' if names[1:] else 'was'} not built: {reason}")
