"""The bearing as a machine, measured on the STEP files that a user gets."""

import csv
import math

import cadquery as cq
import numpy as np
import pytest

import lagergeo
from lagergeo.products.ring_oiled.castings import pattern_keys
from lagergeo.products.ring_oiled.solids.base import base as model_base
from lagergeo.products.ring_oiled.solids.lid import lid as model_lid
from tests.support.bearings import (
    COINCIDENT,
    HOUSINGS,
    SEEDS,
    SOLVED,
    WITH_OPTIONS,
    cases,
    design_of,
    seeded_names,
    sweep_unless,
)
from tests.support.building import exported
from tests.support.machining import drilled_holes, machined_faces, open_ways
from tests.support.measuring import (
    FAR,
    box,
    common,
    cut_at_x,
    cylinders,
    mesh_of,
    outer_area,
    samples,
    section_modulus,
    slivers,
    stem_of,
    without,
)


@pytest.fixture(
    scope="module",
    params=cases(
        [*HOUSINGS, *WITH_OPTIONS, *SOLVED, *seeded_names(SEEDS)], ["close-bolts", "bronze-lined-t-head"]
    ),
)
def built(request):
    return exported(design_of(request.param))


def about_shaft(built, shape, degrees):
    height = built.size.centre_height
    return shape.rotate((0, 0, height), (0, 1, height), degrees)


def test_each_part_is_valid_and_in_one_piece(built):
    for name, shape in built.pieces.items():
        assert shape.isValid(), name
        # The ring slots divide the upper lining, unless the noses' tips join it.
        counts = {"upper-shell-lining": (1, built.size.ring_count + 1), "oil-ring": (2,)}
        assert len(shape.Solids()) in counts.get(stem_of(name), (1,)), name
        assert all(len(solid.Shells()) == 1 for solid in shape.Solids()), f"{name} has a closed void"


def test_no_two_parts_overlap(built):
    assert built.overlaps(list(built.pieces)) == []


@pytest.mark.xdist_group("fifty")
def test_an_overlap_of_a_hundredth_of_a_millimetre_is_found(fifty):
    washer = fifty.pieces["foot-washer-1"]
    assert fifty.struck_by(washer.translate((0, 0, -0.01)), but=["foot-washer-1"]) == ["base"]
    assert fifty.struck_by(cq.Solid.makeBox(2, 2, 2, (80, 20, 10))) == ["base"]


def test_no_part_has_a_sliver(built):
    assert {name: found for name, shape in built.pieces.items() if (found := slivers(shape))} == {}


MATING = """base:lid base:lower-shell base:plug base:sight-glass base:lid-bolt base:foot-washer base:dowel
    dowel:lid lid:upper-shell lid:cover lid:lid-nut lid:lifting-eye lid-bolt:lid-nut lid-bolt:lock-nut
    lid-nut:lock-nut foot-bolt:foot-nut foot-nut:foot-washer lower-shell:upper-shell shell-pin:upper-shell
    oil-ring:ring-screw"""


def test_parts_touch_only_where_they_should(built):
    def part(body):
        return body.removesuffix("-back").removesuffix("-lining")

    touching = {pair for each in built.touching() if len(pair := frozenset(map(part, each))) == 2}
    present = {part(stem_of(name)) for name in built.pieces}
    expected = {pair for each in MATING.split() if (pair := frozenset(each.split(":"))) <= present}
    # At the joint, the edges of each shell meet those of the other half of the housing.
    at_the_joint = {frozenset(("base", "upper-shell")), frozenset(("lid", "lower-shell"))}
    assert touching - at_the_joint == expected


def test_the_lid_stands_on_the_joint_and_clear_of_the_shoulders(built):
    s = built.size
    beyond_spigot = common(
        built.pieces["lid"],
        box(x=(s.spigot_width / 2 + 0.01, FAR), z=(0, s.centre_height + 2 * s.spigot_depth)),
    )
    gap = min(vertex.Z for vertex in beyond_spigot.Vertices()) - built.extent("base")[1, 2]
    assert 0.5 - 1e-4 <= gap <= 1 + 1e-4
    assert built.extent("lid")[0, 2] == pytest.approx(s.centre_height, abs=1e-3)


