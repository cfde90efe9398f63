"""Raw castings, patterns, cores and core boxes, measured on the files that a foundry gets."""

import json
import math
from functools import cache
from types import SimpleNamespace

import cadquery as cq
import numpy as np
import pytest
import trimesh

import lagergeo
from lagergeo.products.components.sole_plate.solids import sole_plate
from lagergeo.products.ring_oiled import castings
from lagergeo.products.ring_oiled.foundry.cavities import raw_opening
from tests.support import building
from tests.support.bearings import HOUSINGS, SOLVED, WITH_OPTIONS, cases, figures
from tests.support.machining import machined_faces
from tests.support.measuring import backward_faces, inside, mesh_of, samples, slivers, way_out

X, Y, Z = np.eye(3)
DRAWN_ALONG = {"base": Y, "lid": Z, "shell": Z, "sole-plate": Z}
CORES = {"base": {"core": X, "sole-core": Z}, "lid": {"core": X}, "shell": {"core": X}, "sole-plate": {}}
OWN_FIGURES = {
    "bronze-through": {},
    "bronze-lined-t-head": {"draft": 0.7, "allowance": 2, "shrinkage": "0.8 %", "shell_shrinkage": 1.4},
}
each_casting = pytest.mark.parametrize("name", DRAWN_ALONG)


@pytest.fixture(scope="module", params=cases([*HOUSINGS, *OWN_FIGURES, "of-1890", "seven-inch", "short"]))
def foundry(request, tmp_path_factory):
    options = (WITH_OPTIONS | SOLVED).get(request.param) or {"shaft": request.param}
    plain = lagergeo.design(**options)
    design = lagergeo.design(**options, **OWN_FIGURES.get(request.param, {}), sole_plate=True)
    pieces = building.exported(plain).pieces
    if request.param == 140:
        folder = building.with_noses()
    else:
        with building.remembering(design):
            folder = lagergeo.build(design, tmp_path_factory.mktemp("foundry"), only="json", patterns=True)
    stored = json.loads((folder / "dimensions.json").read_text())
    finished = {
        name: pieces.get(name) or pieces.get(f"{name}-back")
        for name in ("base", "lid", "upper-shell", "lower-shell")
    }
    finished["sole-plate"] = sole_plate(design.sizes.plate)
    fine = 0.0006 * design.values["housing_size"] + 0.02

    @cache
    def solid(name):
        return cq.importers.importStep(str(folder / f"foundry/{name}.step")).val()

    @cache
    def mesh(name):
        path = folder / f"foundry/{name}.stl"
        return trimesh.load_mesh(path) if path.exists() else mesh_of(solid(name), deflection=fine)

    return SimpleNamespace(
        design=design,
        s=figures(design),
        fine=fine,
        solid=solid,
        mesh=mesh,
        raw=lambda name: mesh(f"{'upper-shell' if name == 'shell' else name}-casting"),
        finished=cache(lambda name: mesh_of(finished[name], deflection=fine)),
        check=stored["checks"]["castable_wall"],
        figure=lambda name, what: stored["results"][f"{name.replace('-', '_')}_{what}"]["value"],
    )


@pytest.mark.parametrize("part", ["base", "lid", "upper-shell", "lower-shell", "sole-plate"])
def test_the_finished_part_lies_wholly_inside_the_raw_casting(foundry, part):
    points, normals = samples(foundry.finished(part))
    under_the_skin = points - 3 * foundry.fine * normals
    under_the_skin = under_the_skin[inside(foundry.finished(part), under_the_skin)]
    raw = foundry.mesh(f"{part}-casting")
    outside = under_the_skin
    for way in (*np.eye(3), *-np.eye(3)):  # Within the meshes' own error.
        outside = outside[~inside(raw, outside + foundry.fine * way)] if len(outside) else outside
    assert outside.round(1).tolist() == []
    assert not inside(raw, under_the_skin + np.array([12, 0, 0])).all()


@each_casting
def test_machined_faces_have_the_allowance_and_the_others_only_draft(foundry, name):
    part, s = name.replace("shell", "upper-shell"), foundry.s
    allowance, slope = (
        foundry.figure(name, "allowance"),
        math.tan(math.radians(foundry.figure(name, "draft"))),
    )
    points, normals = samples(foundry.finished(part))
    stock = way_out(foundry.raw(name), points - 0.3 * normals, normals)[0] - 0.3
    for face, on_it in machined_faces(foundry.design, part, points, normals).items():
        # A few points lie at an edge, where the casting's round outside falls away.
        least, tapered = np.percentile(stock[on_it], 10), slope * (s.flange_length + s.housing_length) / 2
        assert least > allowance - 2 * foundry.fine, face
        # Rays from the spigot and the collars run along the allowance of the face beside them.
        designed = foundry.design.sizes.body.facing_depth * (face == "seat ends")
        assert least < max(allowance, designed) + tapered + 0.5 or face in ("bore", "spigot", "collars"), face
    if name in ("base", "lid"):
        on_sphere = (
            np.abs(np.linalg.norm(points - (0, 0, s.centre_height), axis=1) - s.lid_radius) < 2 * foundry.fine
        )
        on_catcher = (np.abs(points[:, 1]) > s.lid_width / 2 + 2 * allowance) & (
            np.abs(np.hypot(points[:, 0], points[:, 2] - s.centre_height) - s.catcher_diameter / 2) < 0.3
        )
        assert abs(np.median(stock[on_sphere])) < 2 * foundry.fine
        assert np.median(stock[on_catcher]) < slope * s.housing_length / 4 + 2 * foundry.fine


