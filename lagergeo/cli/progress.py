"""One line on a terminal that shows how far the work is, and vanishes at its end. A pipe gets nothing."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console

from lagergeo.cli import interrupt


@contextmanager
def progress_line(with_time_left: bool = False) -> Iterator[Callable[[str, int, int], None]]:
    """Gives a function that takes a label, how many steps have ended, and how many there are."""
    console = Console(stderr=True)
    if not sys.stderr.isatty() or not console.is_terminal or console.is_dumb_terminal:
        yield lambda *_: interrupt.check()
        return
    from rich import progress
    from rich.table import Column

    columns = (
        progress.BarColumn(12),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn() if with_time_left else progress.TimeElapsedColumn(),
        progress.TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True)),
    )
    # Messages go above the line, as rich takes over standard error.
    bar = progress.Progress(
        *columns, console=console, transient=True, redirect_stdout=False, refresh_per_second=2
    )
    task = bar.add_task("", total=None, visible=False)

    def show(label: str, done: int, total: int) -> None:
        interrupt.check()
        # At once, as the kernel lets no other thread draw while it works.
        bar.update(task, description=label, completed=done, total=total, visible=True, refresh=True)

    interrupt.before_exit.append(bar.stop)
    try:
        bar.start()
        yield show
    finally:
        bar.stop()
        interrupt.before_exit.remove(bar.stop)