def test_a_tool_reaches_each_machined_face(built):
    """Milled faces from their side, the seat from the open joint, and each hole along its axis."""
    design, (x, y, z) = lagergeo.design(built.folder / "dimensions.json"), np.eye(3)
    for name, from_joint in (("base", z), ("lid", -z), ("upper-shell", -z)):
        piece = built.named(name)[0]
        mesh = built.meshed(piece).mesh
        points, normals = samples(mesh)
        ways = {"sole": [-z], "pads": [z, x, -x], "bosses": [z], "rim": [z], "ends": [y, -y]}
        ways |= {"seat": [z], "collars": [z]} if name == "upper-shell" else {}
        for face, on_it in machined_faces(design, name, points, normals).items():
            starts = (points + 0.15 * normals)[on_it]
            reached = open_ways(mesh, starts, ways.get(face, [from_joint]))
            assert len(starts) and reached.mean() > 0.97, (name, face, starts[~reached][:3])
        for radius, middle, axis in drilled_holes(built.pieces[piece]):
            across = np.cross(axis, (0.6, 0.8, 0) if abs(axis[2]) > 0.5 else z)
            rim = middle + 0.85 * radius * np.array(
                [across, -across, np.cross(axis, across), np.cross(across, axis)]
            )
            assert any(open_ways(mesh, rim, [way]).all() for way in (axis, -axis)), (name, radius, middle)


def test_a_stud_has_two_pitches_of_run_out_and_iron_under_the_drills_point(built):
    if built.json["input"]["bolts"] != "stud":
        assert not [
            face
            for face in built.pieces["base"].Faces()
            if face.geomType() == "CONE" and face.Center().z < 30
        ]
        return
    stud, s = built.box("lid-bolt-1"), built.size
    cones = [face.BoundingBox() for face in built.pieces["base"].Faces() if face.geomType() == "CONE"]
    (point,) = [
        each for each in cones if np.hypot(each.center.x - stud.center.x, each.center.y - stud.center.y) < 0.1
    ]
    assert point.zlen == pytest.approx(point.xlen / 2 / math.tan(math.radians(59)), rel=0.01)
    pitch = (
        s.lid_bolt_diameter - point.xlen
    ) / 1.28  # Whitworth's; the other threads are a little shallower.
    assert stud.zmin - point.zmax >= 1.9 * pitch
    assert point.zmin - s.sole_relief >= (2 if built.json["input"]["set"] else 4) - 1e-3


def test_the_noses_stand_as_near_the_ring_as_stated(built):
    s, ring = built.size, built.box(built.named("oil-ring")[0])
    over = np.concatenate([built.meshed(name).mesh.vertices for name in built.named("upper-shell")])
    over = over[
        (abs(abs(over[:, 1] - ring.center.y) - s.ring_slot_width / 2) < 1e-3) & (abs(over[:, 0]) < s.bore / 5)
    ]
    gaps = np.hypot(over[:, 0], over[:, 2] - ring.center.z) - s.ring_diameter / 2 - s.ring_thickness
    assert abs(gaps - s.nose_gap).min() < 1e-3
    assert 0.5 < s.nose_gap < 1.3 + 0.01 * s.ring_diameter


def test_a_heavy_casting_has_its_eyes(built):
    heavy = [name for name in ("base", "lid") if built.pieces[name].Volume() * 7.2e-6 > 25]
    points = [face.Center().z for face in built.pieces["base"].Faces() if face.geomType() == "CONE"]
    in_joint = sum(z > built.size.centre_height - 50 and z > built.size.oil_level for z in points) - len(
        built.named("dowel")
    )
    assert len(built.named("lifting-eye")) == 2 or "lid" not in heavy
    assert in_joint == 2 or "base" not in heavy or built.json["changes"]


