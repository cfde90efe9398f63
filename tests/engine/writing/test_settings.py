"""Our drawings neither follow nor change what a user has set in ezdxf and reportlab."""

import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = r"""
import hashlib, io, sys
import ezdxf, matplotlib
from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

fonts = matplotlib.get_data_path() + "/fonts/ttf/"
if sys.argv[1] == "set":
    rl_config.useA85, rl_config.pdfMultiLine, rl_config.pdfComments = 0, 1, 1
    rl_config.ttfAsciiReadable, rl_config.documentLang, rl_config.canvas_baseColor = 0, "cs", (1, 0, 0)
    pdfmetrics.registerFont(TTFont("DejaVuSans", fonts + "DejaVuSerif-Bold.ttf"))
    pdfmetrics.registerFont(TTFont("mine", fonts + "DejaVuSans.ttf"))
    assert ezdxf.options.write_fixed_meta_data_for_testing


def state():
    Canvas(io.BytesIO())
    options = io.StringIO()
    ezdxf.options.write(options)
    names = set(pdfmetrics.getRegisteredFontNames())
    if not hasattr(TTFont, "unregister"):
        names = {name for name in names if "lagergeo" not in name}
    return options.getvalue(), {name: getattr(rl_config, name) for name in rl_config.__all__}, names


before = state()
from lagergeo.engine.drawing.drafting.elements import OUTLINE, Text, strokes
from lagergeo.engine.drawing.drafting.layout import Paper, Sheet
from lagergeo.engine.writing.drawings import drawing_files

content = Text(50 + 50j, "Dvořák", align="centre"), *strokes(OUTLINE, 0, 9 + 7j)
sheet = Sheet("a", "A", Paper("A4", 297, 210), 0.2, ".", content)
for data in drawing_files("A", [sheet], frozenset({"dxf", "pdf"}), "", "a.pdf").values():
    print(hashlib.sha256(data).hexdigest())
assert state() == before
if sys.argv[1] == "plain":
    pdfmetrics.registerFont(TTFont("DejaVuSans", fonts + "DejaVuSerif-Bold.ttf"))
assert pdfmetrics.getFont("DejaVuSans").face.name == b"DejaVuSerif-Bold"
"""


def test_the_same_bytes_whatever_is_set_and_nothing_left_changed(tmp_path, monkeypatch):
    def digests(mode):
        command = [sys.executable, "-c", SCRIPT, mode]
        done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
        if done.returncode:
            pytest.fail(done.stderr)
        return done.stdout.split()

    plain = digests("plain")
    (tmp_path / "ezdxf.ini").write_text(
        "[core]\nwrite_fixed_meta_data_for_testing = true\ndefault_dimension_text_style = Arial\n"
        "disable_c_ext = true\n"
    )
    monkeypatch.setenv("EZDXF_CONFIG_FILE", str(tmp_path / "ezdxf.ini"))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    assert digests("set") == plain and len(plain) == 2
