"""`instructions.pdf`, read back and held against the sheets."""

import re

import ezdxf
import pypdf
import pytest

import lagergeo
from tests.support import building
from tests.support.sheet_reading import Page

pytestmark = pytest.mark.xdist_group("fifty")


def text_of(folder):
    return " ".join(
        " ".join(page.extract_text().split()) for page in pypdf.PdfReader(folder / "instructions.pdf").pages
    )


def test_it_goes_from_the_casting_to_the_worn_lining_with_this_bearings_figures(fifty):
    text, s = text_of(fifty.folder), fifty.size
    chapters = [
        "Castings",
        "Boring the housing",
        "Lining",
        "Inspection sheet",
        "Mounting and aligning",
        "Running in",
        "Wear",
    ]
    places = [re.search(rf"\d {title}", text).start() for title in chapters]
    assert places == sorted(places)
    figures = [
        "Ø80 H7 (+0.03/0)",
        "mandrel of Ø46",
        "ASTM B23 no. 2",
        "424 °C",
        f"to {s.lid_bolt_torque:g} N·m",
        f"to {s.foot_bolt_torque:g} N·m",
        "under 0.35 mm in 1 m",
        "At 0.3,",
        "has not been checked",
        "does not locate the shaft",
    ]
    assert [each for each in figures if each not in text] == []
    # A dry thread takes about 0.2·F·d, and the preload is to exceed the bolt's share of 1400 kgf.
    assert 1.2 < s.lid_bolt_torque / 0.2 / 0.015876 / (13729 / 2) < 1.4


def test_the_inspection_sheet_has_each_toleranced_size_of_the_sheets(fifty):
    table = text_of(fifty.folder).split("Inspection sheet")[1].split("Checked by")[0]
    count = 0
    for path in (fifty.folder / "dxf").glob("*.dxf"):
        text = Page(ezdxf.readfile(path)).text() if path.stem != "assembly" else ""
        sizes = re.findall(r"([\d.]+) (?:[A-Za-z]\d )?\(([-+\d.]+)/([-+\d.]+)\)", text)
        sizes += [(size, each, f"-{each}") for size, each in re.findall(r"([\d.]+) ±([\d.]+)", text)]
        for size, upper, lower in (map(float, each) for each in sizes):
            title = path.stem.replace("-", " ").capitalize()
            assert re.search(rf"{title} \D+ {size:g} (\w+ )?{size + lower:g} {size + upper:g} ", table), (
                title,
                size,
            )
            count += 1
    assert count >= 20 and "parallel to the sole 0.01 " in table


def test_it_is_german_throughout_and_keeps_the_users_words(tmp_path):
    name = "<b>Mühle & {0}"
    design = lagergeo.design(50, name=name, load="30 kN", speed=200)
    text = text_of(building.build(design, tmp_path, only="pdf", lang="de", units="inch"))
    assert name in text and "NACHWEIS VERFEHLT" in text and "Prüfblatt" in text and "50,05 [1,9705]" in text
    assert not re.findall(r"\b(?:the|and|of|with|to)\b", text)
