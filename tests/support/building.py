"""Build through the public function, but model, verify and project each bearing only once.

Language, scale and names change neither solids nor views, and these take most of a build's time.
"""

import tempfile
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path
from unittest.mock import patch

from cadquery import Location

import lagergeo
from lagergeo.engine.drawing.views.isometric import isometric_curves
from lagergeo.engine.drawing.views.projection import Projector
from lagergeo.engine.modelling.part import Body
from lagergeo.products.ring_oiled.parts import parts_of
from lagergeo.products.ring_oiled.solids.castings import model_housing
from lagergeo.products.ring_oiled.workshop import RingOiledWorkshop
from tests.support.measuring import Built

_scratch = tempfile.TemporaryDirectory(prefix="lagergeo-tests-")
_housing = cache(model_housing)
_verify = Body.verify
_ORIGIN = Location()


class _Remembering(Projector):
    def __init__(self):
        super().__init__()
        self._views = {}

    def _once(self, method, pieces, *arguments, **options):
        key = method.__name__, *((piece.name, piece.body) for piece in pieces), *arguments, *options.items()
        if key not in self._views:
            self._views[key] = method(pieces, *arguments, **options)
        return self._views[key]

    def outside(self, *arguments, **options):
        return self._once(super().outside, *arguments, **options)

    def section(self, *arguments, **options):
        return self._once(super().section, *arguments, **options)

    def isometric(self, shapes, *arguments):
        """Each exploded view moves the solids anew, so they are known by their places' figures."""
        solids = (
            tuple((solid.located(_ORIGIN), solid.location().toTuple()) for solid in shape.Solids())
            for shape in shapes
        )
        key = *solids, *arguments
        if key not in self._views:
            self._views[key] = isometric_curves(shapes, *arguments)
        return self._views[key]


@lru_cache(3)
def _known(_):
    return {}


def _modelled(design):
    job = design.job
    known = _known(
        (tuple(step.value for step in design.dimensions.values()), design.fits, job.shell, job.bolts)
    )
    if not known:
        known |= {
            "parts": parts_of(design.sizes, _housing(design.sizes.housing)),
            "projector": _Remembering(),
            "verify": cache(_verify),
        }
    return known


def parts(design):
    return _modelled(design)["parts"]


@contextmanager
def remembering(design):
    known = _modelled(design)
    with (
        patch.object(RingOiledWorkshop, "model_shared", lambda *_: b"modelled"),
        patch.object(RingOiledWorkshop, "parts", lambda *_: known["parts"]),
        patch("lagergeo.engine.drawing.board.Projector", lambda: known["projector"]),
        patch("lagergeo.engine.drawing.pictorial.isometric_curves", known["projector"].isometric),
        patch.object(Body, "verify", known["verify"]),
    ):
        yield


def build(design, output, **options):
    with remembering(design):
        return lagergeo.build(design, output, **options)


@lru_cache(1)
def exported(design):
    """The STEP files and the parts list, read back."""
    return Built(build(design, Path(tempfile.mkdtemp(dir=_scratch.name)), only="step,csv"))


@cache
def with_noses():
    """The fullest build: two rings, four bolts, a sole plate with noses, and patterns, in German."""
    design = lagergeo.design(140, sole_plate=True)
    return build(
        design, Path(tempfile.mkdtemp(dir=_scratch.name)), only="step,csv,dxf,pdf", patterns=True, lang="de"
    )
