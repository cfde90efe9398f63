"""The poured block against a maker's."""

import math

import cadquery as cq
import pytest

import lagergeo
from tests.support.measuring import Built


@pytest.mark.parametrize("shaft", [20, 25, 40, 55.562, 100, 200, 300])
def test_it_goes_down_to_a_centre_height_of_085_shafts(shaft):
    design = lagergeo.design(shaft, product="poured", set={"centre_height": 0.85 * shaft})
    assert design.ok and design.values["centre_height"] == pytest.approx(0.85 * shaft)


@pytest.fixture(scope="module")
def makers(tmp_path_factory):
    sizes = {"centre_height": "1 7/8 in", "housing_length": "4 1/2 in", "foot_bolt_count": 4}
    sizes |= {"foot_bolt_spacing": "6 3/4 in", "foot_bolt_pitch": "1 3/4 in", "foot_bolt_diameter": "1/2 in"}
    design = lagergeo.design("2 3/16 in", product="poured", set=sizes)
    assert design.ok
    return Built(lagergeo.build(design, tmp_path_factory.mktemp("poured"), only="step"))


@pytest.mark.xdist_group("poured")
def test_it_weighs_about_as_much_as_the_makers(makers):
    densities = {"base": 7.2, "lid": 7.2, "base-lining": 7.4, "lid-lining": 7.4}
    sold = [*densities, *makers.named("lid-bolt", "lid-nut", "lock-nut")]
    mass = sum(makers.pieces[name].Volume() * densities.get(name, 7.85) for name in set(sold)) / 1e6
    assert mass == pytest.approx(6.2, rel=0.15)


@pytest.mark.xdist_group("poured")
def test_the_lining_cannot_leave_its_casting(makers):
    lining, H = makers.pieces["base-lining"], 47.625
    moves = [lining.translate((0, 0, 1)), lining.translate((0, 1, 0)), lining.rotate((0, 0, H), (0, 1, H), 2)]
    assert [makers.struck_by(each, among=["base"]) for each in (lining, *moves)] == [[], *[["base"]] * 3]


@pytest.mark.xdist_group("poured")
def test_the_melt_fills_the_room_round_the_mandrel_with_some_to_spare(makers):
    mandrel = cq.importers.importStep(str(makers.folder / "step/mandrel.step")).val().BoundingBox().xlen
    bored_out = math.pi / 4 * (55.5625**2 - mandrel**2) * 114.3
    poured = (makers.pieces["base-lining"].Volume() * 2 + bored_out) * 7.4e-6
    assert 2 < 55.5625 - mandrel < 6 and 1.2 < makers.size.white_metal_to_melt / poured < 1.5