def test_the_shaft_passes(built):
    shaft = cq.Solid.makeCylinder(
        built.size.bore / 2, 2 * FAR, (0, -FAR, built.size.centre_height), (0, 1, 0)
    )
    assert built.struck_by(shaft) == []


def test_the_tilted_ring_keeps_the_clearance_that_its_check_states(built):
    rings = built.named("oil-ring")
    assert len(rings) == built.size.ring_count
    gap = 0.7 * built.json["checks"]["ring_clearance"]["value"]  # Its corners then stay within the full gap.
    for name, tilts in zip(rings, ((-15, 0, 15), (15,)), strict=False):
        radii, bounds = [radius for radius, _ in cylinders(built.pieces[name], 1)], built.box(name)
        assert 2 * min(radii) == pytest.approx(built.size.ring_diameter)
        assert bounds.center.z + min(radii) == pytest.approx(built.size.centre_height + built.size.bore / 2)
        plane = cq.Workplane("XZ", origin=bounds.center)
        grown = (
            plane.circle(max(radii) + gap)
            .circle(min(radii) - gap)
            .extrude(bounds.ylen / 2 + gap, both=True)
            .val()
        )
        bare = plane.circle(max(radii) + 0.45).circle(min(radii)).extrude(bounds.ylen / 2, both=True).val()
        beside_noses = box(x=(-FAR, FAR)).cut(
            box(
                x=(-0.06 * built.size.bore - 5, 0.06 * built.size.bore + 5), z=(built.size.centre_height, FAR)
            )
        )
        own, upper = rings + built.named("ring-screw"), built.named("upper-shell")
        for tilt in tilts:
            assert built.struck_by(about_shaft(built, grown, tilt), but=own + upper) == [], (name, tilt)
            assert (
                built.struck_by(about_shaft(built, grown, tilt).intersect(beside_noses), among=upper) == []
            ), tilt
            assert built.struck_by(about_shaft(built, bare, tilt), among=upper) == [], (name, tilt)


def test_the_sump_holds_the_oil_and_wets_the_ring(built):
    s = built.size
    brim = s.centre_height - s.shaft_opening / 2
    assert s.oil_level < brim - 1
    plugs = built.named("plug")
    space = without(
        box(z=(-10, brim - 0.3)),
        built.pieces["base"],
        *(built.pieces[name] for name in [*plugs, "sight-glass"]),
    )
    ring_bottoms = [
        cq.Vector(0, built.box(name).center.y, built.box(name).center.z - s.ring_diameter / 2)
        for name in built.named("oil-ring")
    ]
    (oil,) = [solid for solid in space.Solids() if solid.isInside(ring_bottoms[0])]
    bounds = oil.BoundingBox()
    assert s.sole_relief + 1 < bounds.zmin < s.sump_floor_height + 1e-3, "the oil runs out"
    assert bounds.ymax == pytest.approx(s.housing_length / 2 - s.catcher_wall, abs=1e-3), (
        "a catcher does not drain"
    )
    assert bounds.ymin < -bounds.ymax + 1e-3
    assert all(oil.isInside(point) and point.z < s.oil_level - 1 for point in ring_bottoms)
    filling = without(
        common(oil, box(z=(0, s.oil_level))),
        *(built.pieces[name] for name in built.named("lid-bolt", "lower-shell")),
    )
    assert filling.Volume() / 1e6 == pytest.approx(s.oil_quantity, rel=0.15)

    edges = []
    for name in plugs:
        radius, (x, _, z) = min(cylinders(built.pieces[name], 1))
        inner_end = built.box(name).ymax
        assert oil.isInside((x, inner_end + 0.2, z - radius / 2)) or z - radius / 2 > brim - 0.3, (
            f"{name} opens nothing"
        )
        edges.append(z - radius)
    assert sorted(edges) == pytest.approx([s.sump_floor_height + 0.6, s.oil_level + 0.5], abs=0.51)
    glass = built.box("sight-glass")
    assert glass.center.z == pytest.approx(s.oil_level, abs=0.01)
    assert oil.isInside((glass.center.x, glass.ymin - 0.2, s.oil_level - 0.5)), "the glass shows no oil"


