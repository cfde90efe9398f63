"""Make the files of one bearing and put them into its folder."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from lagergeo.drafting.language import Language
from lagergeo.errors import kernel_errors
from lagergeo.files.folder import check_target, write_folder
from lagergeo.files.manifest import recipe
from lagergeo.files.names import folder_name
from lagergeo.files.tables import dimensions_json, parts_csv
from lagergeo.job.drafting import Drafting
from lagergeo.job.kinds import DRAWINGS, WITH_SHEETS, needs_kernel, read_kinds
from lagergeo.job.model import Job
from lagergeo.sizing.foundry import castings_of, with_foundry_figures
from lagergeo.sizing.model import Design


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
        from lagergeo.drafting.blocks import check_title_block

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
            made = _with_modelled_files(made, kinds, drafting, housing)
    made.files["dimensions.json"] = dimensions_json(made.design).encode()
    return made


def _with_modelled_files(
    made: Made, kinds: frozenset[str], drafting: Drafting, housing: bytes | None
) -> Made:
    with _stage("imports"):
        # Only now: the kernel takes seconds to load, and bad input is refused before that.
        from lagergeo.solids.bearing import model_bearing

        # isort: split
        from lagergeo.files import meshes, step
        from lagergeo.files.drawings import drawing_files
        from lagergeo.pages.report import report
        from lagergeo.sheets.desk import Desk
        from lagergeo.sheets.drawing_set import draw_sheets
        from lagergeo.solids.part import items, pieces_of, total_mass

    files, facts, design = made
    with _stage("solids"):
        parts = model_bearing(design, housing)
    pieces = pieces_of(parts)
    facts["mass"] = float(f"{total_mass(parts):.4g}")
    # STEP comes first, as hidden-line removal leaves marks on the edges of a solid.
    if "step" in kinds:
        with _stage("STEP"):
            files["step/assembly.step"] = step.step_file(design.name, pieces)
            for part in parts:
                files[f"step/{part.name}.step"] = step.step_file(
                    f"{design.name} {part.name}", part.first_copy()
                )
    if kinds & {"glb", "html"}:
        with _stage("GLB"):
            glb = meshes.glb_file(design.name, pieces)
    if "glb" in kinds:
        files["assembly.glb"] = glb
    if "stl" in kinds:
        files |= {
            f"stl/{each.name}.stl": meshes.stl_file(each.name, each.shape)
            for part in parts
            for each in part.first_copy()
        }
    if "csv" in kinds:
        files["parts.csv"] = parts_csv(items(parts))
    if "stress" in kinds:
        from lagergeo.stress.analysis import analysed

        base, lid = (piece.shape for piece in pieces if piece.name in ("base", "lid"))
        design, stress_files = analysed(design, base, lid, Language(drafting.lang, drafting.units))
        files |= stress_files
    if "patterns" in kinds:
        from lagergeo.files.foundry import foundry_files
        from lagergeo.foundry.mouldings import mouldings_of

        mouldings = mouldings_of(design)
        design = with_foundry_figures(design, {each.casting.name: each.mass for each in mouldings})
        files |= foundry_files(design, mouldings)
    if added := [step for name, step in design.checks.items() if name not in made.design.checks]:
        facts["checks"] = {
            each.name: [each.value, each.utilisation] if each.solved else None for each in added
        }

    desk = Desk(design, parts, drafting)
    if kinds & WITH_SHEETS:
        with _stage("views and sheets"):
            sheets = draw_sheets(desk) if kinds & DRAWINGS else draw_sheets(desk, ["assembly"])
        with _stage("DXF and PDF"):
            files |= drawing_files(design.name, sheets, kinds, "dxf/", "drawings.pdf")
    if "patterns" in kinds and kinds & DRAWINGS:
        from lagergeo.sheets.castings import casting_sheets

        files |= drawing_files(
            design.name, casting_sheets(desk, mouldings), kinds, "foundry/", "foundry/castings.pdf"
        )
    if "html" in kinds:
        with _stage("report"):
            pictures = {Path(name).stem: data for name, data in files.items() if name.endswith(".png")}
            page = report(design, drafting, items(parts), sheets[0], meshes.viewer_arrays(glb), pictures)
            files["report.html"] = page.encode()
    return Made(files, facts, design)


@contextmanager
def _stage(name: str) -> Iterator[None]:
    """Log the time that a stage takes, for the benchmark."""
    start = time.perf_counter()
    yield
    logging.getLogger("lagergeo.stages").debug("%s: %.2f s", name, time.perf_counter() - start)
