"""Turn drawn elements into a picture for the manual."""

import subprocess
from collections.abc import Sequence
from pathlib import Path

from lagergeo.engine.drawing.drafting.elements import Element, extent, moved
from lagergeo.engine.drawing.drafting.frame import Paper
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.writing.pdf import pdf_file

MARGIN = 8


def beside(left: Sequence[Element], right: Sequence[Element]) -> list[Element]:
    return [*left, *moved(right, extent(left).right + 2 * MARGIN - extent(right).left)]


def save(elements: Sequence[Element], path: Path) -> None:
    """Needs pdftoppm."""
    box = extent(elements).grown(MARGIN)
    placed = tuple(moved(elements, -complex(box.left, box.bottom)))
    sheet = Sheet("measure", "", Paper("", box.width, box.height), 1, ".", placed)
    command = ["pdftoppm", "-png", "-gray", "-singlefile", "-scale-to", "1400", "-", path.with_suffix("")]
    subprocess.run(command, input=pdf_file("", [sheet]), check=True)
