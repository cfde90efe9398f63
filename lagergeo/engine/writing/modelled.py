"""The files that need a bearing's solids. Importing this loads the CAD kernel."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

# This comes first, as it says what is missing if the kernel does not load.
from lagergeo.engine.workshop import model_parts, model_tools

# isort: split
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.drawing.board import Board, FlatPart
from lagergeo.engine.drawing.casting_sheets import casting_sheets
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drawing_set import draw_sheets
from lagergeo.engine.modelling.moulding import check_walls, moulded
from lagergeo.engine.modelling.part import Part, items, pieces_of, total_mass
from lagergeo.engine.modelling.process_state import usual_settings
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.outputs import DRAWINGS, WITH_SHEETS
from lagergeo.engine.writing import meshes
from lagergeo.engine.writing.drawings import drawing_files
from lagergeo.engine.writing.flat import flat_file
from lagergeo.engine.writing.foundry import foundry_files
from lagergeo.engine.writing.instructions import instructions_pdf
from lagergeo.engine.writing.pages.report import report
from lagergeo.engine.writing.parts_workbook import parts_xlsx
from lagergeo.engine.writing.stages import stage
from lagergeo.engine.writing.step import assembly_step, part_step
from lagergeo.engine.writing.tables import parts_csv


class Modelled(NamedTuple):
    files: dict[str, bytes]
    design: Design
    """With the findings of finite elements and foundry, if they were wanted."""
    mass: float


@usual_settings()
def modelled_files(
    design: Design, outputs: frozenset[str], drafting: Drafting, housing: bytes | None
) -> Modelled:
    job, sizes, say = design.job, design.sizes, Language(drafting.lang, drafting.units)
    workshop = job.product.workshop()
    with stage("solids"):
        parts, tools = model_parts(design, housing), model_tools(design)
    # The solids' own files come first, as hidden-line removal leaves marks on their edges.
    files = _solid_files(design, parts, tools, outputs)
    if "stress" in outputs:
        from lagergeo.engine.modelling.stress.analysis import analysed  # NGSolve is optional.

        cases = workshop.load_cases(job, sizes, {piece.name: piece.shape for piece in pieces_of(parts)})
        design, stress_files = analysed(design, cases, say("Greatest principal stress"), say.units)
        files |= stress_files
    mouldings = []
    if "patterns" in outputs:
        ledger, finished = Ledger(), {part.name: part.bodies[0] for part in parts}
        for casting, build in zip(job.product.castings(job, sizes), workshop.moulders(sizes), strict=True):
            mouldings.append(moulded(casting, build, finished))
            mouldings[-1].record(ledger)
        if mouldings:
            skinned = (each.description for each in mouldings if each.description.keeps_skin)
            check_walls(ledger, [finished[each.parts[0]] for each in skinned])
            workshop.check_castings(ledger, sizes)
        else:
            ledger.warn("Nothing of this product is cast in sand, so there are no patterns to write.")
        design = design.with_findings(ledger)
        files |= foundry_files(design, mouldings)

    board: Board[object] = Board(design, parts, drafting, workshop.wall(sizes), tools)
    if "csv" in outputs:
        files |= {"parts.csv": parts_csv(items(parts)), "parts.xlsx": parts_xlsx(board)}
    if outputs & WITH_SHEETS:
        with stage("views and sheets"):
            sheets = draw_sheets(board, workshop.assembly_sheet, with_parts=bool(outputs & DRAWINGS))
        with stage("DXF and PDF"):
            files |= drawing_files(design.name, sheets, outputs, "dxf/", "drawings.pdf")
            if "pdf" in outputs:
                files["instructions.pdf"] = instructions_pdf(board, workshop.instructions(board), sheets)
    if mouldings and outputs & DRAWINGS:
        files |= drawing_files(
            design.name, casting_sheets(board, mouldings), outputs, "foundry/", "foundry/castings.pdf"
        )
    if "html" in outputs:
        with stage("report"):
            glb = files["assembly.glb"] if "glb" in outputs else files.pop("assembly.glb")
            pictures = {Path(name).stem: data for name, data in files.items() if name.endswith(".png")}
            charts = workshop.charts(design, job, sizes, say)
            page = report(
                design, drafting, parts, tools, sheets[0], meshes.viewer_arrays(glb), charts, pictures
            )
            files["report.html"] = page.encode()
    return Modelled(files, design, total_mass(parts))


def _solid_files(
    design: Design, parts: Sequence[Part], tools: Sequence[Part], outputs: frozenset[str]
) -> dict[str, bytes]:
    files, singles = {}, [*parts, *tools]
    if "step" in outputs:
        with stage("STEP"):
            files["step/assembly.step"] = assembly_step(design.name, parts)
            for part in singles:
                files[f"step/{part.name}.step"] = part_step(design.name, part)
    if outputs & {"glb", "html"}:
        with stage("GLB"):
            files["assembly.glb"] = meshes.glb_file(design.name, pieces_of(parts))
    if "stl" in outputs:
        firsts = (piece for part in singles for piece in part.first_copy())
        files |= {f"stl/{each.name}.stl": meshes.stl_file(each.name, each.shape) for each in firsts}
    if "dxf" in outputs:
        flat = (part for part in singles if isinstance(part, FlatPart))
        files |= {f"flat/{part.name}.dxf": flat_file(part.blank) for part in flat}
    return files
