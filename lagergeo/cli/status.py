"""The exit status, and errors as messages."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

import typer

from lagergeo.cli.table import complaints
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.errors import InputError, LagergeoError

CHECK_FAILS, BAD_INPUT, NOT_WRITTEN, INTERRUPTED = 1, 2, 3, 130


@contextmanager
def reported(debug: bool) -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        tell("interrupted")
        raise typer.Exit(INTERRUPTED) from None
    except Exception as error:
        if debug:
            traceback.print_exc()
        message = (
            str(error) if isinstance(error, LagergeoError) else f"unexpected {error!r}; --debug shows where"
        )
        tell(*(f"error: {line}" for line in message.splitlines()))
        raise typer.Exit(BAD_INPUT if isinstance(error, InputError) else NOT_WRITTEN) from None


def conclude(findings: Findings, units: str, advice: str = "", *, told: bool) -> None:
    """`told` is whether the verdict stands in the output already."""
    tell(*complaints(findings, units, told), *filter(None, [advice]))
    if not findings.ok:
        raise typer.Exit(CHECK_FAILS)


def tell(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)
