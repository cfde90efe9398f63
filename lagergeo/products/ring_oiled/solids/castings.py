"""Base and lid, modelled once for all shafts of a housing, and then bored to suit each."""

import io

from cadquery import Compound, Shape

from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.modelling.shapes import DOWN, UP, cut
from lagergeo.products.ring_oiled.sizing.patterns import Housing
from lagergeo.products.ring_oiled.solids.base import base
from lagergeo.products.ring_oiled.solids.housing import shaft_openings
from lagergeo.products.ring_oiled.solids.lid import lid


def model_housing(housing: Housing) -> bytes:
    """In the kernel's own format. Each bearing reads its copy from it, in any process, to the last bit."""
    stream = io.BytesIO()
    Compound.makeCompound([base(housing), lid(housing)]).exportBin(stream)
    return stream.getvalue()


def bored(model: bytes, s: Sizes) -> tuple[Shape, Shape]:
    """The finished base and lid."""
    lower, upper = Shape.importBin(io.BytesIO(model))
    return cut(lower, *shaft_openings(s, UP), clean=False), cut(upper, *shaft_openings(s, DOWN), clean=False)
