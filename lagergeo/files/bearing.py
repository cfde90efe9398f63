"""Make the files of one bearing and put them into its folder."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from lagergeo.errors import kernel_errors
from lagergeo.files.folder import check_target, write_folder
from lagergeo.files.manifest import recipe
from lagergeo.files.names import folder_name
from lagergeo.files.tables import dimensions_json, parts_csv
from lagergeo.job.drafting import Drafting
from lagergeo.job.kinds import DRAWINGS, needs_kernel
from lagergeo.job.model import Job
from lagergeo.sizing.model import Design


class Made(NamedTuple):
    files: dict[str, bytes]
    facts: dict[str, Any]
    """For the manifest: the recipe, and the mass in kg if the solids were modelled."""


def write_bearing(design: Design, output: Path, kinds: frozenset[str], drafting: Drafting) -> Path:
    target = output / folder_name(design.name)
    check_order(target, design.name, kinds, drafting)
    write_folder(target, *make_files(design, kinds, drafting))
    return target


def check_order(target: Path, name: str, kinds: frozenset[str], drafting: Drafting) -> None:
    """Refuse what can be known to fail before anything is modelled."""
    check_target(target)
    if kinds & DRAWINGS:
        from lagergeo.drafting.blocks import check_title_block

        check_title_block(drafting, name)


def bearing_recipe(job: Job, kinds: frozenset[str], drafting: Drafting) -> str:
    return recipe(job, sorted(kinds), drafting)


def make_files(
    design: Design, kinds: frozenset[str], drafting: Drafting, housing: bytes | None = None
) -> Made:
    """`housing` is as for `model_bearing`."""
    made = Made(
        {"dimensions.json": dimensions_json(design).encode()},
        {"recipe": bearing_recipe(design.job, kinds, drafting)},
    )
    if needs_kernel(kinds):
        with kernel_errors(design.name):
            _add_modelled_files(made, design, kinds, drafting, housing)
    return made


def _add_modelled_files(
    made: Made, design: Design, kinds: frozenset[str], drafting: Drafting, housing: bytes | None
) -> None:
    with _stage("imports"):
        # Only now: the kernel takes seconds to load, and bad input is refused before that.
        from lagergeo.solids.bearing import model_bearing

        # isort: split
        from lagergeo.files import dxf, meshes, pdf, step
        from lagergeo.sheets.drawing_set import draw_sheets
        from lagergeo.solids.part import items, pieces_of, total_mass

    with _stage("solids"):
        parts = model_bearing(design, housing)
    pieces, files = pieces_of(parts), made.files
    made.facts["mass"] = float(f"{total_mass(parts):.4g}")
    # STEP comes first, as hidden-line removal leaves marks on the edges of a solid.
    if "step" in kinds:
        with _stage("STEP"):
            files["step/assembly.step"] = step.step_file(design.name, pieces)
            for part in parts:
                files[f"step/{part.name}.step"] = step.step_file(
                    f"{design.name} {part.name}", part.first_copy()
                )
    if "glb" in kinds:
        with _stage("GLB"):
            files["assembly.glb"] = meshes.glb_file(design.name, pieces)
    if "stl" in kinds:
        files |= {
            f"stl/{each.name}.stl": meshes.stl_file(each) for part in parts for each in part.first_copy()
        }
    if "csv" in kinds:
        files["parts.csv"] = parts_csv(items(parts))
    if kinds & DRAWINGS:
        with _stage("views and sheets"):
            sheets = draw_sheets(design, parts, drafting)
        if "dxf" in kinds:
            with _stage("DXF"):
                files |= {f"dxf/{sheet.name}.dxf": dxf.dxf_file(sheet) for sheet in sheets}
        if "pdf" in kinds:
            with _stage("PDF"):
                files["drawings.pdf"] = pdf.pdf_file(design.name, sheets)


@contextmanager
def _stage(name: str) -> Iterator[None]:
    """Log the time that a stage takes, for the benchmark."""
    start = time.perf_counter()
    yield
    logging.getLogger("lagergeo.stages").debug("%s: %.2f s", name, time.perf_counter() - start)
