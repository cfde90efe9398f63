"""The files that need a bearing's solids. Importing this loads the CAD kernel."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

# This comes first, as it says what is missing if the kernel does not load.
from lagergeo.products.ring_oiled import parts as bearing

# isort: split
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.board import Desk
from lagergeo.engine.drawing.casting_sheets import casting_sheets
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drawing_set import draw_sheets
from lagergeo.engine.modelling.part import Part, items, pieces_of, total_mass
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.outputs import DRAWINGS, WITH_SHEETS
from lagergeo.engine.writing import meshes
from lagergeo.engine.writing.drawings import drawing_files
from lagergeo.engine.writing.foundry import foundry_files
from lagergeo.engine.writing.pages.report import report
from lagergeo.engine.writing.stages import stage
from lagergeo.engine.writing.step import step_file
from lagergeo.engine.writing.tables import parts_csv
from lagergeo.products.ring_oiled.foundry.mouldings import mouldings_of
from lagergeo.products.ring_oiled.sizing.foundry import with_foundry_figures


class Modelled(NamedTuple):
    files: dict[str, bytes]
    design: Design
    """With the findings of finite elements and foundry, if they were wanted."""
    mass: float


def modelled_files(
    design: Design, kinds: frozenset[str], drafting: Drafting, housing: bytes | None
) -> Modelled:
    with stage("solids"):
        parts = bearing.model_bearing(design, housing)
    # The solids' own files come first, as hidden-line removal leaves marks on their edges.
    files = _solid_files(design, parts, kinds)
    if "stress" in kinds:
        from lagergeo.engine.modelling.stress.analysis import analysed  # NGSolve is optional.

        base, lid = (piece.shape for piece in pieces_of(parts) if piece.name in ("base", "lid"))
        design, stress_files = analysed(design, base, lid, Language(drafting.lang, drafting.units))
        files |= stress_files
    mouldings = mouldings_of(design) if "patterns" in kinds else []
    if mouldings:
        design = with_foundry_figures(design, {each.casting.name: each.mass for each in mouldings})
        files |= foundry_files(design, mouldings)

    desk = Desk(design, parts, drafting)
    if kinds & WITH_SHEETS:
        with stage("views and sheets"):
            sheets = draw_sheets(desk) if kinds & DRAWINGS else draw_sheets(desk, ["assembly"])
        with stage("DXF and PDF"):
            files |= drawing_files(design.name, sheets, kinds, "dxf/", "drawings.pdf")
    if mouldings and kinds & DRAWINGS:
        files |= drawing_files(
            design.name, casting_sheets(desk, mouldings), kinds, "foundry/", "foundry/castings.pdf"
        )
    if "html" in kinds:
        with stage("report"):
            glb = files["assembly.glb"] if "glb" in kinds else files.pop("assembly.glb")
            pictures = {Path(name).stem: data for name, data in files.items() if name.endswith(".png")}
            page = report(design, drafting, items(parts), sheets[0], meshes.viewer_arrays(glb), pictures)
            files["report.html"] = page.encode()
    return Modelled(files, design, total_mass(parts))


def _solid_files(design: Design, parts: Sequence[Part], kinds: frozenset[str]) -> dict[str, bytes]:
    files = {}
    if "step" in kinds:
        with stage("STEP"):
            files["step/assembly.step"] = step_file(design.name, pieces_of(parts))
            for part in parts:
                files[f"step/{part.name}.step"] = step_file(f"{design.name} {part.name}", part.first_copy())
    if kinds & {"glb", "html"}:
        with stage("GLB"):
            files["assembly.glb"] = meshes.glb_file(design.name, pieces_of(parts))
    if "stl" in kinds:
        firsts = (piece for part in parts for piece in part.first_copy())
        files |= {f"stl/{each.name}.stl": meshes.stl_file(each.name, each.shape) for each in firsts}
    if "csv" in kinds:
        files["parts.csv"] = parts_csv(items(parts))
    return files