def test_a_spanner_fits_each_nut(built):
    """A ring spanner 1.5 times as wide as the nut, lifted clear of the bolt; on the lid, from above."""
    for place, nut, own in (
        ("lid", "lid-nut", ("lid-nut", "lock-nut", "lid-bolt")),
        ("foot", "foot-nut", ("foot-nut", "foot-bolt")),
    ):
        for name in built.named(nut):
            bounds, number = built.box(name), name[-1]
            reach = (
                FAR if place == "lid" else built.box(f"foot-bolt-{number}").zmax + bounds.zlen - bounds.zmin
            )
            spanner = cq.Solid.makeCylinder(
                0.75 * bounds.xlen, reach, (bounds.center.x, bounds.center.y, bounds.zmin + 0.01)
            )
            assert built.struck_by(spanner, but=[f"{part}-{number}" for part in own]) == [], name


def test_the_lid_lifts_off(built):
    staying = built.named("base", "upper-shell", "shell-pin", "oil-ring", "lid-bolt", "dowel")
    for lift in (built.size.spigot_depth / 2, built.size.bore / 2):
        assert built.struck_by(built.pieces["lid"].translate((0, 0, lift)), among=staying) == [], lift


def test_the_parts_measure_what_the_json_says(built):
    s, base = built.size, built.pieces["base"]
    on_axis = {
        name: sorted(
            2 * radius
            for radius, (x, _, z) in cylinders(built.pieces[name], 1)
            if math.hypot(x, z - s.centre_height) < 1e-6
        )
        for name in built.named("upper-shell", "lower-shell", "base", "lid")
    }
    for shell in ("upper-shell", "lower-shell"):
        back, running = built.named(shell)[0], built.named(shell)[-1]
        assert on_axis[running][0] == pytest.approx(s.bore)
        assert on_axis[back][0] == pytest.approx(s.bore + 2 * s.lining_thickness)
        assert on_axis[back][-2:][1] == pytest.approx(s.collar_diameter)
        assert np.ptp(built.extent(back)[:, 1]) == pytest.approx(s.shell_length, abs=1e-3)
    for name in ("base", "lid", built.named("lower-shell")[0]):
        assert pytest.approx(s.shell_outer_diameter) in on_axis[name]
    assert (built.extent("base")[0, 2], np.ptp(built.extent("base")[:, 0])) == pytest.approx(
        (0, s.foot_length), abs=1e-3
    )
    assert cut_at_x(base, s.foot_bolt_spacing / 2).BoundingBox().ylen == pytest.approx(s.foot_width, abs=1e-3)
    for place, pitch in (("lid", "ring_spacing"), ("foot", "foot_bolt_pitch")):
        centres = [built.box(name).center for name in built.named(f"{place}-bolt")]
        assert len(centres) == built.values[f"{place}_bolt_count"]
        assert [2 * abs(centre.x) for centre in centres] == pytest.approx(
            [built.values[f"{place}_bolt_spacing"]] * len(centres)
        )
        assert [2 * abs(centre.y) for centre in centres] == pytest.approx(
            [built.values.get(pitch, 0)] * len(centres), abs=1e-4
        )
    holes = {round(2 * abs(x), 4) for _, (x, _, _) in cylinders(built.pieces["lid"], 2)}
    assert round(s.lid_bolt_spacing, 4) in holes
    slot_ends = [
        abs(x) for radius, (x, _, _) in cylinders(base, 2) if abs(2 * radius - s.foot_slot_width) < 1e-6
    ]
    travel = (s.foot_slot_length - s.foot_slot_width) / 2
    for end in (s.foot_bolt_spacing / 2 - travel, s.foot_bolt_spacing / 2 + travel):
        assert pytest.approx(end) in slot_ends


