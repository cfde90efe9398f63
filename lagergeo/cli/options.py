"""The options that commands share. One that is not typed is None, so that a file or the default holds."""

import inspect
from collections.abc import Callable, Mapping
from typing import Annotated, Any

import typer

from lagergeo.engine.quantities.display import quoted
from lagergeo.errors import InputError

Command = Callable[..., None]


def text(metavar: str, meaning: str, *flags: str) -> Any:
    return Annotated[str | None, typer.Option(*flags, metavar=metavar, help=meaning, show_default=False)]


def switch(flag: str, meaning: str) -> Any:
    return Annotated[bool | None, typer.Option(flag, help=meaning, show_default=False)]


BEARING = {
    "load": text("FORCE", 'Load to check, such as "20 kN". Without a shaft it picks the size.'),
    "speed": text("RPM", "Shaft speed. Adds the checks of oil film and temperature.", "--speed"),
    "oil": text("GRADE", 'ISO viscosity grade, such as "VG 68"; by default the one that suits best.'),
    "ambient": text("DEGREES", "Temperature of the air; 20 °C by default."),
    "air": text("KIND", "Air round the housing: still (default), shaft-stirred or moving."),
    "load_direction": text("WAY", "down (default), up, side, or degrees from straight down."),
    "pressure": text("STRESS", 'Pressure on l·d that sets the rated load; "20 at" by default.'),
    "shell": text("KIND", "iron-lined (default), bronze, bronze-lined or steel-lined."),
    "forces": text("KIND", "steady (default) or alternating."),
    "thread": text("SYSTEM", "whitworth (default) or metric."),
    "bolts": text("KIND", "Lid bolts: stud (default), t-head or through."),
    "fit": text("BORE/SHAFT", "ISO 286 running fit, such as E8/h8; by default chosen for h8."),
    "sole_plate": switch("--sole-plate", "Add a sole plate under the foot."),
    "ground": text("KIND", "Under the sole plate: grout (default), masonry or wood."),
    "set": Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="NAME=VALUE",
            help='Fix a dimension or a limit, such as centre_height="3 1/2 in". Repeatable.',
            show_default=False,
        ),
    ],
    "frames": text("TABLE", "Your own connecting dimensions by shaft, as CSV or xlsx."),
    "name": text("TEXT", "Name of the bearing and its folder; in a series, the start of each name."),
    "encoding": text("CODEPAGE", "Of files that are neither Unicode nor Western Windows, such as cp1250."),
}
FILES = {
    "output": text("FOLDER", "Where the bearing's folder goes; output by default.", "--output", "-o"),
    "only": text(
        "KINDS", "Write only these of step,dxf,pdf,glb,csv,html,stl,json; a series also takes table."
    ),
    "stl": switch("--stl", "Also write each part as STL."),
    "stress": switch("--stress", "Also check lid and base by finite elements."),
    "patterns": switch("--patterns", "Also write raw castings, patterns and core boxes for the foundry."),
    "shrinkage": text("PERCENT", "Of all castings; by default 1 for iron, 1.5 for bronze, 2 for steel."),
    "shell_shrinkage": text("PERCENT", "Of the shells alone."),
    "allowance": text("LENGTH", "On each machined face; by default from the casting's size."),
    "draft": text("DEGREES", "Of patterns and core boxes; by default from their depth."),
    "scale": text("RATIO", "Scale of the main views: 1:5 (default), another standard scale, or auto."),
    "lang": text("CODE", "Language of sheets and pages: en (default) or de."),
    "owner": text("TEXT", "Owner, for the title block."),
    "author": text("TEXT", "Author, for the title block."),
    "drawing_number": text("TEXT", "Drawing number, for the title block."),
    "date": text("TEXT", "Date, for the title block; none by default."),
    "template": text("FILE", "Your own title block, as TOML."),
}
SHOWING = {
    "units": text("SYSTEM", "Units shown: si (default), technical or inch. Files stay in mm."),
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


def with_settings(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options with `set` as a mapping."""
    wishes: dict[str, str] = {}
    for setting in options["set"] or ():
        name, equals, value = setting.partition("=")
        if not equals:
            raise InputError(
                f"--set {quoted(setting)} has no value: write NAME=VALUE, such as centre_height=90"
            )
        if name in wishes:
            raise InputError(f"{name} is set twice: give it once")
        wishes[name] = value
    return {**options, "set": wishes}
