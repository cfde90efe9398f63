"""Base and lid, modelled once for all shafts of a housing, and then bored to suit each."""

import io

from cadquery import Compound, Shape

from lagergeo.engine.modelling.shapes import DOWN, UP, cut
from lagergeo.products.ring_oiled.sizes import Housing, Sizes
from lagergeo.products.ring_oiled.solids.base import base
from lagergeo.products.ring_oiled.solids.housing import shaft_openings
from lagergeo.products.ring_oiled.solids.lid import lid


def model_housing(housing: Housing) -> bytes:
    """In the kernel's own format. Each bearing reads its copy from it, in any process, to the last bit."""
    stream, bolt = io.BytesIO(), housing.lid_bolts.thread
    Compound.makeCompound([base(housing, bolt), lid(housing, bolt.hole)]).exportBin(stream)
    return stream.getvalue()


def bored(model: bytes, s: Sizes) -> tuple[Shape, Shape]:
    """The finished base and lid."""
    lower, upper = Shape.importBin(io.BytesIO(model))
    return cut(lower, *shaft_openings(s, UP), clean=False), cut(upper, *shaft_openings(s, DOWN), clean=False)
