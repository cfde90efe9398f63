"""A beam of one section on rigid simple supports, by the Hermite elements of scikit-fem.

Every load and mass is a point, and those of the beam itself lie at Gauss points. Reactions and slopes are
then exact, wherever the points lie between the nodes. The moments follow from the reactions by statics.

A force is in N and may be complex, to stand for both planes at once. Lengths are in mm.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import LinearOperator, eigsh, splu
from skfem import Basis, BilinearForm, ElementLineHermite, MeshLine

Array = Any
_ELEMENTS = 16
"""In the longest span. The critical speed then errs by less than a ten-thousandth."""


class Bent(NamedTuple):
    reactions: Array
    """What the beam puts on each support."""
    slopes: Array
    """At each support."""
    unknowns: Array


class Beam:
    def __init__(self, length: float, supports: Sequence[float], stiffness: float) -> None:
        """`stiffness` is E·I."""
        self.supports, self._stiffness = np.array(supports, float), stiffness
        self._step = max(np.diff([0, *supports, length])) / _ELEMENTS
        self._middle = length / 2
        # A tiny element would spoil the equations. So the mesh runs on past the ends, where nothing loads it.
        corners = [-self._step, *supports, length + self._step]
        runs = (np.linspace(a, b, math.ceil((b - a) / self._step) + 1)[1:] for a, b in pairwise(corners))
        nodes = np.concatenate([corners[:1], *runs])
        self._basis = Basis(MeshLine(self._scaled(nodes)), ElementLineHermite())
        self._matrix = BilinearForm(lambda u, v, _: u.hess[0, 0] * v.hess[0, 0]).assemble(self._basis).tocsc()
        held = np.abs(nodes[:, None] - self.supports).argmin(axis=0)
        self._held, self._turning = self._basis.nodal_dofs[:, held]
        self._free = self._basis.complement_dofs(self._held)
        self._factors = splu(self._matrix[self._free][:, self._free])

        ends = np.unique(np.clip(nodes, 0, length))
        places, weights = np.polynomial.legendre.leggauss(4)
        self.own_places = (ends[:-1, None] + np.outer(np.diff(ends), (places + 1) / 2)).ravel()
        self.own_lengths = np.outer(np.diff(ends), weights / 2).ravel()
        """The stretch of the beam for which each of `own_places` stands."""

    def under(self, places: Array, forces: Array) -> Bent:
        """`forces` has a row for each place, and a column for each case. So have the results."""
        loads = self._probes(places).T @ forces
        unknowns = np.zeros_like(loads, complex)
        free = loads[self._free]
        unknowns[self._free] = self._solved(free.real) + 1j * self._solved(free.imag)
        reactions = (loads - self._matrix @ unknowns)[self._held]
        unknowns *= self._step**3 / self._stiffness
        return Bent(reactions, unknowns[self._turning] / self._step, unknowns)

    def deflections(self, unknowns: Array, places: Array) -> Array:
        return self._probes(places) @ unknowns

    def lowest_frequency(self, places: Array, masses: Array) -> float:
        """In rad/s, with masses in kg."""
        weighed = diags(np.sqrt(masses / 1000)) @ self._probes(places).tocsc()[:, self._free]
        count = len(places)
        yielding = LinearOperator(
            (count, count), lambda each: weighed @ self._solved(weighed.T @ each), dtype=float
        )
        # The start is fixed, so that the result is, and uneven, so that it holds some of each mode.
        start = np.random.default_rng(0).random(count)
        (greatest,), _ = eigsh(yielding, 1, v0=start, ncv=min(count - 1, 60), tol=1e-9)
        return math.sqrt(self._stiffness / (greatest * self._step**3))

    def _solved(self, loads: Array) -> Array:
        return self._factors.solve(np.ascontiguousarray(loads))

    def _scaled(self, places: Array) -> Array:
        """In steps from the middle, as the elements' polynomials lose digits far from the origin."""
        return (np.asarray(places, float) - self._middle) / self._step

    def _probes(self, places: Array) -> Any:
        return self._basis.probes(self._scaled(places)[None, :]).tocsr()


def moments(places: Array, at: Array, forces: Array, own_weight: complex) -> Array:
    """At `places`, from all forces before them. `own_weight` is for each mm from 0 on.

    A moment has the sense of the force that causes it in the middle of a span.
    """
    return -(np.maximum(places[:, None] - at, 0) @ forces + own_weight * places**2 / 2)
