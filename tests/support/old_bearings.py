"""Old bearings to replace: published ones, those of Low's rules, and seeded ones. And their measurement."""

import csv
import random
from pathlib import Path

import cadquery as cq
import pytest

import lagergeo
from tests.support.measuring import cylinders

INCH = 25.4


def _row(row):
    return {key: float(value) for key, value in row.items() if value and key not in ("source", "designation")}


PUBLISHED = {
    row["designation"]: _row(row)
    for row in csv.DictReader(Path(__file__).with_name("old-bearings.csv").read_text().splitlines())
}


def by_lows_rules(inches):
    sizes = {
        "shaft": inches,
        "centre_height": 1.05 * inches + 0.5,
        "foot_bolt_spacing": 2.7 * inches + 4.2,
        "foot_length": 3.6 * inches + 5,
        "housing_length": inches + 1,
    }
    return {name: round(INCH * size, 4) for name, size in sizes.items()} | {"foot_bolt_count": 2}


def seeded(seed, smallest=30):
    chance = random.Random(seed)
    d = round(smallest * (300 / smallest) ** chance.random() ** 1.5, 1)
    spacing = round(chance.uniform(2.8, 7) * d, 1)
    return {
        "shaft": d,
        "centre_height": round(chance.uniform(0.85, 2) * d, 1),
        "foot_bolt_spacing": spacing,
        "foot_bolt_count": chance.choice([2, 2, 4]),
        "foot_length": round(spacing + chance.uniform(0.8, 1.5) * d, 1),
        "housing_length": round(chance.uniform(1.3, 4) * d, 1),
    }


def replacing(old, product="auto", **options):
    """Under 0.5 N/mm² on the square of the shaft."""
    met = {name: old[name] for name in ("centre_height", "foot_bolt_spacing", "foot_bolt_count")}
    room = {name: old[name] for name in ("foot_length", "housing_length") if name in old}
    load = f"{0.5 * old['shaft'] ** 2:.4f} N"
    return lagergeo.design(old["shaft"], product=product, load=load, set=met, max=room, **options)


def assert_it_replaces(old, folder):
    """As measured on the STEP files."""
    base, whole = (
        cq.importers.importStep(str(folder / f"step/{name}.step")).val() for name in ("base", "assembly")
    )
    sole, half = base.BoundingBox(), old["foot_bolt_spacing"] / 2
    bores = {
        (round(x, 4), round(z - sole.zmin, 4))
        for radius, (x, _, z) in cylinders(whole, 1)
        if abs(2 * radius - old["shaft"]) < 1e-4 and abs(x) < 1e-4
    }
    assert bores == {(0, round(old["centre_height"], 4))}
    # Each slot has two round ends, which lie evenly about its bolt. No other hollow is as far out.
    ends = {(round(x, 4), round(y, 4)) for x, y in _slot_ends(base) if abs(x) > 0.75 * half}
    outer, places = max(x for x, _ in ends), {y for _, y in ends}
    inner = sorted({x for x, _ in ends})[-2]
    assert (inner + outer) / 2 == pytest.approx(half, abs=1e-3)
    assert len([end for end in ends if abs(end[0]) >= inner]) == 2 * old["foot_bolt_count"] == 4 * len(places)
    assert sole.xlen <= old.get("foot_length", 1e9) + 1e-3
    assert whole.BoundingBox().ylen <= old.get("housing_length", 1e9) + 1e-3


def _slot_ends(base):
    """The centres of the half circles through which the foot bolts pass."""
    pads = _pad_height(base)
    for face in base.Faces():
        if face.geomType() == "PLANE" and abs(face.Center().z - pads) < 1e-3:
            for wire in face.innerWires():
                yield from (
                    edge.arcCenter().toTuple()[:2] for edge in wire.Edges() if edge.geomType() == "CIRCLE"
                )


def _pad_height(base):
    """Of the level face that has the outermost opening, and looks up."""
    faces = [
        face
        for face in base.Faces()
        if face.geomType() == "PLANE" and face.normalAt().z > 0.999 and face.innerWires()
    ]
    return max(faces, key=lambda face: max(wire.Center().x for wire in face.innerWires())).Center().z
