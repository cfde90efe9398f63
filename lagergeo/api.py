"""The public functions. Those that need the CAD kernel import it when they are called."""

import inspect
from collections.abc import Callable, Collection, Iterable, Mapping
from concurrent.futures import Executor
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.ordering.sources import read_order
from lagergeo.engine.reading.drafting import Drafting, read_drafting
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.outputs import OutputOptions, read_outputs
from lagergeo.engine.reading.words import choose
from lagergeo.errors import InputError
from lagergeo.products.registry import VOCABULARY

if TYPE_CHECKING:
    import cadquery

    from lagergeo.shafting.model import Line

F = TypeVar("F", bound=Callable[..., Any])
_OF_DESIGN = dict.fromkeys(
    [*(name for name in VOCABULARY.job_options if name != "shaft"), "set", "max", "frames", "encoding"]
)
_OF_BUILD = {
    name: each.default for holder in (OutputOptions, Drafting) for name, each in options_of(holder).items()
}


def _taking(defaults: Mapping[str, object]) -> Callable[[F], F]:
    """Show these keyword arguments in place of `**options`, to `help` and to editors that ask."""

    def decorate(function: F) -> F:
        signature = inspect.signature(function)
        own = [each for each in signature.parameters.values() if each.kind is not each.VAR_KEYWORD]
        more = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=each)
            for name, each in defaults.items()
        ]
        vars(function)["__signature__"] = signature.replace(parameters=[*own, *more])
        return function

    return decorate


def _by_key(options: Mapping[str, object], known: Collection[str]) -> tuple[dict[str, object], list[str]]:
    """The arguments by their keys, in whatever words they were given, and those that are not `known`."""
    found: dict[str, object] = {}
    unknown = []
    for word, value in options.items():
        key = next((each for each in (word, VOCABULARY.key_for(word), word.lower()) if each in known), None)
        if key is None:
            unknown.append(word)
        elif found.get(key) is None:
            found[key] = value
        elif value is not None:
            raise InputError(f"{key} is given twice: give it once")
    return found, unknown


def _arguments(
    function: str, options: Mapping[str, object], known: Collection[str], *more: str
) -> dict[str, object]:
    """It takes `more` without listing them."""
    found, unknown = _by_key(options, {*known, *more})
    if unknown:
        raise TypeError(
            f"{function}() got an unexpected keyword argument {unknown[0]!r}; it takes {', '.join(known)}"
        )
    return found


@_taking(_OF_DESIGN)
def design(shaft: object = None, **options: object) -> Design:
    """Work out and check a bearing. The arguments are the options of `lagergeo size`.

    `shaft` may be the path of a job or a `dimensions.json`, which the other arguments override.
    Values are text as people type it, pint quantities of any registry, or plain numbers for lengths
    in mm and speeds in rpm. `set` and `max` map the names of dimensions to such values. Raises `InputError`
    for what cannot be read or built; a failed check raises nothing and shows in `Design.ok`.

    >>> design("50 mm").dimensions["lid_bolt_spacing"].value
    110
    """
    options = _arguments("design", {"shaft": shaft, **options}, _OF_DESIGN, *VOCABULARY.job_keys)
    return read_order(VOCABULARY, options.pop("shaft"), options).design


def parts(design: Design) -> "dict[str, cadquery.Shape]":
    """The solids in assembly position, by the names that they have in `assembly.step`."""
    from lagergeo.engine.modelling.part import pieces_of
    from lagergeo.engine.workshop import model_parts

    return {piece.name: piece.shape for piece in pieces_of(model_parts(design))}


def assembly(design: Design) -> "cadquery.Assembly":
    """The whole bearing with part names and colours."""
    from lagergeo.engine.modelling.part import as_assembly, pieces_of
    from lagergeo.engine.workshop import model_parts

    return as_assembly(design.name, pieces_of(model_parts(design)))


@_taking(_OF_BUILD)
def build(design: Design, output: str | PathLike[str] = "output", **options: object) -> Path:
    """Write the bearing's folder into `output`, whole or not at all, and return its path.

    The arguments are the options of `lagergeo build`. Raises `InputError` for a bad one, and
    `BuildError` if the kernel fails or a file cannot be written.
    """
    from lagergeo.engine.writing.bearing import write_bearing

    options = _arguments("build", options, _OF_BUILD)
    drafting = read_drafting(options)
    return write_bearing(design, Path(output), read_outputs(options), drafting)[0]


def series(
    shafts: object,
    output: str | PathLike[str] = "output",
    *,
    step: object = None,
    jobs: int | None = None,
    time_limit: float | None = None,
    executor: Executor | None = None,
    **options: object,
) -> Series:
    """Build many bearings, and write their tables, table drawing and page beside them.

    `shafts` is a range such as "25..200", a shaft, the path of a list or job, or a list of these. `options`
    are those of `design` and `build`. Raises `InputError` with all mistakes before anything is built. A
    bearing that cannot be built raises nothing and shows in `Series.errors`.
    """
    from lagergeo.engine.batch.plan import plan_series
    from lagergeo.engine.batch.run import run_series

    single = isinstance(shafts, str | PathLike) or isinstance(getattr(shafts, "magnitude", None), Real)
    sources = list(shafts) if isinstance(shafts, Iterable) and not single else [shafts]
    plan = plan_series(VOCABULARY, sources, Path(output), step, _for_many(options))
    return run_series(plan, jobs, time_limit, executor)


def line(
    file: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    jobs: int | None = None,
    time_limit: float | None = None,
    executor: Executor | None = None,
    **options: object,
) -> "Line":
    """Work out the line shaft that a file describes, and write its folder into `output`.

    `options` are those of `design` and `build`, and hold for all bearings; `only="table"` builds none. Raises
    `InputError` before anything is written. A bearing that cannot be built shows in `Line.errors`.
    """
    from lagergeo.shafting.planning import plan_file
    from lagergeo.shafting.running import run_line

    plan = plan_file(VOCABULARY, Path(file), {**_for_many(options), "output": output and Path(output)})
    return run_line(plan, jobs, time_limit, executor)


def _for_many(options: Mapping[str, object]) -> dict[str, object]:
    known = [*_OF_DESIGN, *_OF_BUILD]
    given, unknown = _by_key(options, {*known, *VOCABULARY.job_keys} - {"shaft"})
    return given | {choose("the option", word, known): options[word] for word in unknown}
