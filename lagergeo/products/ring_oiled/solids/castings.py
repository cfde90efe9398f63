"""Base and lid, modelled once for all shafts of a housing, and then bored to suit each."""

import io
import marshal

from cadquery import Shape

from lagergeo.engine.modelling.shapes import DOWN, UP, cut
from lagergeo.products.ring_oiled.sizes import Housing, Sizes
from lagergeo.products.ring_oiled.solids.base import base
from lagergeo.products.ring_oiled.solids.housing import shaft_openings
from lagergeo.products.ring_oiled.solids.lid import lid


def model_housing(housing: Housing) -> bytes:
    """Each bearing reads its copy from it, in any process, to the last bit."""
    return joined(model_base(housing), model_lid(housing))


def model_base(housing: Housing) -> bytes:
    return _stored(base(housing, housing.lid_bolts.thread))


def model_lid(housing: Housing) -> bytes:
    return _stored(lid(housing, housing.lid_bolts.thread.hole))


def joined(lower: bytes, upper: bytes) -> bytes:
    return marshal.dumps((lower, upper))


def _stored(shape: Shape) -> bytes:
    """In the kernel's own format."""
    stream = io.BytesIO()
    shape.exportBin(stream)
    return stream.getvalue()


def bored(model: bytes, s: Sizes) -> tuple[Shape, Shape]:
    """The finished base and lid."""
    lower, upper = (Shape.importBin(io.BytesIO(each)) for each in marshal.loads(model))
    return cut(lower, *shaft_openings(s, UP), clean=False), cut(upper, *shaft_openings(s, DOWN), clean=False)
