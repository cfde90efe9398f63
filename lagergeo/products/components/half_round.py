"""A half-round casting lies with its joint down. It is parted level, in the print of the core under it.

Each solid is built for x ≥ 0 and y ≥ 0, and mirrored.
"""

from collections.abc import Sequence

from cadquery import Face, Shape, Solid

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.modelling.moulding import FAR, Core, Description, Moulding, Parting, X, Z
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import Span, common, fuse, lengthwise
from lagergeo.engine.modelling.tapers import Bound, Bounds, from_quarter, hexahedron, sewn


class Bed:
    """The print: a slab under the joint, whose top falls outwards so that it draws from the core box."""

    def __init__(self, casting: Casting, joint: float, half_length: float, half_width: float) -> None:
        self.casting, self.joint = casting, joint
        stock, margin = casting.stock, casting.margin
        self.x, self.y = half_length + margin, half_width + margin + stock.slope * (half_length + margin)
        self.depth = stock.allowance + stock.slope * self.x + 1
        """Of the envelope below the joint."""
        self.parting = round_down(joint - self.depth - margin / 3)

    def with_skirt(self, upper_half: Shape, wider: Shape | None = None) -> Shape:
        """A round body would narrow below its axis, so its joint face is carried on down and outwards.

        It ends in the joint face of `wider`. Without that it is shifted towards +X and +Y, which serves
        a quarter whose outline nowhere looks back.
        """
        half, grown = upper_half.clean(), self.casting.stock.slope * self.depth
        joint = self._joint_face(half)
        if wider is None:
            skirt = Solid.extrudeLinear(joint, (grown, grown, -self.depth))
        else:
            foot = self._joint_face(wider.clean()).translate((0, 0, -self.depth))
            skirt = Solid.makeLoft([joint.outerWire(), foot.outerWire()], ruled=True)
        return sewn(each for solid in (half, skirt) for each in solid.Faces() if not self._in_joint(each))

    def _in_joint(self, face: Face) -> bool:
        return abs(face.Center().z - self.joint) < 1e-6

    def _joint_face(self, half: Shape) -> Face:
        (joint,) = filter(self._in_joint, half.Faces())
        return joint

    def tunnel(self, radius: float, y: Span) -> Solid:
        """A half-round hollow along the shaft that goes down into the print."""
        foot = radius + self.casting.stock.slope * self.depth
        half = [Corner(foot, self.joint - self.depth), Corner(radius, self.joint)]
        arch = [
            Corner(0, self.joint + radius, about=(0, self.joint)),
            Corner(-radius, self.joint, about=(0, self.joint)),
        ]
        return lengthwise([*half, *arch, mirrored(half)[-1]], y)

    def moulding(self, description: Description, blank: Shape, hollows: Sequence[Shape]) -> Moulding:
        stock, margin, level = self.casting.stock, self.casting.margin, self.parting
        k = stock.slope

        def within(side: int, z: Bounds) -> Solid:
            lean = side * k
            return hexahedron(
                (0, Bound(self.x + lean * level, z=-lean)),
                (0, Bound(self.y + lean * level, x=-k, z=-lean)),
                z,
            )

        slab = hexahedron(
            (-2, self.x + 5), (-2, self.y + 5), (level - 1, Bound(self.joint - stock.allowance, x=-k))
        )
        above = common(fuse(slab, *hollows, clean=False), within(1, (level, self.joint + 2 * self.x)))
        below = within(-1, (Bound(level - margin - k * self.x, x=k), level))
        core = Core("core", from_quarter(fuse(above, below, clean=False)), Parting(X, 0))
        envelope = from_quarter(common(blank, hexahedron((0, FAR), (0, FAR), (level, FAR))))
        dowels = [(0.0, share * (self.y - margin), level) for share in (-0.7, 0.5)]
        return Moulding(self.casting, description, envelope, Parting(Z, level), dowels, [core])
