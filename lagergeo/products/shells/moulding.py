"""How a spare shell is moulded: joint down on a board, in one piece. Its bore leaves its own core of sand."""

import cmath
import math

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import Casting, Stock
from lagergeo.engine.modelling.moulding import FAR, Description, Moulding, Parting, Z
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.part import Hatching, unwrapped
from lagergeo.engine.modelling.shapes import centred, common, cut, fuse, lengthwise
from lagergeo.engine.modelling.tapers import Bound, hexahedron
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.shells.sizes import Blank, Profile, Sizes, Span, half_circle
from lagergeo.products.shells.solids import in_position


def shell_moulding(s: Sizes, casting: Casting) -> Moulding:
    first, stock = s.halves[0], casting.stock
    notes = [Phrase("Mould it with its joint on the board. The bore leaves its own core of green sand.")]
    if len(s.halves) == 1:
        notes.append(Phrase("Cast two: the second is the partner with which the shell is turned."))
    if s.blank.lug:
        notes.append(Phrase("Both castings have the lug. It is cut off the one that needs none."))
    description = Description(
        tuple(f"{half}-shell" for half in s.halves),
        0,
        s.layout.middle,
        Hatching(),
        machined="all faces",
        left_solid="all holes, slots and grooves",
        notes=notes,
        keeps_skin=False,
    )
    raw = in_position(unwrapped(_raw(s.blank, stock)), first)
    board = Parting(Z, -stock.allowance if first == "upper" else stock.allowance)
    return Moulding(casting, description, raw, board, ())


def _raw(blank: Blank, stock: Stock) -> Shape:
    """All faces across the shaft lean alike, and have their allowance at the highest point."""
    outside, layout, more = blank.outside, blank.outside.layout, stock.allowance
    lug, crown = blank.lug, outside.back.height
    top = more + max(crown + (lug.height if lug else 0), outside.collar.height if outside.collar else 0)

    def slab(span: Span, half_width: float | None = None) -> Solid:
        def faces(low: float, high: float) -> tuple[Bound, Bound]:
            grown = more + stock.slope * top
            return Bound(low - grown, z=stock.slope), Bound(high + grown, z=-stock.slope)

        across = faces(-half_width, half_width) if half_width else (-FAR, FAR)
        return hexahedron(across, faces(*span), (-more - 1, top + 1))

    whole = centred(layout.length + 2 * (more + top))
    pieces = [common(_drawn(outside.back, more, stock, whole), slab(layout.ends))]
    if outside.collar:
        collar = _drawn(outside.collar, more, stock, whole)
        pieces += [common(collar, slab(_reaching(each, layout.ends, more))) for each in layout.collars]
    if lug:
        span = _reaching(lug.span, layout.seat, 3 * more + 2 * stock.slope * top)
        level = hexahedron((-FAR, FAR), (-FAR, FAR), (crown / 2, crown + lug.height + more))
        pieces.append(common(slab(span, lug.width / 2), level))
    hollow = _drawn(half_circle(blank.bore), -more, stock, whole, more + 1)
    return cut(fuse(*pieces) if len(pieces) > 1 else pieces[0], hollow)


def _reaching(span: Span, limits: Span, gap: float) -> Span:
    """A step or a slit that is too small to mould is filled."""
    low, high = (limit if abs(end - limit) < gap else end for end, limit in zip(span, limits, strict=True))
    return low, high


def _drawn(profile: Profile, more: float, stock: Stock, span: Span, depth: float = 0) -> Solid:
    """A prism that is larger by `more`, and widens down to the board, or to `depth` under the joint."""
    bottom, x, z = -(depth or stock.allowance), profile.width / 2 + more, profile.height + more

    def below(point: complex) -> Corner:
        return Corner(point.real + stock.slope * (point.imag - bottom), bottom)

    if profile.chamfer is None:
        side = cmath.rect(x, math.radians(stock.draft))
        arch = [Corner(0, x, about=(0, 0)), Corner(-side.real, side.imag, about=(0, 0))]
        foot = below(side)
        return lengthwise([foot, Corner(side.real, side.imag), *arch, foot._replace(u=-foot.u)], span)
    chamfer = profile.chamfer and profile.chamfer + (2 - math.sqrt(2)) * more
    corners = Profile(2 * x, z, chamfer).corners
    return lengthwise(
        mirrored([below(corners[0]), *(Corner(each.real, each.imag) for each in corners)]), span
    )
