"""A set of sheets as a DXF file each, and as one PDF."""

from collections.abc import Sequence

from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.writing.dxf import dxf_file
from lagergeo.engine.writing.pdf import pdf_file


def drawing_files(
    title: str, sheets: Sequence[Sheet], outputs: frozenset[str], folder: str, pdf_name: str
) -> dict[str, bytes]:
    """`folder` goes before the names of the DXF files."""
    files = {f"{folder}{sheet.name}.dxf": dxf_file(sheet) for sheet in sheets if "dxf" in outputs}
    return files | ({pdf_name: pdf_file(title, sheets)} if "pdf" in outputs else {})
