"""The measure of text. A text's height is that of its capitals, as in DXF.

Room is kept for DejaVu Sans, which is wider than the fonts that CAD programs use, so that texts
stay apart whichever font shows them. matplotlib ships the font file.
"""

from functools import cache
from pathlib import Path

import matplotlib
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

SMALL, MEDIUM, LARGE = 2.5, 3.5, 5.0
CAP_HEIGHT = 0.729
"""Of DejaVu Sans, as a share of its point size."""
LINE_PITCH = 1.6
_WIDER_SPACE = 0.25
"""LibreCAD sets words further apart."""


@cache
def font() -> str:
    """Register the font with reportlab, and return its name."""
    path = Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans.ttf")
    pdfmetrics.registerFont(TTFont("DejaVuSans", str(path)))
    return "DejaVuSans"


def width(text: str, height: float) -> float:
    return float(
        pdfmetrics.stringWidth(text, font(), height / CAP_HEIGHT)
    ) + _WIDER_SPACE * height * text.count(" ")


def wrapped(text: str, height: float, room: float) -> list[str]:
    """Break text into lines between words, and inside a word only where it is too long for a line."""
    lines = []
    for paragraph in text.split("\n"):
        line = ""
        for word in paragraph.split(" "):
            if line and width(f"{line} {word}", height) > room:
                lines.append(line)
                line = ""
            line += " " if line else ""
            for char in word:
                if line and width(line + char, height) > room:
                    lines.append(line)
                    line = ""
                line += char
        lines.append(line)
    return lines
