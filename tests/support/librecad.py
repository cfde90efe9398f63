"""What LibreCAD prints of a DXF file, as pixels."""

import io
import os
import shutil
import subprocess

import numpy as np
import pytest
from matplotlib.image import imread
from scipy import ndimage

needs_librecad = pytest.mark.skipif(
    not (shutil.which("librecad") and shutil.which("pdftoppm")) and not os.environ.get("CI"),
    reason="LibreCAD or pdftoppm is not installed",
)
PER_MM = 10


class Print:
    """The sheet's outermost lines must be the edge of its paper. Points are complex, in mm on paper."""

    def __init__(self, dxf, paper, folder):
        (folder / "sheet.dxf").write_bytes(dxf)
        own = {"QT_QPA_PLATFORM": "offscreen", "HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)}
        command = ["librecad", "dxf2pdf", "--fit", "--center", "--monochrome", "sheet.dxf"]
        subprocess.run(command, cwd=folder, env=os.environ | own, check=True, timeout=120)
        command = ["pdftoppm", "-r", str(25.4 * PER_MM), "-gray", "-png", "sheet.pdf"]
        png = subprocess.run(command, cwd=folder, check=True, capture_output=True).stdout
        ink = np.atleast_3d(imread(io.BytesIO(png)))[::-1, :, 0] < 0.6
        rows, columns = (np.flatnonzero(ink.any(axis=axis)) for axis in (1, 0))
        self.ink = ink[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
        self.per_mm = (columns[-1] - columns[0]) / paper[0]
        assert (rows[-1] - rows[0]) / paper[1] == pytest.approx(self.per_mm, rel=0.003)

    def window(self, low, high):
        left, bottom, right, top = (
            round(each * self.per_mm) for each in (low.real, low.imag, high.real, high.imag)
        )
        return self.ink[bottom : top + 1, left : right + 1]

    def along(self, points, reach=0.2):
        """Whether there is ink at each of them."""
        return np.array([self.window(at - reach * (1 + 1j), at + reach * (1 + 1j)).any() for at in points])

    def blots(self, low, high):
        """The separate patches of ink, each cut out."""
        labels, _ = ndimage.label(self.window(low, high), np.ones((3, 3)))
        return [labels[box] == number for number, box in enumerate(ndimage.find_objects(labels), 1)]


def is_diamond(blot):
    """LibreCAD's sign for a letter that its font lacks: the outline of a rhombus that stands on its tip."""
    filled = ndimage.binary_fill_holes(blot)
    y, x = np.meshgrid(*(np.linspace(-1, 1, size) for size in blot.shape), indexing="ij")
    return filled.sum() > blot.sum() and (filled != (abs(x) + abs(y) <= 1.15)).mean() < 0.1
