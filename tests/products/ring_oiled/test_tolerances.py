"""What the tolerances add up to at their worst, and the shells of shafts between the standard ones."""

import pytest

import lagergeo
from lagergeo.products.ring_oiled.solids.shells import shells
from tests.support.bearings import STANDARD_SHAFTS, sweep_unless
from tests.support.measuring import slivers

SHAFTS = (
    *STANDARD_SHAFTS,
    20,
    26,
    27,
    28,
    32,
    33,
    *(sixteenths * 25.4 / 16 for sixteenths in (16, 18, 19, 22, 31, 39, 63, 95)),
)


def general(size):
    """ISO 2768-m."""
    return next(
        each for most, each in ((6, 0.1), (30, 0.2), (120, 0.3), (400, 0.5), (1000, 0.8)) if size <= most
    )


@pytest.mark.parametrize("fit", [None, "H7/f7", "H7/g6"])
@pytest.mark.parametrize("shaft", SHAFTS)
def test_stacked_tolerances_leave_the_shaft_free(shaft, fit):
    design = lagergeo.design(shaft, fit=fit)
    s, size = design.sizes, design.values
    tilt = s.fits.parallelism * size["shell_length"] / size["lid_width"] + s.fits.coaxiality
    assert tilt <= 0.7 * size["least_clearance"]
    # The shaft clears the openings when it has sunk in a bearing that is worn out.
    sunk = (0.004 * shaft + 0.1) + s.fits.coaxiality
    assert (size["shaft_opening"] - general(size["shaft_opening"]) - shaft) / 2 > sunk / 2
    joint = s.body.joint
    assert joint.gap > general(joint.spigot_depth) + general(joint.spigot_depth + joint.gap)
    # Both pin holes lie within 0.1, and the shell floats between its collars.
    assert s.lid.pin.play >= 2 * 0.1 + 1.5 * joint.tolerance + general(s.lid.pin.diameter) / 2
    # A shaft that a load lifts still leaves the hanging ring free of the noses.
    assert size["nose_gap"] > size["greatest_clearance"] / 2 + general(size["ring_thickness"])


@pytest.mark.parametrize(
    "shaft", [pytest.param(each, marks=sweep_unless(each in (25.4, 33))) for each in SHAFTS]
)
def test_the_shells_have_no_sliver(shaft):
    halves = shells(lagergeo.design(shaft).sizes)
    assert [place for half in halves for shape in half for place in slivers(shape)] == []
