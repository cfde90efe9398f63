"""Tetrahedra for a solid. Netgen crashes on a surface that it has failed to close, so that is tried first."""

import contextlib
import os
import sys
from collections.abc import Iterator
from typing import Any

import numpy as np
from netgen import meshing, occ

_CURVATURE_SAFETIES = (0.6, 1.0, 1.6, 2.5)
"""Elements for each radius of curvature. The coarsest that closes the surface is taken."""


def volume_mesh(shape: Any, size: float) -> Any:
    """`shape` is Netgen's own, with the sizes on its faces."""

    def generate(safety: float, last_step: Any) -> Any:
        parameters = meshing.MeshingParameters(
            maxh=size,
            grading=0.6,
            curvaturesafety=safety,
            segmentsperedge=safety / 3,
            closeedgefac=None,
            optsteps3d=2,
            perfstepsend=last_step,
        )
        return occ.OCCGeometry(shape).GenerateMesh(parameters)

    with _silenced():
        for safety in _CURVATURE_SAFETIES:
            with contextlib.suppress(meshing.NgException):
                if _closed(generate(safety, meshing.MeshingStep.MESHSURFACE)):
                    mesh = generate(safety, meshing.MeshingStep.MESHVOLUME)
                    if mesh.ne:
                        return mesh
    raise ArithmeticError("the solid could not be meshed")


def _closed(surface: Any) -> bool:
    sides = np.sort(surface.Elements2D().NumPy()["nodes"][:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2))
    return len(sides) > 0 and bool((np.unique(sides, axis=0, return_counts=True)[1] == 2).all())


@contextlib.contextmanager
def _silenced() -> Iterator[None]:
    """Netgen reports each failed attempt on both standard streams, past Python's."""
    sys.stdout.flush()
    kept = {stream: os.dup(stream) for stream in (1, 2)}
    with open(os.devnull, "w") as nowhere:
        try:
            for stream in kept:
                os.dup2(nowhere.fileno(), stream)
            yield
        finally:
            for stream, copy in kept.items():
                os.dup2(copy, stream)
                os.close(copy)
