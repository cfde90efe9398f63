"""Make the files of one bearing and put them into its folder."""

from pathlib import Path
from typing import Any, NamedTuple

from lagergeo.engine import own_process
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.outputs import WITH_SHEETS, needs_kernel, read_outputs
from lagergeo.engine.writing.folder import check_target, write_folder
from lagergeo.engine.writing.manifest import recipe
from lagergeo.engine.writing.names import folder_name
from lagergeo.engine.writing.stages import Progress, stage, watching
from lagergeo.engine.writing.tables import dimensions_json
from lagergeo.errors import InputError, kernel_errors


class Made(NamedTuple):
    files: dict[str, bytes]
    facts: dict[str, Any]
    """For the manifest: the recipe, and what only the solids tell: `mass` in kg, `checks`, `warnings`."""
    design: Design
    """With the findings of finite elements and foundry, if they were wanted."""


class Written(NamedTuple):
    folder: Path
    design: Design
    files: tuple[str, ...]
    mass: float | None
    """In kg, if the solids were modelled."""


def write_bearing(
    design: Design,
    output: Path,
    outputs: frozenset[str],
    drafting: Drafting,
    suffix: str = "",
    progress: Progress = lambda *_: None,
) -> Written:
    target = output / (folder_name(design.name) + suffix)
    check_order(target, design, outputs, drafting)
    with watching(outputs, progress):
        made = make_files(design, outputs, drafting, alone=own_process.is_ours())
        with stage("folder"):
            write_folder(target, made.files, made.facts)
    return Written(target, made.design, tuple(made.files), made.facts.get("mass"))


def write_stress(
    design: Design, output: Path, drafting: Drafting, progress: Progress = lambda *_: None
) -> Written:
    """Into a folder of its own, which leaves a build of the same name as it is."""
    return write_bearing(design, output, read_outputs({"only": "stress"}), drafting, "-stress", progress)


def check_order(target: Path, design: Design, outputs: frozenset[str], drafting: Drafting) -> None:
    """Refuse what can be known to fail before anything is modelled."""
    check_target(target)
    if "stress" in outputs and not design.job.product.zones:
        raise InputError(
            f"the product {design.job.product.name} has no housing for finite elements to check: "
            "use size or build, without --stress"
        )
    if "patterns" in outputs:
        design.job.product.castings(design.job, design.sizes)
    if outputs & WITH_SHEETS:
        from lagergeo.engine.drawing.drafting.blocks import check_title_block

        check_title_block(drafting, design.name)


def bearing_recipe(job: Job, outputs: frozenset[str], drafting: Drafting) -> str:
    return recipe(job, sorted(outputs), drafting)


def make_files(
    design: Design,
    outputs: frozenset[str],
    drafting: Drafting,
    housing: bytes | None = None,
    alone: bool = False,
) -> Made:
    """`housing` is what `model_parts` calls `shared`. One that is built `alone` may take all cores."""
    made = Made({}, {"recipe": bearing_recipe(design.job, outputs, drafting)}, design)
    if needs_kernel(outputs):
        with kernel_errors(design.name):
            with stage("imports"):
                # Only now: the kernel takes seconds to load, and bad input is refused before that.
                from lagergeo.engine.writing.modelled import modelled_files
            if alone:
                from lagergeo.engine.modelling.lanes import take_the_cores

                take_the_cores()
            files, found, mass = modelled_files(design, outputs, drafting, housing)
        made = Made(files, made.facts | {"mass": float(f"{mass:.4g}")}, found)
        if added := [step for name, step in found.checks.items() if name not in design.checks]:
            made.facts["checks"] = {
                each.name: [each.value, each.utilisation] if each.solved else None for each in added
            }
        if warnings := [each for each in found.warnings if each not in design.warnings]:
            made.facts["warnings"] = warnings
    made.files["dimensions.json"] = dimensions_json(made.design).encode()
    return made
