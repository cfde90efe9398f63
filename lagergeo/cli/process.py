"""Run the command line as a process: its streams, its arguments and its exit status."""

import atexit
import gc
import sys

from lagergeo.cli import INTERRUPTED, NOT_WRITTEN, interrupt, streams
from lagergeo.engine import own_process
from lagergeo.errors import fault_of_the_machine, is_interrupt


def run() -> None:
    # One bearing makes little garbage, and searching the kernel's many objects for it is slow.
    gc.disable()
    atexit.register(gc.freeze)
    own_process.claim()
    streams.guard()
    try:
        status = _status()
    except KeyboardInterrupt:
        status = INTERRUPTED
    interrupt.ignore()
    if interrupt.was_pressed() or status == INTERRUPTED:
        streams.tell("interrupted")
        status = INTERRUPTED
    sys.exit(status)


def _status() -> str | int | None:
    try:
        from typer.main import get_command

        from lagergeo.cli.arguments import prepared
        from lagergeo.cli.commands import app

        program = get_command(app)
        program(prepared(program, sys.argv[1:]), prog_name="lagergeo")
    except SystemExit as end:
        return end.code
    except streams.OutputLost as lost:
        streams.tell(f"error: standard output could not be written ({lost}): make room, or send it elsewhere")
    except Exception as error:
        if interrupt.was_pressed() or is_interrupt(error):
            return INTERRUPTED
        if "--debug" in sys.argv:
            sys.__excepthook__(type(error), error, error.__traceback__)
        streams.tell(f"error: {fault_of_the_machine(error) or f'unexpected {error!r}; --debug shows where'}")
    return NOT_WRITTEN