def test_the_overall_height_is_that_of_the_highest_part(built):
    top = max(
        built.box(name).zmax for name in built.named("lid", "cover", "lid-bolt", "lock-nut", "lifting-eye")
    )
    assert top == pytest.approx(built.size.overall_height, abs=0.01)


def test_the_real_sections_are_as_strong_as_the_checks_assume(built):
    s, checks = built.size, built.json["checks"]
    load = checks["lid_bending"]["inputs"]["P"]["value"]
    moment = load / 2 * (s.lid_bolt_spacing / 2 - s.shell_outer_diameter / 4)
    assert moment / section_modulus(cut_at_x(built.pieces["lid"], 0)) <= checks["lid_bending"]["value"]
    root, bolt = s.base_length / 2, s.foot_bolt_spacing / 2
    toe = root + s.foot_fillet + 0.1
    for x in (
        root + 0.01,
        root + s.foot_fillet / 2,
        toe,
        bolt - (s.foot_slot_length - s.foot_slot_width) / 2,
    ):
        assert (
            load / 2 * (bolt - x) / section_modulus(cut_at_x(built.pieces["base"], x))
            <= checks["foot_bending"]["value"]
        ), x
    assert section_modulus(cut_at_x(built.pieces["base"], toe)) >= 0.995 * s.foot_section_modulus


def test_the_parts_list_has_each_piece_with_its_mass(built):
    densities = {
        "grey cast iron": 7.2,
        "cast bronze": 8.8,
        "cast steel": 7.85,
        "white metal": 7.4,
        "brass": 8.5,
        "steel": 7.85,
    }
    with (built.folder / "parts.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert sum(int(row["quantity"]) for row in rows) == len(built.pieces)
    for row in rows:
        shape = built.pieces[row["name"] + ("" if row["quantity"] == "1" else "-1")]
        assert float(row["mass_kg"]) == pytest.approx(
            shape.Volume() * densities[row["material"]] / 1e6, rel=2e-3
        )


@pytest.mark.parametrize(
    "case", [pytest.param(case, marks=sweep_unless(case == "fillets-meet")) for case in COINCIDENT]
)
def test_coincident_faces_give_the_solids_of_a_near_miss(case):
    options = COINCIDENT[case]
    name, value = next(
        (name, value) for name, value in reversed(options["set"].items()) if "diameter" not in name
    )
    designs = (
        lagergeo.design(**options),
        lagergeo.design(**options | {"set": options["set"] | {name: value + 0.05}}),
    )
    exact, near = (each.sizes for each in designs)
    keys = [pattern_keys(each.job, each.sizes) for each in designs]
    builders = {
        "base": lambda s: model_base(s, s.lid_bolts.thread),
        "lid": lambda s: model_lid(s, s.lid_bolts.thread.hole),
    }
    # The lid does not feel the foot, nor the base the window.
    changed = [name for name in builders if keys[0][name] != keys[1][name]]
    assert changed
    for name in changed:
        solid = builders[name](exact)
        spans = np.ptp([vertex.toTuple() for vertex in solid.Vertices()], axis=0)
        assert spans[1] == pytest.approx(exact.body.length, abs=0.01)
        assert name == "lid" or spans[0] == pytest.approx(exact.foot.length, abs=0.01)
        assert solid.isValid() and len(solid.Solids()) == 1
        assert solid.Volume() == pytest.approx(builders[name](near).Volume(), rel=0.01)


def test_the_heat_balance_has_the_housings_outer_surface(built):
    s = built.size
    design = lagergeo.design(built.folder / "dimensions.json", speed=100)
    ends = (0, -s.housing_length / 2, s.centre_height)
    shaft = mesh_of(cq.Solid.makeCylinder(s.shaft_opening / 2, s.housing_length, ends, (0, 1, 0)))
    housing = [built.meshed(name).mesh for name in built.named("base", "lid", "cover", "plug")]
    measured = outer_area([shaft, *housing]) - math.pi / 2 * s.shaft_opening**2
    assert design.values["housing_surface"] * 1e6 == pytest.approx(measured, rel=0.15)
