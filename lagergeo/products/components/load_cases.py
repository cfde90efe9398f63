"""How shells and bolts load a lid or a base in the finite elements. `docs/stress.md` has the reasons.

Each part is modelled as the half with y ≥ 0. Under a load that is straight up or down, the quarter with
x ≥ 0 is enough.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import ngsolve as ngs
from cadquery import Face, Shape, Vector

from lagergeo.engine.modelling.shapes import block, common
from lagergeo.engine.modelling.stress.elasticity import Coefficient, Load
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.loading import Loading

NEAR = 1e-3
_STEEL = 210_000.0


@dataclass(frozen=True)
class LoadedSeat:
    loading: Loading
    height: float
    diameter: float

    @property
    def copies(self) -> int:
        return 2 if self.loading.is_oblique else 4

    @property
    def symmetry(self) -> dict[str, Callable[[Face], bool]]:
        def plane(axis: str) -> Callable[[Face], bool]:
            return lambda face: all(abs(getattr(point, axis)) < NEAR for point in points_of(face))

        return {axis: plane(axis) for axis in ("y" if self.loading.is_oblique else "xy")}

    @property
    def on_lid(self) -> complex:
        """On the piece that is modelled."""
        shares, force = self.loading.on_lid(), self.loading.force / self.copies
        return force * complex(math.copysign(shares.side, self.loading.vector.real), shares.lift)

    @property
    def lid_loads(self) -> list[Load]:
        return [self._pressure(self.on_lid)]

    @property
    def base_loads(self) -> list[Load]:
        """The lid bolts pull at `anchors`, the shell presses on `seat`, and the lid pushes `shoulder`."""
        loads = [Load("anchors", (ngs.CF((0, 0, 1)),), 1j * self.on_lid.imag)]
        if abs(self.loading.direction or 0) < 180:
            loads.append(self._pressure(self.loading.vector / self.copies - self.on_lid))
        if self.loading.is_oblique:
            loads.append(Load("shoulder", (ngs.CF((1, 0, 0)),), self.on_lid.real))
        return loads

    def modelled(self, shape: Shape, far: float) -> Shape:
        across = -far * self.loading.is_oblique, far
        (solid,) = common(shape, block(across, (0, far), (-1, 10 * far))).Solids()
        return solid

    def in_seat(self, face: Face) -> bool:
        return all(
            abs(math.hypot(p.x, p.z - self.height) - self.diameter / 2) < NEAR for p in points_of(face)
        )

    def in_spigot(self, face: Face, width: float) -> bool:
        """At the side towards which the load points."""
        x = math.copysign(width / 2, self.loading.vector.real)
        return all(abs(p.x - x) < NEAR and p.z > self.height - NEAR for p in points_of(face))

    def _pressure(self, resultant: complex) -> Load:
        """As the cosine of the angle from the load. A little of the sine makes up for the seat's openings."""
        x, z, towards = ngs.x, ngs.z - self.height, self.loading.vector / self.loading.force
        cosine, sine = x * towards.real + z * towards.imag, z * towards.real - x * towards.imag
        outwards = ngs.IfPos(cosine, 1, 0) * ngs.CF((x, 0, z))
        return Load("seat", (cosine * outwards, sine * outwards)[: 1 + self.loading.is_oblique], resultant)


def points_of(face: Face) -> list[Vector]:
    return [point for edge in face.Edges() if edge.Length() > NEAR for point in edge.positions([0, 0.5, 1])]


def is_level(face: Face, z: float) -> bool:
    return all(abs(point.z - z) < NEAR for point in points_of(face))


def under_foot_nuts(face: Face, foot: Foot) -> bool:
    return is_level(face, foot.pad_top) and max(abs(p.x) for p in points_of(face)) > foot.bolt_spacing / 2


def spring(bolt: Thread, length: float, x: float, y: float, outer: float, inner: float) -> Coefficient:
    """A bolt's stiffness, spread over the ring on which its nut or washer bears."""
    per_area = _STEEL * bolt.core_area / length / (math.pi / 4 * (outer**2 - inner**2))
    from_axis = (ngs.IfPos(ngs.x, ngs.x, -ngs.x) - x) ** 2 + (ngs.y - y) ** 2
    return ngs.IfPos((outer / 2) ** 2 - from_axis, per_area, 0)


def washer_spring(foot: Foot, bolt: Thread) -> Coefficient:
    place = foot.bolt_spacing / 2, foot.bolt_y
    return spring(bolt, 2 * foot.pad_top, *place, bolt.washer_diameter, foot.slot_width)
