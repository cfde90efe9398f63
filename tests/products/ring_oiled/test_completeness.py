"""Every size that a part's builder reads stands on that part's sheet, or follows from one that does."""

import re
import sys
from contextlib import ExitStack, contextmanager
from dataclasses import fields, is_dataclass
from unittest.mock import patch

import ezdxf
import pytest

import lagergeo
from lagergeo.products.components.sole_plate import solids as plate
from lagergeo.products.ring_oiled.solids import base, housing, lid, ring, shells
from tests.support import building
from tests.support.bearings import cases, design_of
from tests.support.drawing_check import numbers_in
from tests.support.sheet_reading import Page

FOLLOWS = {
    "*": {
        "centre_height": "only places the part in the assembly",
        "round_y": "the sphere's width between its shoulders, less their radius",
        "round_radius": "lies on the sphere",
        "flange_above": "on the base, it only bounds metal that the joint takes off",
        "flange_below": "on the lid likewise",
        "gap": "the base has none",
        "core": "the thread's",
        "diameter": "of a tapped hole in the model, which is the thread's core",
    },
    "base": {"t_head_length": "the slot is stated with its play"},
    "wedge": dict.fromkeys(("x", "foot_end"), "they place it; its thickness is their difference"),
    "shells": {"undercut": "the flanks' 60°"},
    "oil-ring": {"outer_radius": "the inside and the thickness"},
    "cover": {
        **dict.fromkeys(
            ("length", "width", "rim", "corner"), "the window's; the plate's and the lip's are stated"
        ),
        "play": "the lip's sizes are stated",
        "knob_height": "stated with the plate's thickness",
    },
    "sole-plate": {
        "bottom": "thickness and pads",
        "head_seat": "the pockets' depth",
        "deck": "the hollows' depth",
    },
}


def classes_in(value):
    if isinstance(value, tuple):
        for each in value:
            yield from classes_in(each)
    elif is_dataclass(value):
        yield type(value)
        for field in fields(value):
            yield from classes_in(getattr(value, field.name))


@contextmanager
def recording(sizes):
    """Yields the numbers that the builders read from the sizes, and not those that a property reads."""
    read = set()

    def attribute(holder, name):
        value = object.__getattribute__(holder, name)
        if (
            type(value) in (int, float)
            and value
            and re.search("solids|drilling|fasteners", sys._getframe(1).f_code.co_filename)
        ):
            read.add((name, value))
        return value

    with ExitStack() as stack:
        for each in set(classes_in(sizes)):
            stack.enter_context(patch.object(each, "__getattribute__", attribute))
        yield read


def unstated(read, text, height, part):
    """A size may stand as a diameter or a distance between both sides, and a height count from the axis."""
    numbers = numbers_in(text)
    excused = FOLLOWS["*"] | FOLLOWS.get(part, {})
    return sorted(
        (name, value)
        for name, value in read
        if name not in excused
        and not any(
            abs(abs(each) - number) < 1e-3
            for each in (value, 2 * value, height - value)
            for number in numbers
        )
    )


BUILDERS = {
    "base": lambda s: (base.base(s, s.lid_bolts.thread), housing.shaft_openings(s, housing.Vector(0, 0, 1))),
    "lid": lambda s: (
        lid.lid(s, s.lid_bolts.thread.hole),
        housing.shaft_openings(s, housing.Vector(0, 0, 1)),
    ),
    "upper-shell": lambda s: shells.upper_shell(s, shells.upper_half(s.shell, s.centre_height)),
    "lower-shell": lambda s: shells.lower_shell(s, shells.upper_half(s.shell, s.centre_height)),
    "oil-ring": lambda s: ring.oil_ring(s.ring, 0, 0),
    "cover": lambda s: lid.window_cover(s.cover, 0, 0),
    "sole-plate": lambda s: plate.sole_plate(s.plate),
    "wedge": lambda s: plate.wedge(s.plate.noses),
}


@pytest.mark.parametrize(
    "case", cases([50, 140, "old-bearing", "steel-lined-through", "bronze-lined-t-head"])
)
def test_each_size_that_a_builder_reads_is_on_its_sheet(case, tmp_path):
    if case == 140:
        design, folder = lagergeo.design(140, sole_plate=True), building.with_noses()
    else:
        design = design_of(case)
        folder = building.build(design, tmp_path, only="dxf")
    missing = {}
    for path in (folder / "dxf").glob("*.dxf"):
        if path.stem != "assembly":
            with recording(design.sizes) as read:
                BUILDERS[path.stem](design.sizes)
            text = " ".join(
                each.string
                for each in Page(ezdxf.readfile(path)).words
                if each.layer in ("DIMENSIONS", "LEADERS", "TEXT")
            )
            assert len(read) >= 4
            missing[path.stem] = unstated(
                read, text, design.sizes.centre_height, "shells" if "shell" in path.stem else path.stem
            )
    assert {part: sizes for part, sizes in missing.items() if sizes} == {}


def test_a_size_that_no_sheet_states_is_found():
    sizes = lagergeo.design(50).sizes
    with recording(sizes) as read:
        BUILDERS["oil-ring"](sizes)
    without_width = "Ø75, R1, laps of 18 at R39.25, holes of 2.7, M2.5 × 0.45, heads of 5.5, 3.5 thick"
    assert unstated(read, without_width, 90, "oil-ring") == [("width", 12)]
