"""The measure of text. A text's height is that of its capitals, as in DXF.

Room is kept for DejaVu Sans, which is wider than the fonts that CAD programs use, so that texts
stay apart whichever font shows them. matplotlib ships the font file.
"""

import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

SMALL, MEDIUM, LARGE = 2.5, 3.5, 5.0
CAP_HEIGHT = 0.729
"""Of DejaVu Sans, as a share of its point size."""
LINE_PITCH = 1.6
_WIDER_SPACE = 0.25
"""LibreCAD sets words further apart."""
_FONT = "lagergeo-DejaVuSans"
_FONT_FILE = "fonts/ttf/DejaVuSans.ttf"
_RIGHT_TO_LEFT = ("R", "AL", "AN")


@cache
def _font() -> TTFont:
    """reportlab takes two fonts for one if they share either name, so both are our own."""
    loaded = TTFont(_FONT, str(_font_file()), asciiReadable=True)
    loaded.face.name = _FONT.encode()
    return loaded


def _font_file() -> Path:
    """matplotlib is slow to load, so it is asked only if the file is not in its usual place."""
    spec = find_spec("matplotlib")
    if spec and spec.origin and (usual := Path(spec.origin).parent / "mpl-data" / _FONT_FILE).is_file():
        return usual
    import matplotlib

    return Path(matplotlib.get_data_path(), _FONT_FILE)


def font() -> str:
    """Register the font with reportlab, and return its name."""
    pdfmetrics.registerFont(_font())
    return _FONT


def unregister_font() -> None:
    """Older versions of reportlab cannot forget a font. There it stays, under our own name."""
    if hasattr(_font(), "unregister"):
        _font().unregister()


def composed(text: str) -> str:
    """With letter and accent as one character, which the fonts have. macOS often gives them as two."""
    return unicodedata.normalize("NFC", text)


def is_printed_properly(letter: str) -> bool:
    """The PDF sets letters one by one from the left: it joins none, and stacks no marks."""
    return (
        ord(letter) <= 0xFFFF
        and ord(letter) in _font().face.charToGlyph
        and unicodedata.bidirectional(letter) not in _RIGHT_TO_LEFT
        and not unicodedata.category(letter).startswith("M")
    )


def width(text: str, height: float) -> float:
    return float(_font().stringWidth(text, height / CAP_HEIGHT)) + _WIDER_SPACE * height * text.count(" ")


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
