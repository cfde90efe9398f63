"""Small made-up sheets, as LibreCAD prints them and as the DXF rules read them."""

import cmath
import io
import math
import re
import unicodedata
from pathlib import Path

import ezdxf
import numpy as np
import pypdf
import pytest
from cadquery import Face
from ezdxf.tools.pattern import ISO_PATTERN
from scipy import ndimage

import lagergeo
from lagergeo.engine.drawing.drafting import elements, librecad
from lagergeo.engine.drawing.drafting.dimensions import Measure, place_dimensions
from lagergeo.engine.drawing.drafting.elements import Box, Hatch, Pattern, Stroke, Text, outline_of
from lagergeo.engine.drawing.drafting.layout import Paper, Sheet
from lagergeo.engine.drawing.drafting.space import Space
from lagergeo.engine.drawing.views import curves
from lagergeo.engine.writing.dxf import dxf_file
from lagergeo.engine.writing.flat import flat_file
from lagergeo.engine.writing.pdf import pdf_file
from tests.support.librecad import Print, is_diamond, needs_librecad
from tests.support.sheet_reading import Page

PAPER = 297, 210
NAMES = [
    "Dvořák, Ústí, Plzeň, Šťastný, Růžička",
    "Łódź, Częstochowa, Książ, Żyrardów",
    "Мельница Щёлково № 2, Їжак, Ђорђе",
    "ΜΥΛΟΣ ΑΘΗΝΑΣ, μυλος",
    "„Alte Mühle“ ‘a’ “b” «c» – d — e… 5 €",
    "Győr, Brașov, Bœuf",
    "Şişli Değirmeni",
    "Þórður Guðmundsson",
    "„Bērziņš“, Žemaitė, Đurđević",
    unicodedata.normalize("NFD", "Müller, Dvořák"),
    "° ± · × Ø ÄÖÜäöüß – ≤ ≥ ″ ² ³ µ",
    "//////// %%%% ffff",
]
CODES = [
    r"C:\new\folder",
    r"C:\Plans\~old\\",
    r"\U+0041\u+0041\M+18140",
    r"{a}{\C1;b}{\H2}{\fArial;c}",
    r"\S1^2;\Lx\A1;",
    "%%c%%D%%p%%u%%%065",
    "m^2^I^J^^",
    r"<>%<\AcVar>%",
]


def sheet_of(*content, scale=0.2):
    edge = outline_of(Box(0, 0, *PAPER), elements.PAPER_EDGE)
    return Sheet("made-up", "Made up", Paper("A4", *PAPER), scale, ".", (*edge, *content))


def printed(folder, *content, scale=0.2):
    return Print(dxf_file(sheet_of(*content, scale=scale)), PAPER, folder)


def read(dxf):
    return ezdxf.read(io.StringIO(dxf.decode()))


def rows(strings):
    return [Text(complex(10, 198 - 12 * row), each, height=5) for row, each in enumerate(strings)]


def blots_of(picture, text):
    return picture.blots(text.at - 5 - 3j, text.at + 280 + 8j)


def square(corner, side, pattern):
    loop = tuple((corner + side * each, 0.0) for each in (0, 1, 1 + 1j, 1j))
    return Hatch(curves.CutFace("body", (loop,)), pattern, "A", 1)


@needs_librecad
@pytest.mark.parametrize("scale", [0.05, 2])
def test_librecad_prints_gaps_in_each_dashed_and_chain_line(scale, tmp_path):
    strokes = []
    for row, layer in enumerate((elements.HIDDEN, elements.CENTRE, elements.OIL, elements.PARTING)):
        at = complex(20, 30 + 40 * row)
        wave = tuple(at + 100 + complex(x / 2, math.sin(x / 10)) for x in range(50))
        shapes = curves.Line(at, at + 11), curves.Arc(at + 50, 12, 0, 1), curves.Path(wave)
        strokes += [Stroke(shape, layer) for shape in shapes]
    picture = printed(tmp_path, *strokes, scale=scale)
    for stroke in strokes:
        inked = picture.along(map(stroke.curve.at, np.linspace(0, 1, 400)), reach=0.1)
        assert ndimage.label(inked)[1] >= 3 and inked.mean() > 0.55, stroke


