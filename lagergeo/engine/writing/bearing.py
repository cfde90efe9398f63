"""Make the files of one bearing and put them into its folder."""

from pathlib import Path
from typing import Any, NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.outputs import WITH_SHEETS, needs_kernel, read_kinds
from lagergeo.engine.writing.folder import check_target, write_folder
from lagergeo.engine.writing.manifest import recipe
from lagergeo.engine.writing.names import folder_name
from lagergeo.engine.writing.stages import stage
from lagergeo.engine.writing.tables import dimensions_json
from lagergeo.errors import kernel_errors
from lagergeo.products.ring_oiled.sizing.foundry import castings_of


class Made(NamedTuple):
    files: dict[str, bytes]
    facts: dict[str, Any]
    """For the manifest: the recipe, and what only the solids tell: `mass` in kg, and further `checks`."""
    design: Design
    """With the findings of finite elements and foundry, if they were wanted."""


def write_bearing(
    design: Design, output: Path, kinds: frozenset[str], drafting: Drafting, suffix: str = ""
) -> tuple[Path, Design]:
    target = output / (folder_name(design.name) + suffix)
    check_order(target, design, kinds, drafting)
    made = make_files(design, kinds, drafting)
    write_folder(target, made.files, made.facts)
    return target, made.design


def write_stress(design: Design, output: Path, drafting: Drafting) -> tuple[Path, Design]:
    """Into a folder of its own, which leaves a build of the same name as it is."""
    return write_bearing(design, output, read_kinds("stress"), drafting, "-stress")


def check_order(target: Path, design: Design, kinds: frozenset[str], drafting: Drafting) -> None:
    """Refuse what can be known to fail before anything is modelled."""
    check_target(target)
    if "patterns" in kinds:
        castings_of(design)
    if kinds & WITH_SHEETS:
        from lagergeo.engine.drawing.drafting.blocks import check_title_block

        check_title_block(drafting, design.name)


def bearing_recipe(job: Job, kinds: frozenset[str], drafting: Drafting) -> str:
    return recipe(job, sorted(kinds), drafting)


def make_files(
    design: Design, kinds: frozenset[str], drafting: Drafting, housing: bytes | None = None
) -> Made:
    """`housing` is as for `model_bearing`."""
    made = Made({}, {"recipe": bearing_recipe(design.job, kinds, drafting)}, design)
    if needs_kernel(kinds):
        with kernel_errors(design.name):
            with stage("imports"):
                # Only now: the kernel takes seconds to load, and bad input is refused before that.
                from lagergeo.engine.writing.modelled import modelled_files
            files, found, mass = modelled_files(design, kinds, drafting, housing)
        made = Made(files, made.facts | {"mass": float(f"{mass:.4g}")}, found)
        if added := [step for name, step in found.checks.items() if name not in design.checks]:
            made.facts["checks"] = {
                each.name: [each.value, each.utilisation] if each.solved else None for each in added
            }
    made.files["dimensions.json"] = dimensions_json(made.design).encode()
    return made
