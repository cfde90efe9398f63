"""The command `series`."""

import gc
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer
from rich.console import Console

from lagergeo.cli.options import BEARING, FILES, SHOWING, taking, text, with_settings
from lagergeo.cli.status import CHECK_FAILS, NOT_WRITTEN, reported, tell
from lagergeo.engine.calculating.verdict import checked_for
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.products.registry import VOCABULARY

_RUNNING = {
    "step": text("LENGTH", "Go through a range in these steps, not by standard shafts."),
    "jobs": text("COUNT", "Workers; by default one for each core."),
    "time_limit": text("SECONDS", "Give up on a bearing after this time; 300 by default."),
}
_MOST_BREAKS = 10


@taking(_RUNNING, BEARING, FILES, SHOWING)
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

        plan = plan_series(VOCABULARY, shafts or [], Path(output or "output"), step, with_settings(options))
        with _progress_bar() as progress:
            result = run_series(plan, jobs, time_limit, progress=progress)
    print(series_json(result.to_dict()) if as_json else f"{result.folder / 'index.html'}\n", end="")
    for error in result.exceptions if debug else ():
        traceback.print_exception(error)
    _summarise(result)
    if not result.ok:
        raise typer.Exit(NOT_WRITTEN if result.errors else CHECK_FAILS)


def _summarise(result: Series) -> None:
    from lagergeo.engine.writing.pages.series_index import break_sentence, patterns_sentence

    catalogue, say = result.catalogue, Language("en", "si")
    there = sum(bool(row.folder) for row in catalogue.rows)
    built = f", {len(result.built)} built, {there - len(result.built)} up to date" if there else ""
    tell(f"Bearings: {len(catalogue.rows)}{built}. {patterns_sentence(catalogue, say)}")
    tell(*(f"growth: {break_sentence(each, say)}" for each in catalogue.breaks[:_MOST_BREAKS]))
    if more := catalogue.breaks[_MOST_BREAKS:]:
        tell(f"growth: {len(more)} more are in series.json.")
    failing = (row for row in catalogue.rows if row.failed)
    tell(*(f"{row.name} fails {', '.join(row.failed)}. {checked_for(row.scope)}" for row in failing))
    tell(*(f"error: {name} was not built: {reason}" for name, reason in result.errors.items()))


@contextmanager
def _progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    from rich import progress

    console = Console(stderr=True)
    columns = (
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)
        yield lambda name, done, total: bar.update(task, description=name, completed=done, total=total)
