"""The files that need a bearing's solids. Importing this loads the CAD kernel."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

# This comes first, as it says what is missing if the kernel does not load.
from lagergeo.engine.workshop import model_parts, model_tools

# isort: split
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.board import Board, FlatPart
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.drawing_set import framed, sheet_makers
from lagergeo.engine.modelling.lanes import side_by_side
from lagergeo.engine.modelling.part import items, pieces_of, total_mass
from lagergeo.engine.modelling.process_state import usual_settings
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.outputs import DRAWINGS, WITH_SHEETS
from lagergeo.engine.writing import meshes
from lagergeo.engine.writing.dxf import dxf_file
from lagergeo.engine.writing.flat import flat_file
from lagergeo.engine.writing.instructions import instructions_pdf
from lagergeo.engine.writing.pages.report import report
from lagergeo.engine.writing.parts_workbook import parts_xlsx
from lagergeo.engine.writing.pdf import pdf_file
from lagergeo.engine.writing.stages import stage
from lagergeo.engine.writing.step import assembly_step, part_step
from lagergeo.engine.writing.studies import studied
from lagergeo.engine.writing.tables import parts_csv

Files = dict[str, bytes]


class Modelled(NamedTuple):
    files: Files
    design: Design
    """With the findings of finite elements and foundry, if they were wanted."""
    mass: float


class _Done(NamedTuple):
    """What one task has made."""

    files: Files
    sheet: Sheet | None = None


@usual_settings()
def modelled_files(
    design: Design, outputs: frozenset[str], drafting: Drafting, housing: bytes | None
) -> Modelled:
    workshop = design.job.product.workshop()
    with stage("solids"):
        parts, tools = model_parts(design, housing), model_tools(design)
    board: Board[Any] = Board(design, parts, drafting, workshop.wall(design.sizes), tools)
    with stage("studies"):
        board.design, files, drafts = studied(board, outputs)

    assembly, *of_parts = sheet_makers(board, workshop.assembly_sheet)
    drawn = [partial(_whole, board, assembly, files, outputs)]
    drawn += [partial(_drawn, each, "dxf/", outputs) for each in of_parts if outputs & DRAWINGS]
    castings = [
        partial(_drawn, partial(framed, board, *each, number, len(drafts)), "foundry/", outputs)
        for number, each in enumerate(drafts, 1)
    ]
    with stage("files"):
        done = side_by_side(
            [*drawn, *castings, *(partial(each, board, outputs) for each in (_step, _others))]
        )
    for each in done:
        files |= each.files
    if "pdf" in outputs:
        with stage("PDF"):
            sheets = [each.sheet for each in done if each.sheet]
            files |= _bound(board, sheets[: len(drawn)], sheets[len(drawn) :])
    return Modelled(files, board.design, total_mass(parts))


def _drawn(make: Callable[[], Sheet], folder: str, outputs: frozenset[str]) -> _Done:
    sheet = make()
    return _Done({f"{folder}{sheet.name}.dxf": dxf_file(sheet)} if "dxf" in outputs else {}, sheet)


def _whole(
    board: Board[Any], assembly: Callable[[], Sheet], earlier: Mapping[str, bytes], outputs: frozenset[str]
) -> _Done:
    """The assembly's sheet, its mesh and the report, which all need the triangles of every part."""
    files, sheet = _drawn(assembly, "dxf/", outputs) if outputs & WITH_SHEETS else _Done({})
    design = board.design
    glb = meshes.glb_file(design.name, pieces_of(board.parts)) if outputs & {"glb", "html"} else b""
    if "glb" in outputs:
        files["assembly.glb"] = glb
    if sheet and "html" in outputs:
        pictures = {Path(name).stem: data for name, data in earlier.items() if name.endswith(".png")}
        charts = design.job.product.workshop().charts(design, design.job, board.sizes, board.say)
        arrays = meshes.viewer_arrays(glb)
        page = report(design, board.drafting, board.parts, board.tools, sheet, arrays, charts, pictures)
        files["report.html"] = page.encode()
    return _Done(files, sheet)


def _step(board: Board[Any], outputs: frozenset[str]) -> _Done:
    if "step" not in outputs:
        return _Done({})
    name = board.design.name
    singles = {f"step/{part.name}.step": part_step(name, part) for part in (*board.parts, *board.tools)}
    return _Done({"step/assembly.step": assembly_step(name, board.parts), **singles})


def _others(board: Board[Any], outputs: frozenset[str]) -> _Done:
    files: Files = {}
    singles = [*board.parts, *board.tools]
    if "stl" in outputs:
        firsts = (piece for part in singles for piece in part.first_copy())
        files |= {f"stl/{each.name}.stl": meshes.stl_file(each.name, each.shape) for each in firsts}
    if "dxf" in outputs:
        flat = (part for part in singles if isinstance(part, FlatPart))
        files |= {f"flat/{part.name}.dxf": flat_file(part.blank) for part in flat}
    if "csv" in outputs:
        files |= {"parts.csv": parts_csv(items(board.parts)), "parts.xlsx": parts_xlsx(board)}
    return _Done(files)


def _bound(board: Board[Any], sheets: Sequence[Sheet], castings: Sequence[Sheet]) -> Files:
    name, instructions = board.design.name, board.design.job.product.workshop().instructions(board)
    return {
        "drawings.pdf": pdf_file(name, sheets),
        "instructions.pdf": instructions_pdf(board, instructions, sheets),
        **({"foundry/castings.pdf": pdf_file(name, castings)} if castings else {}),
    }
