"""The options that commands share. One that is not typed is None, so that a file or the default holds."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Annotated, Any

import typer

from lagergeo.cli import paths
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.options import Option, flag, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.errors import InputError
from lagergeo.products.registry import VOCABULARY

Command = Callable[..., None]


def text(metavar: str, meaning: str, *flags: str) -> Any:
    return Annotated[str | None, typer.Option(*flags, metavar=metavar, help=meaning, show_default=False)]


def switch(flag: str, meaning: str) -> Any:
    return Annotated[bool | None, typer.Option(flag, help=meaning, show_default=False)]


def _repeated(flag: str, meaning: str) -> Any:
    return Annotated[
        list[str] | None, typer.Option(flag, metavar="NAME=VALUE", help=meaning, show_default=False)
    ]


def _declared(options: Mapping[str, Option], but: str = "") -> dict[str, Any]:
    """The flags of declared options."""
    return {
        name: text(each.metavar, each.help, flag(name), *each.flags)
        if each.metavar
        else switch(flag(name), each.help)
        for name, each in options.items()
        if name != but
    }


_PLACES, _DRAFTING = _declared(options_of(Places)), _declared(options_of(Drafting))
BEARING = {
    "set": _repeated("--set", 'Fix a dimension or a limit, such as centre_height="3 1/2 in". Repeatable.'),
    "max": _repeated("--max", "The room that there is for a dimension, or for overall_height. Repeatable."),
    **_declared(VOCABULARY.job_options, but="shaft"),
    "frames": _PLACES["frames"],
    "encoding": text("CODEPAGE", "Of files that are neither Unicode nor Western Windows, such as cp1250."),
}
FILES = {
    "output": _PLACES["output"],
    **_declared(options_of(OutputOptions)),
    **_declared(options_of(Drafting), but="units"),
}
WORKERS = {
    "jobs": text("COUNT", "Workers; by default one for each core."),
    "time_limit": text("SECONDS", "Give up on a bearing after this time; 300 by default."),
}
EXPLAIN = {"explain": switch("--explain", "Show each formula and the numbers put in.")}
SHOWING = {
    "units": _DRAFTING["units"],
    "as_json": switch("--json", "Print the result as JSON."),
    "debug": switch("--debug", "Show the traceback of an error."),
}


def taking(*groups: Mapping[str, Any]) -> Callable[[Command], Command]:
    """Turn a function that takes `**options` into a command that has these options.

    Typer reads a function's signature and its annotations, and its versions differ in which they prefer.
    So it gets a new function, of which both say the same.
    """

    def decorate(work: Command) -> Command:
        own = inspect.signature(work).parameters.values()
        parameters = [
            *(each for each in own if each.kind is each.POSITIONAL_OR_KEYWORD),
            *(
                inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
                for group in groups
                for name, annotation in group.items()
            ),
        ]

        def command(**values: Any) -> None:
            work(**values)

        command.__name__, command.__doc__ = work.__name__, work.__doc__
        command.__annotations__ = {each.name: each.annotation for each in parameters}
        vars(command)["__signature__"] = inspect.Signature(parameters)
        return command

    return decorate


def with_paths(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options with wildcards and `~` expanded in those that name a file or a folder."""
    declared = {**options_of(Places), **options_of(Drafting)}
    expanded = {
        name: paths.place_to_write(typed) if name == "output" else paths.file_to_read(typed)
        for name, typed in options.items()
        if typed and name in declared and declared[name].is_path
    }
    return {**options, **expanded}


def with_settings(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options with `set` and `max` as mappings."""
    return {**options, **{name: _pairs(name, options[name] or ()) for name in ("set", "max")}}


def _pairs(option: str, typed: Iterable[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for each in typed:
        name, equals, value = each.partition("=")
        if not equals:
            raise InputError(
                f"--{option} {quoted(each)} has no value: write NAME=VALUE, such as centre_height=90"
            )
        if name in values:
            raise InputError(f"{name} is set twice: give it once")
        values[name] = value
    return values
