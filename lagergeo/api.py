"""The public functions. Those that need the CAD kernel import it when they are called."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from lagergeo.job.options import read_job
from lagergeo.sizing.model import Design
from lagergeo.sizing.selection import design_for

if TYPE_CHECKING:
    import cadquery


def design(
    shaft: object = None,
    *,
    load: object = None,
    speed: object = None,
    pressure: object = None,
    shell: str = "iron-lined",
    forces: str = "steady",
    thread: str = "whitworth",
    bolts: str = "stud",
    fit: str | None = None,
    name: str | None = None,
    set: Mapping[str, object] | None = None,
) -> Design:
    """Work out and check a bearing. The arguments are the options of `lagergeo size`.

    Values are text as people type it, pint quantities of any registry, or plain numbers for lengths
    in mm and speeds in rpm. Raises `InputError` for what cannot be read or built; a failed check
    raises nothing and shows in `Design.ok`.

    >>> design("50 mm").dimensions["lid_bolt_spacing"].value
    110
    """
    job = read_job(
        shaft,
        load=load,
        speed=speed,
        pressure=pressure,
        shell=shell,
        forces=forces,
        thread=thread,
        bolts=bolts,
        fit=fit,
        name=name,
        set=set,
    )
    return design_for(job)


def parts(design: Design) -> "dict[str, cadquery.Shape]":
    """The solids in assembly position, by the names that they have in `assembly.step`."""
    from lagergeo.solids.bearing import model_bearing

    return {piece.name: piece.shape for part in model_bearing(design) for piece in part.pieces()}


def assembly(design: Design) -> "cadquery.Assembly":
    """The whole bearing with part names and colours."""
    from lagergeo.solids.bearing import as_assembly, model_bearing

    return as_assembly(design.name, [piece for part in model_bearing(design) for piece in part.pieces()])


def build(
    design: Design,
    output: str | PathLike[str] = "output",
    *,
    only: Iterable[str] | None = None,
    stl: bool = False,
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
    from lagergeo.files.bearing import read_kinds, write_bearing
    from lagergeo.job.drafting import read_drafting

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
    return write_bearing(design, Path(output), read_kinds(only, stl), drafting)