def faults_in_drawing(half, way, draft, box, play):
    """Points from which the sand cannot be drawn, and the share of faces that lack half their draft."""
    heights = half.triangles @ way - (half.vertices @ way).min()
    working = (heights.max(1) > 1e-3) & ~in_dowel_holes(half, heights)
    if box:
        working &= ~np.any([np.abs(half.triangles - corner).max(1) < 1e-3 for corner in half.bounds], (0, 2))
        way = -way
    sand = (half.triangles_center + play * half.face_normals)[working & (half.area_faces > 0.5)]
    sand = sand[~inside(half, sand)]
    trapped = sand[half.ray.intersects_any(sand, np.tile(way, (len(sand), 1)))]
    steep = half.face_normals[working] @ way < math.sin(math.radians(draft)) / 2
    return trapped.round(1).tolist(), half.area_faces[working][steep].sum() / half.area_faces[working].sum()


def in_dowel_holes(half, heights):
    """Each is as deep as it is wide, and has a flat bottom."""
    holes = np.zeros(len(heights), bool)
    for size in (4, 5, 6, 8, 10):
        level = np.flatnonzero(np.abs(heights - size).max(1) < 1e-3)
        for patch in (
            trimesh.graph.connected_components(half.face_adjacency, nodes=level) if len(level) else ()
        ):
            if half.area_faces[patch].sum() == pytest.approx(math.pi / 4 * size**2, rel=0.02):
                holes |= np.isin(half.faces, half.faces[patch]).any(1)
    assert holes.any(), "no dowel holes"
    return holes


@each_casting
def test_each_half_of_pattern_and_core_box_is_watertight_and_draws(foundry, name):
    draft = foundry.figure(name, "draft")
    for side, sign in (("a", 1), ("b", -1)):
        tools = {f"{name}-pattern-{side}": sign * DRAWN_ALONG[name]} | {
            f"{name}-{core}-box-{side}": sign * way for core, way in CORES[name].items()
        }
        for tool, way in tools.items():
            half = foundry.mesh(tool)
            assert half.is_watertight and half.volume > 0, tool
            trapped, without_draft = faults_in_drawing(
                half, way, draft, "box" in tool, max(0.12, 1.5 * foundry.fine)
            )
            assert trapped == [], tool
            # Round bodies lose their draft towards the parting. T-slots and the niche have none.
            assert without_draft < (0.07 if foundry.design.job.bolts == "stud" else 0.15), tool
            if "pattern" in tool and (side == "a" or name == "base"):
                assert backward_faces(foundry.solid(tool), way) == [], tool


@each_casting
def test_the_mould_less_its_cores_shrinks_to_the_raw_casting(foundry, name):
    raw, shrunk = foundry.raw(name), 1 - foundry.figure(name, "shrinkage") / 100
    surface, normals = samples(raw, 1200)
    spread = np.random.default_rng(1).uniform(raw.bounds[0] - 15, raw.bounds[1] + 15, (3000, 3))
    points = np.concatenate([spread, surface + 0.4 * normals, surface - 0.4 * normals])

    def within(*tools):
        return np.any([inside(foundry.mesh(f"{name}-{tool}"), points / shrunk) for tool in tools], 0)

    metal = within("pattern-a", "pattern-b")
    for core in CORES[name]:
        halves = [foundry.mesh(f"{name}-{core}-box-{side}") for side in "ab"]
        low, high = (
            np.min([half.bounds[0] for half in halves], 0),
            np.max([half.bounds[1] for half in halves], 0),
        )
        sand = ((points / shrunk > low) & (points / shrunk < high)).all(1) & ~within(
            f"{core}-box-a", f"{core}-box-b"
        )
        assert (sand != within(core)).mean() < 0.002, core
        metal &= ~sand
    assert (metal != inside(raw, points)).mean() < 0.002
    assert foundry.figure(name, "raw_mass") / raw.volume * 1e6 in [
        pytest.approx(each, rel=0.005) for each in (7.2, 7.85, 8.8)
    ]


