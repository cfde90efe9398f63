"""The public functions. Those that need the CAD kernel import it when they are called."""

from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.ordering.sources import read_order
from lagergeo.engine.reading.options import choose
from lagergeo.engine.reading.vocabulary import DESIGN, DRAFTING, FILES

if TYPE_CHECKING:
    import cadquery


def design(
    shaft: object = None,
    *,
    load: object = None,
    speed: object = None,
    pressure: object = None,
    shell: str | None = None,
    forces: str | None = None,
    thread: str | None = None,
    bolts: str | None = None,
    fit: str | None = None,
    name: str | None = None,
    set: Mapping[str, object] | None = None,
    oil: object = None,
    ambient: object = None,
    air: str | None = None,
    load_direction: object = None,
    sole_plate: bool | None = None,
    ground: str | None = None,
    shrinkage: object = None,
    shell_shrinkage: object = None,
    allowance: object = None,
    draft: object = None,
    frames: str | PathLike[str] | None = None,
    encoding: str | None = None,
) -> Design:
    """Work out and check a bearing. The arguments are the options of `lagergeo size`.

    `shaft` may be the path of a job or a `dimensions.json`, which the other arguments override.
    Values are text as people type it, pint quantities of any registry, or plain numbers for lengths
    in mm and speeds in rpm. Raises `InputError` for what cannot be read or built; a failed check
    raises nothing and shows in `Design.ok`.

    >>> design("50 mm").dimensions["lid_bolt_spacing"].value
    110
    """
    options = dict(locals())
    return read_order(options.pop("shaft"), options).design


def parts(design: Design) -> "dict[str, cadquery.Shape]":
    """The solids in assembly position, by the names that they have in `assembly.step`."""
    from lagergeo.engine.modelling.part import pieces_of
    from lagergeo.products.ring_oiled.parts import model_bearing

    return {piece.name: piece.shape for piece in pieces_of(model_bearing(design))}


def assembly(design: Design) -> "cadquery.Assembly":
    """The whole bearing with part names and colours."""
    from lagergeo.engine.modelling.part import pieces_of
    from lagergeo.products.ring_oiled.parts import as_assembly, model_bearing

    return as_assembly(design.name, pieces_of(model_bearing(design)))


def build(
    design: Design,
    output: str | PathLike[str] = "output",
    *,
    only: Iterable[str] | None = None,
    stl: bool = False,
    stress: bool = False,
    patterns: bool = False,
    scale: str = "1:5",
    lang: str = "en",
    units: str = "si",
    owner: str = "",
    author: str = "",
    drawing_number: str = "",
    date: str = "",
    template: str | PathLike[str] | None = None,
) -> Path:
    """Write the bearing's folder into `output`, whole or not at all, and return its path.

    The arguments are the options of `lagergeo build`. Raises `InputError` for a bad one, and
    `BuildError` if the kernel fails or a file cannot be written.
    """
    from lagergeo.engine.reading.drafting import read_drafting
    from lagergeo.engine.reading.outputs import read_kinds
    from lagergeo.engine.writing.bearing import write_bearing

    drafting = read_drafting(
        scale=scale,
        lang=lang,
        units=units,
        owner=owner,
        author=author,
        drawing_number=drawing_number,
        date=date,
        template=template,
    )
    return write_bearing(
        design, Path(output), read_kinds(only, stl=stl, stress=stress, patterns=patterns), drafting
    )[0]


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

    known = [*DESIGN[1:], "set", "frames", "encoding", *DRAFTING, *FILES]
    options = {choose("the option", key, known): value for key, value in options.items()}
    single = isinstance(shafts, str | PathLike) or isinstance(getattr(shafts, "magnitude", None), Real)
    sources = list(shafts) if isinstance(shafts, Iterable) and not single else [shafts]
    return run_series(plan_series(sources, Path(output), step, options), jobs, time_limit, executor)
