"""The exit status, and errors and logged warnings as messages."""

import logging
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout

import typer

from lagergeo.cli import BAD_INPUT, CHECK_FAILS, INTERRUPTED, NOT_WRITTEN, interrupt
from lagergeo.cli.streams import tell
from lagergeo.cli.summary import warn
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.errors import InputError, LagergeoError, fault_of_the_machine, is_interrupt


class _AsWarning(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        warn(record.getMessage())


@contextmanager
def reported(debug: bool) -> Iterator[None]:
    handler = _AsWarning(logging.WARNING)
    logging.getLogger().addHandler(handler)
    try:
        with redirect_stdout(sys.stderr):  # What a library prints is no part of the result.
            yield
        interrupt.check()
    except (Exception, KeyboardInterrupt) as error:
        if interrupt.was_pressed() or is_interrupt(error):
            raise typer.Exit(INTERRUPTED) from None
        if debug:
            traceback.print_exc()
        tell(*(f"error: {line}" for line in _message(error).splitlines()))
        raise typer.Exit(BAD_INPUT if isinstance(error, InputError) else NOT_WRITTEN) from None
    finally:
        logging.getLogger().removeHandler(handler)


def conclude(findings: Findings) -> None:
    if not findings.ok:
        raise typer.Exit(CHECK_FAILS)


def _message(error: BaseException) -> str:
    if isinstance(error, LagergeoError):
        return str(error)
    return fault_of_the_machine(error) or f"unexpected {error!r}; --debug shows where"