@needs_librecad
def test_librecad_has_the_letters_of_european_names_and_keeps_them_in_their_room(tmp_path):
    *names, chinese = rows([*NAMES, "水車"])
    picture = printed(tmp_path, *names, chinese)
    assert [is_diamond(each) for each in blots_of(picture, chinese)] == [True, True]
    for text in names:
        blots = blots_of(picture, text)
        assert len(blots) > len(text.string) / 2 and not any(map(is_diamond, blots)), text.string
        assert not picture.blots(text.corners()[1] + 0.3, text.at + 280 + 6j), text.string


@needs_librecad
def test_each_letter_that_raises_no_warning_is_in_librecads_font():
    for font in librecad.FONTS:
        shapes = Path(f"/usr/share/librecad/fonts/{font.name}.lff")
        if not shapes.parent.exists():
            pytest.skip("LibreCAD's fonts are elsewhere")
        codes = re.findall(r"(?m)^\[#?(\w{4})\]", shapes.read_text(encoding="utf-8", errors="replace"))
        assert font.letters - {chr(int(code, 16)) for code in codes} <= {" "}, font.name


@needs_librecad
def test_librecad_shows_control_codes_letter_for_letter(tmp_path):
    """With spaces between its letters a text holds no code, and must leave as many blots."""
    texts = rows([each for code in CODES for each in (code, " ".join(code))])
    picture = printed(tmp_path, *texts)
    for text, spaced in zip(texts[::2], texts[1::2], strict=True):
        assert len(blots_of(picture, text)) == len(blots_of(picture, spaced)) >= len(text.string), text.string


@pytest.mark.parametrize("align", ["left", "centre", "right"])
def test_dxf_rules_and_pdf_read_control_codes_letter_for_letter(align):
    texts = [Text(each.at + 130, each.string, align=align) for each in rows(CODES)]
    sheet = sheet_of(*texts, scale=1)
    page = Page(read(dxf_file(sheet)))
    assert [words.string for words in page.words] == CODES
    for words, text in zip(page.words, texts, strict=True):
        left, right = (corner.real for corner in text.corners()[:2])
        assert left - 0.01 < words.box.bounds[0] < words.box.bounds[2] < right + 0.01
    # AutoCAD also reads these, which ezdxf leaves as they are.
    stored = [each.dxf.text for each in page.document.query("TEXT")]
    assert [each for each in stored if re.search(r"(?i)\\[UM]\+|%[%<]", each)] == []
    assert pypdf.PdfReader(io.BytesIO(pdf_file("", [sheet]))).pages[0].extract_text().split() == CODES


@needs_librecad
@pytest.mark.parametrize("side", ["top", "left"])
def test_librecad_prints_each_dimension_text_in_its_place_and_on_its_line(side, tmp_path):
    """The lengths run past that of the text, where LibreCAD starts to move it."""
    along, dimensions = 1 if side == "top" else 1j, []
    for number, length in enumerate([3, 12, 30, *np.arange(40, 50, 1.5), 70]):
        start = complex(80, 10 + 16 * number) if side == "top" else complex(25 + 20 * number, 70)
        end = start + along * length
        measure = Measure(start, end, side, "Ø<> H7 (+0,03/0) [3,1507/3,1497]", "80", ())
        space = Space()
        if number % 2:  # This drives the text beyond the first arrow.
            beyond = end + along * (4 + 7j)
            space.add(outline_of(elements.box_round([beyond, beyond + along * (200 + 5j)]), elements.THIN))
        dimensions += place_dimensions([measure], elements.box_round([start, end]), 1, space, [])
    assert {(each.text.at / along).real < (each.start / along).real for each in dimensions} == {True, False}
    picture = printed(tmp_path, *dimensions)
    for each in dimensions:
        box = elements.box_round(each.text.corners())
        ink = np.argwhere(picture.window(complex(box.left, box.bottom), complex(box.right, box.top)))
        ink = (ink[:, 1 if side == "top" else 0]) / picture.per_mm
        assert np.ptp(ink) > 40 and ink.min() + ink.max() == pytest.approx(max(box.width, box.height), abs=1)
        assert picture.along(map(each.lines[0].curve.at, np.linspace(0.05, 0.95, 200))).all()


