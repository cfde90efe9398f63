"""Make the files of one bearing and put them into its folder."""

import logging
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from lagergeo.errors import InputError, kernel_errors
from lagergeo.files.folder import check_target, write_folder
from lagergeo.files.names import folder_name
from lagergeo.files.tables import dimensions_json, parts_csv
from lagergeo.job.drafting import Drafting
from lagergeo.job.options import choose
from lagergeo.sizing.model import Design

USUAL_KINDS = ("step", "dxf", "pdf", "glb", "csv", "json")
KINDS = (*USUAL_KINDS, "stl")


def read_kinds(only: Iterable[str] | None, stl: bool) -> set[str]:
    """`only` is a list of kinds, or one text with commas. `dimensions.json` is always written."""
    typed = (
        USUAL_KINDS
        if only is None
        else only.replace(",", " ").split()
        if isinstance(only, str)
        else list(only)
    )
    if not typed:
        raise InputError(f"only names no kind of file: choose from {', '.join(KINDS)}")
    return {choose("only", kind, KINDS) for kind in typed} | {"json"} | ({"stl"} if stl else set())


def write_bearing(design: Design, output: Path, kinds: Collection[str], drafting: Drafting) -> Path:
    target = output / folder_name(design.name)
    check_target(target)
    files = {"dimensions.json": dimensions_json(design).encode()}
    if set(kinds) != {"json"}:
        with kernel_errors(design.name):
            files |= _modelled_files(design, kinds, drafting)
    write_folder(target, files)
    return target


def _modelled_files(design: Design, kinds: Collection[str], drafting: Drafting) -> dict[str, bytes]:
    with _stage("imports"):
        # Only now: the kernel takes seconds to load, and bad input is refused before that.
        from lagergeo.solids.bearing import model_bearing

        # isort: split
        from lagergeo.files import dxf, meshes, pdf, step
        from lagergeo.sheets.drawing_set import draw_sheets
        from lagergeo.solids.part import items

    with _stage("solids"):
        parts = model_bearing(design)
    pieces = [piece for part in parts for piece in part.pieces()]
    files = {}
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
    if "dxf" in kinds or "pdf" in kinds:
        with _stage("views and sheets"):
            sheets = draw_sheets(design, parts, drafting)
        if "dxf" in kinds:
            with _stage("DXF"):
                files |= {f"dxf/{sheet.name}.dxf": dxf.dxf_file(sheet) for sheet in sheets}
        if "pdf" in kinds:
            with _stage("PDF"):
                files["drawings.pdf"] = pdf.pdf_file(design.name, sheets)
    return files


@contextmanager
def _stage(name: str) -> Iterator[None]:
    """Log the time that a stage takes, for the benchmark."""
    start = time.perf_counter()
    yield
    logging.getLogger("lagergeo.stages").debug("%s: %.2f s", name, time.perf_counter() - start)
