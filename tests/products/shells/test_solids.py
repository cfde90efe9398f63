"""Measure the shells and their casting in the STEP files."""

import math

import cadquery as cq
import numpy as np
import pytest
from trimesh.intersections import mesh_plane

import lagergeo
from tests.products.shells.cases import INCH, NAMED, built, cases, options_of, spares
from tests.support.measuring import Built, box, cut_at_y, cylinders, mesh_of, samples, slivers, way_out

ALL = cases([*NAMED, *range(6)])


def half_of(found, half):
    return cq.Compound.makeCompound([found.pieces[name] for name in found.named(f"{half}-shell")])


def halves_of(found):
    return {half: half_of(found, half) for half in ("upper", "lower") if found.named(f"{half}-shell")}


def width_at(mesh, y):
    return np.ptp(mesh_plane(mesh, (0, 1, 0), (0, y, 0))[:, :, 0])


def seat_of(s):
    """Along Y, whose positive end is the near one."""
    near = s.shell_length / 2 - s.seat_offset
    return near - s.lid_width, near


def old_housing(found):
    """A block round the seat, with the measured recess for a pin or a lug."""
    s, values, (start, stop) = found.size, found.values, seat_of(found.size)
    x, span = s.shell_outer_diameter / 2, (start - 1, stop + 1)
    z = values.get("back_height", x)
    if "back_height" in values:
        seat = box((-x, x), span, (-z, z))
    else:
        seat = cq.Solid.makeCylinder(x, s.lid_width + 2, (0, start - 1, 0), (0, 1, 0))
    if diagonal := values.get("seat_diagonal"):
        across = (-diagonal / 2, diagonal / 2)
        seat = seat.intersect(box(across, span, across).rotate((0, 0, 0), (0, 1, 0), 45))
    housing = box((-3 * x, 3 * x), (start, stop), (-3 * x, 3 * x)).cut(seat)
    if "lock_position" not in values:
        return housing
    job, y = found.json["input"], stop - s.lock_position
    away = -1 if "lower" in (job["lock_in"], job["halves"]) else 1
    if "lug_width" in values:
        along = (y - s.lug_length / 2, y + s.lug_length / 2)
        return housing.cut(
            box((-s.lug_width / 2, s.lug_width / 2), along, sorted((0, away * (z + s.lug_height))))
        )
    height = z + values.get("pin_height", 0)
    return housing.cut(cq.Solid.makeCylinder(s.pin_diameter / 2, height, (0, y, 0), (0, 0, away)))


@pytest.mark.parametrize("case", ALL)
def test_they_fill_the_old_seat_and_leave_the_shaft_free(case):
    found = built(case)
    s, halves, housing = found.size, halves_of(found), old_housing(found)
    wanted = options_of(case).get("halves", "both")
    assert list(halves) == (["upper", "lower"] if wanted == "both" else [wanted])
    assert all((found.folder / f"step/{half}-shell.step").exists() for half in halves)
    shaft = cq.Solid.makeCylinder(s.bore / 2, 2000, (0, -1000, 0), (0, 1, 0))
    for name, piece in found.pieces.items():
        assert piece.isValid() and not slivers(piece), name
        assert abs(piece.intersect(housing).Volume()) + abs(piece.intersect(shaft).Volume()) < 0.01, name
    start, stop = seat_of(s)
    for shell in halves.values():
        mesh, widest = mesh_of(shell), found.values.get("collar_diameter", s.shell_outer_diameter)
        assert mesh.extents[:2] == pytest.approx([widest, s.shell_length], abs=1e-3)
        assert min(radius for radius, at in cylinders(shell, 1) if abs(at[0]) < 1e-6) == pytest.approx(
            s.bore / 2
        )
        for y in (start + 0.01, stop - 0.01):
            assert width_at(mesh, y) == pytest.approx(s.shell_outer_diameter, abs=1e-3)
        count = {"both": 2, "one": 1, "none": 0}[found.json["input"]["collars"]]
        for y in (stop + 0.01, start - 0.01)[:count]:
            assert width_at(mesh, y) == pytest.approx(s.collar_diameter, abs=1e-3)


@pytest.mark.parametrize("case", cases(["inch-brasses"]))
def test_inch_figures_come_back_from_the_step_file(case):
    shell = cq.importers.importStep(str(built(case).folder / "step/lower-shell.step")).val()
    inches = {round(face.Center().y / INCH, 5) for face in shell.faces("|Y").Faces()}
    assert inches == {-25 / 16, 25 / 16 - 5 / 16, 25 / 16}
    section = cut_at_y(shell, -35).BoundingBox()
    assert (section.xlen / INCH, section.zlen / INCH) == pytest.approx((2 + 11 / 16, 1 + 7 / 16), abs=1e-5)
    ((radius, (_, y, _)),) = cylinders(shell, 2)
    assert (2 * radius / INCH, y / INCH) == pytest.approx((3 / 8, 25 / 16 - 5 / 16 - 17 / 16))


@pytest.mark.parametrize("case", cases(["flanged"]))
def test_the_loaded_shell_is_whole_and_the_oil_comes_through_the_crown(case):
    halves = halves_of(built(case))
    # Between ±60° from straight down: a sector of the ring over 80 mm, and of two collars 10 wide.
    collar = built(case).size.collar_diameter / 2
    wedge = cq.Workplane("XZ").polyline([(0, 0), (-200 * 3**0.5, -200), (200 * 3**0.5, -200)]).close()
    loaded = halves["lower"].intersect(wedge.extrude(100, both=True).val())
    assert loaded.Volume() == pytest.approx(math.pi / 3 * (80 * (35**2 - 25**2) + 20 * (collar**2 - 35**2)))
    assert halves["upper"].intersect(cq.Solid.makeCylinder(1, 60)).Volume() == 0


