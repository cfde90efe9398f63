"""A shell as it comes from the lathe: a back and its lining, with collars and oil pockets."""

from typing import NamedTuple

from cadquery import Shape, Solid, Vector

from lagergeo.engine.calculating.casting import FINISHED, Stock
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.shapes import DOWN, LEFT, cut, fuse, lengthwise, turned_about_y
from lagergeo.products.components.shell.sizes import Dovetails, Outline, Shell


class Half(NamedTuple):
    back: Shape
    lining: Shape | None

    def machined(self, *tools: Shape) -> "Half":
        return Half(cut(self.back, *tools), self.lining and cut(self.lining, *tools))

    def turned_over(self, height: float) -> "Half":
        axis = Vector(0, 0, height), Vector(0, 1, height)
        return Half(self.back.rotate(*axis, 180), self.lining and self.lining.rotate(*axis, 180))


def upper_half(shell: Shell, height: float, body: Shape | None = None) -> Half:
    """`height` is that of the axis. A shell that is not round with two collars is bored out of `body`."""
    end, bore = shell.outline.length / 2, shell.bore / 2

    def behind(inside: list[Corner]) -> Shape:
        if body is None:
            return _turned([*inside, *_outside(shell.outline)], height)
        radius, far = inside[0].v, end + 1
        hollow = [Corner(-far, 0), Corner(-far, radius), *inside[1:-1], Corner(far, radius), Corner(far, 0)]
        return cut(body, turned_about_y(hollow, 0, height, DOWN))

    if not shell.dovetails:
        return Half(cut(behind([Corner(-end, bore), Corner(end, bore)]), *_oil_pockets(shell, height)), None)
    bond = _raw_bore(shell, shell.dovetails)
    back = behind(bond)
    lining: Shape = _turned([*bond, Corner(end, bore), Corner(-end, bore)], height)
    if keys := _keys(shell, shell.dovetails, height):
        back, lining = cut(back, *keys), fuse(lining, *keys)
    return Half(back, cut(lining, *_oil_pockets(shell, height)))


def raw_half(outline: Outline, height: float, stock: Stock) -> Solid:
    """The upper back's outside with its stock, not yet hollowed."""
    outside = _outside(outline, stock)
    end = outside[0].u + stock.slope * outside[0].v
    return _turned([Corner(-end, 0), Corner(end, 0), *outside], height)


def _turned(corners: list[Corner], height: float) -> Solid:
    return turned_about_y(corners, 0, height, LEFT, 180)


def _outside(outline: Outline, stock: Stock = FINISHED) -> list[Corner]:
    """From +Y to -Y: the ends, the collars, and the seat between them."""
    more, small = stock.allowance, 0 if stock.allowance else outline.edge_radius
    seat, collar = outline.diameter / 2 + more, outline.collar_diameter / 2 + more
    inner, outer = outline.seat_width / 2 - more, outline.seat_width / 2 + outline.collar_width + more
    lean = stock.slope * (collar - seat)
    half = [
        Corner(inner - lean, seat),
        Corner(inner, collar),
        Corner(outer, collar, small),
        Corner(outer + lean, seat, small),
        Corner(outline.length / 2 + more, seat, small),
    ]
    return [*reversed(half), *(corner._replace(u=-corner.u) for corner in half)]


def _raw_bore(shell: Shell, grooves: Dovetails) -> list[Corner]:
    """From -Y to +Y: the face between back and lining, with its ring grooves."""
    raw = shell.bore / 2 + shell.lining
    bottom, wide = raw + grooves.depth, grooves.width / 2
    narrow = wide - grooves.undercut
    corners = [
        corner
        for row in grooves.rows
        for y in row
        for corner in (
            Corner(y - narrow, raw),
            Corner(y - wide, bottom),
            Corner(y + wide, bottom),
            Corner(y + narrow, raw),
        )
    ]
    return [Corner(-shell.outline.length / 2, raw), *corners, Corner(shell.outline.length / 2, raw)]


def _keys(shell: Shell, grooves: Dovetails, height: float) -> list[Shape]:
    """Straight grooves from ring groove to ring groove, at 45° to the joint, keep the lining from turning."""
    raw, half_width = shell.raw_bore / 2, grooves.key_width / 2
    root = other_side(raw, half_width) - shell.lining / 4
    half = [Corner(half_width, raw + grooves.key_depth), Corner(half_width, root)]
    return [
        lengthwise(mirrored(half), (row[0], row[-1]))
        .rotate((0, 0, 0), (0, 1, 0), angle)
        .translate(Vector(0, 0, height))
        for row in grooves.rows
        if len(row) > 1
        for angle in (-45, 45)
    ]


def _oil_pockets(shell: Shell, height: float) -> list[Solid]:
    """Shallow hollows along the joint that run out smoothly into the bore, closed at both ends."""
    radius = shell.pockets.radius
    end = shell.pockets.length / 2 - other_side(radius, radius - shell.pockets.depth) + radius
    outline = mirrored([Corner(end, radius, radius), Corner(end, 0)])
    x = shell.bore / 2 + shell.pockets.depth - radius
    return [turned_about_y(outline, side * x, height, DOWN) for side in (-1, 1)]