@pytest.mark.parametrize("scale", [0.2, 1])
def test_no_standard_pattern_contradicts_a_hatchs_stored_lines(scale):
    hatches = [square(20 + 20j, 30, Pattern(angle, 1.5)) for angle in (45, 135)]
    for entity, angle in zip(
        read(dxf_file(sheet_of(*hatches, scale=scale))).query("HATCH"), (45, 135), strict=True
    ):
        (line,) = entity.pattern.lines
        assert (line.angle, line.offset.magnitude) == (angle, pytest.approx(1.5 / scale))
        assert entity.dxf.pattern_name not in ISO_PATTERN and entity.dxf.pattern_type == 2
        # The manual gives the pattern for programs that ask for its file.
        manual = (Path(lagergeo.__file__).parents[1] / "docs/drawings.md").read_text(encoding="utf-8")
        turn, *_, spacing = re.search(rf"\*{entity.dxf.pattern_name}.*\n(.*)", manual)[1].split(",")
        assert float(spacing) * entity.dxf.pattern_scale == pytest.approx(1.5 / scale, rel=1e-4)
        assert (float(turn) + entity.dxf.pattern_angle) % 180 == angle


@needs_librecad
def test_librecad_regenerates_a_hatch_with_its_spacing_and_angle(tmp_path):
    patterns = [Pattern(45, 0.9), Pattern(135, 1.2), Pattern(45, 2.4), Pattern(135, 3)]
    corners = [complex(10 + 70 * number, 50) for number in range(4)]
    picture = printed(tmp_path, *(square(at, 60, each) for at, each in zip(corners, patterns, strict=True)))
    for corner, (angle, spacing, _) in zip(corners, patterns, strict=True):
        for turn in (45, 90, 135):
            path = cmath.rect(1, math.radians(angle + turn)) * np.linspace(-29, 29, 1200)
            crossed = ndimage.label(picture.along(corner + 30 + 30j + path, reach=0.05))[1]
            assert crossed == pytest.approx(58 * math.sin(math.radians(turn)) / spacing, abs=1.6)


@pytest.mark.xdist_group("fifty")
def test_each_file_defines_what_it_uses_and_has_identifiers_of_its_own(fifty):
    files = [path.read_bytes() for path in (fifty.folder / "dxf").iterdir()]
    files += [flat_file(Face.makePlane(30, 20)), flat_file(Face.makePlane(30, 21))]
    files.append(dxf_file(sheet_of(*rows(NAMES))))
    identifiers = []
    for data in files:
        # ezdxf adds what is missing while it loads a file, so these are the bare tags.
        lines = data.decode().splitlines()
        defined, used, kind = set(), set(), None
        for code, value in zip(map(int, lines[::2]), lines[1::2], strict=True):
            kind = value if code == 0 else kind
            if code == 2:
                defined.add((kind, value.upper()))
            elif value and (table := {8: "LAYER", 6: "LTYPE", 7: "STYLE"}.get(code)):
                used.add((table, value.upper()))
            elif code == 3 and kind == "DIMENSION":
                used.add(("DIMSTYLE", value.upper()))
        assert used - defined == set() and {("LAYER", "0"), ("LAYER", "DEFPOINTS")} <= defined
        identifiers += [lines[lines.index(name) + 2] for name in ("$FINGERPRINTGUID", "$VERSIONGUID")]
        auditor = read(data).audit()
        assert not auditor.errors and not auditor.fixes
    assert len(set(identifiers)) == 2 * len(files) == 20