@pytest.mark.parametrize("case", cases(["upward"]))
def test_under_an_upward_load_the_oil_goes_round_a_whole_crown(case):
    found = built(case)
    s, upper = found.size, half_of(found, "upper")
    skin = cq.Solid.makeCylinder(8.3, s.shell_length, (0, -s.shell_length / 2, 0), (0, 1, 0))
    crown = skin.intersect(box(z=(8, 9)))
    assert upper.intersect(crown).Volume() == pytest.approx(crown.Volume())
    way = cut_at_y(upper, seat_of(s)[1] - s.oil_hole_position).BoundingBox()
    assert (way.zmin, way.zmax) == pytest.approx(
        (s.oil_groove_depth, s.shell_outer_diameter / 2 - s.oil_groove_depth), abs=1e-3
    )


@pytest.mark.parametrize("case", cases(["two-rings", "bridged"]))
def test_the_ring_hangs_free_in_its_slots(case):
    found = built(case)
    s, middle = found.size, sum(seat_of(found.size)) / 2
    spacing, inner = found.values.get("ring_spacing", 0), s.ring_diameter / 2
    for y in {middle - spacing / 2, middle + spacing / 2}:
        place = (0, y - s.ring_slot_width / 2 + 0.01, s.bore / 2 - inner), (0, 1, 0)
        outer, hole = (
            cq.Solid.makeCylinder(radius, s.ring_slot_width - 0.02, *place)
            for radius in (inner + found.values.get("ring_thickness", 5), inner)
        )
        assert found.struck_by(outer.cut(hole)) == []


@pytest.mark.parametrize("case", cases(["two-rings"]))
def test_a_lining_fills_its_back_and_has_its_tools(case):
    found = built(case)
    back, lining = (found.pieces[f"lower-shell-{each}"] for each in ("back", "lining"))
    # Beyond the pockets: half an octagon's square less two corners, or the round neck, less the bore.
    leg = 143.5 - 146 / math.sqrt(2)
    assert sum(cut_at_y(each, 95).Area() for each in (back, lining)) == pytest.approx(
        math.pi / 8 * (143.5**2 - 100**2)
    )
    outside = cut_at_y(back, 0.3).Area() + cut_at_y(lining, 0.3).Area()
    assert outside == pytest.approx(143.5**2 / 2 - leg**2 - math.pi / 8 * 100**2, rel=0.01)
    mandrel = cq.importers.importStep(str(found.folder / "step/mandrel.step")).val().BoundingBox().xlen
    poured = 2 * lining.Volume() + math.pi / 4 * (100**2 - mandrel**2) * 200
    assert 90 < mandrel < 98 and 1.1 < found.size.white_metal_to_melt / (7.4e-6 * poured) < 1.5


@pytest.mark.parametrize("case", ALL)
def test_the_pattern_draws_without_a_core_and_every_face_cleans_up(case):
    found = built(case)
    s, foundry, halves = found.size, found.folder / "foundry", halves_of(found)
    assert sorted(path.name for path in foundry.glob("*.stl")) == ["shell-pattern.stl"]
    raws = {
        half: cq.importers.importStep(str(foundry / f"{half}-shell-casting.step")).val() for half in halves
    }
    pattern, first = cq.importers.importStep(str(foundry / "shell-pattern.step")).val(), next(iter(halves))
    assert pattern.Volume() * (1 - s.shell_shrinkage / 100) ** 3 == pytest.approx(
        raws[first].Volume(), rel=1e-4
    )

    # Every face has draft, and sand lies on it that can leave straight up or straight down.
    mesh = mesh_of(raws[first], deflection=0.02)
    points, normals = samples(mesh, 300)
    assert np.abs(normals[:, 2]).min() > 0.9 * math.sin(math.radians(s.shell_draft))
    ways = np.sign(normals * [0, 0, 1])
    assert not mesh.ray.intersects_any(points + 0.1 * normals, ways).any()

    for half, raw in raws.items():
        back = found.pieces[f"{half}-shell-back" if s.lining_thickness else f"{half}-shell"]
        points, normals = samples(mesh_of(back, deflection=0.02), 300)
        stock, leaves = way_out(mesh_of(raw, deflection=0.02), points, normals)
        assert leaves.min() > 0 and stock.min() > s.shell_allowance - 0.1


def test_an_allowance_that_fills_the_bore_is_refused(tmp_path):
    with pytest.raises(lagergeo.InputError, match="allowance 6 mm fills the bore: give at most 4 mm"):
        lagergeo.build(spares(16, allowance=6), tmp_path, patterns=True)


def test_the_oil_may_come_through_the_pin(tmp_path):
    sizes = {"lid_width": 60, "lock_position": 30, "pin_diameter": 12, "oil_hole_diameter": 5}
    found = Built(lagergeo.build(spares(halves="upper", set=sizes), tmp_path, only="step,csv"))
    assert sorted(radius for radius, _ in cylinders(found.pieces["shell-pin"], 2)) == pytest.approx([2.5, 6])
    assert found.struck_by(cq.Solid.makeCylinder(2.4, 80)) == []
    assert "drilled dia 5" in (found.folder / "parts.csv").read_text(encoding="utf-8-sig")
