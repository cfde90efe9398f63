"""The oil ring: two equal halves that are lapped and screwed, so that it can be opened round the shaft."""

import math

from cadquery import Compound, Location, Shape

from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.shapes import DOWN, centred, common, cut, lengthwise, turned_about_y
from lagergeo.products.components.fasteners import countersunk
from lagergeo.products.ring_oiled.sizes import Ring


def oil_ring(ring: Ring, y: float, z: float) -> Shape:
    """With its centre there. The upper half has its outer lap at +X, and its inner one at -X."""
    hanging, screw = ring.hanging, ring.screw
    outline = rectangle(*centred(ring.width, y), hanging.diameter / 2, hanging.outer_radius)
    outline[2:] = [corner._replace(radius=ring.edge_radius) for corner in outline[2:]]
    x, lap, far = other_side(ring.lap_radius, ring.lap / 2), ring.lap / 2, hanging.diameter
    step = [Corner(far, z - lap), Corner(x, z - lap), Corner(x, z + lap, about=(0, z)), Corner(0, z + lap)]
    step += [
        Corner(0, z - lap),
        Corner(-x, z - lap),
        Corner(-x, z + lap, about=(0, z)),
        Corner(-far, z + lap),
    ]
    above = lengthwise([*step, Corner(-far, z + far), Corner(far, z + far)], centred(2 * ring.width, y))
    places, deep = screw_places(ring, y, z), 2 * hanging.thickness
    sunk, tapped = countersunk(screw, deep, ring.screw_hole, 2), countersunk(screw, deep, screw.core, 2)
    holes = [hole.moved(place) for hole, place in zip((sunk, sunk, tapped, tapped), places, strict=True)]
    (half,) = cut(common(turned_about_y(outline, 0, z, DOWN), above), *holes).Solids()
    return Compound.makeCompound([half, half.rotate((0, 0, z), (0, 1, z), 180)])


def screw_places(ring: Ring, y: float, z: float) -> list[Location]:
    """The tops of the heads, which lie a little under the ring's outside. The two at +X come first."""
    angle, radius = math.degrees(math.asin(ring.lap / 4 / ring.lap_radius)), _head_radius(ring)
    turns = (side + sense * angle for side in (90, 270) for sense in (-1, 1))
    return [Location(0, y, z, 0, turn, 0) * Location(0, 0, radius) for turn in turns]


def ring_screw(ring: Ring) -> Shape:
    """Filed flush with the ring's inside."""
    length = _head_radius(ring) - ring.hanging.diameter / 2 - 0.05
    return countersunk(ring.screw, length, ring.screw.core)


def _head_radius(ring: Ring) -> float:
    return other_side(ring.hanging.outer_radius, ring.screw.head / 2) - 0.1