@each_casting
def test_no_wall_is_thinner_than_the_castable_minimum(foundry, name):
    """Ridges of the allowance, which are machined away, are no walls."""
    points, normals = samples(foundry.raw(name))
    walls, squarely = way_out(foundry.raw(name), points - 0.01 * normals, -normals)
    thin = (squarely > 0.9) & (walls < 4 - 2 * foundry.fine)
    middles = np.concatenate([(points - walls[:, None].clip(0, 4) / 2 * normals)[thin], [[0, 0, -999]]])
    assert (
        middles[inside(foundry.finished(name.replace("shell", "upper-shell")), middles)].round(1).tolist()
        == []
    )


def test_the_castable_wall_is_no_more_than_rays_find_less_the_tolerance(foundry):
    """ISO 8062 CT11 allows ±1.4 up to 10 mm. These rays meet fewer places, but the catchers among them."""
    found = []
    for name in ("base", "lid", "sole-plate"):
        points, normals = samples(foundry.finished(name), 6000)
        walls, squarely = way_out(foundry.finished(name), points - 0.1 * normals, -normals)
        found.append(walls[squarely > 0.995].min() + 0.1)
    assert 0.6 * min(found) - 1.5 < foundry.check["value"] < min(found) - 1.4 + 3 * foundry.fine
    assert foundry.check["ok"]


@each_casting
def test_the_raw_casting_has_no_sliver(foundry, name):
    assert slivers(foundry.solid(f"{name.replace('shell', 'upper-shell')}-casting")) == []


def test_the_ring_clears_the_faces_that_stay_as_cast(foundry):
    """Draft narrows the oil chamber. The ring is followed over its whole swing, at both sides of its slot."""
    s = foundry.s
    drop, radius = (s.ring_diameter - s.bore) / 2, s.ring_diameter / 2 + s.ring_thickness + 0.5
    rims = [
        (
            drop * math.sin(tilt) + radius * math.cos(angle),
            foundry.design.sizes.body.ring_y + side * (s.ring_slot_width / 2 - 0.5),
            s.centre_height - drop * math.cos(tilt) + radius * math.sin(angle),
        )
        for tilt in np.radians([-15, 0, 15])
        for angle in np.radians(range(0, 360, 3))
        for side in (-1, 1)
    ]
    assert (
        not inside(foundry.raw("base"), np.array(rims)).any()
        and not inside(foundry.raw("lid"), np.array(rims)).any()
    )


def test_the_figures_are_the_tables_or_the_users(foundry):
    s, job = foundry.s, foundry.design.job
    shrinkages = [foundry.figure(name, "shrinkage") for name in ("base", "shell")]
    if job.draft:
        assert (shrinkages, foundry.figure("lid", "draft"), foundry.figure("shell", "allowance")) == (
            [0.8, 1.4],
            0.7,
            2,
        )
    else:
        assert shrinkages == [1, {"iron-lined": 1, "bronze": 1.5}[job.shell]]
    if s.bore == 50:
        assert [foundry.figure(name, "allowance") for name in ("base", "lid", "shell")] == [5, 4, 3]
        assert foundry.figure("base", "draft") == 1.5
    if s.lining_thickness:
        mandrel, melt = foundry.figure("mandrel", "diameter"), foundry.figure("white_metal", "to_melt")
        annulus = math.pi / 4 * (s.raw_bore**2 - mandrel**2) * s.shell_length * 7.4e-6
        assert 1.5 <= (s.bore - mandrel) / 2 <= 5 and 1.25 * annulus < melt < 1.7 * annulus


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"draft": 3}, "give at most"),
        ({"allowance": 20}, "give at most"),
        ({"shrinkage": 0.01}, '"1 %"'),
        ({"draft": 0}, "0.25 to 3"),
    ],
)
def test_figures_that_cannot_be_moulded_are_refused(options, words, tmp_path):
    with pytest.raises(lagergeo.InputError, match=words):
        lagergeo.build(lagergeo.design(200 if "draft" in options else 50, **options), tmp_path, patterns=True)
    assert list(tmp_path.iterdir()) == []


def castings_of(design):
    return castings.castings_of(design.job, design.sizes)


def test_cast_steel_shrinks_by_two_per_cent():
    assert castings_of(lagergeo.design(50, shell="steel-lined"))[2].enlargement == pytest.approx(1 / 0.98)


def test_all_shafts_of_a_housing_can_be_bored_from_one_casting():
    designs = [lagergeo.design(shaft) for shaft in (140.1, 160, 180)]
    assert len({tuple(castings_of(design)[:2]) for design in designs}) == 1
    assert {raw_opening(design.sizes, castings_of(design)[0].stock) for design in designs} == {140 / 2 - 7}
