"""The wall box: an arched frame that is built into a wall, with a table and two ears that hold it down."""

import math
from functools import lru_cache
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Inputs, proportion
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.products.components.support import job as declared
from lagergeo.products.components.support import members
from lagergeo.products.components.support.basis import Basis, Depths
from lagergeo.products.components.support.outlines import Bend, band, inset, oblong, offset, with_mirror_image
from lagergeo.products.components.support.sizes import Flange, Layer, Patch, Shape, Stand, Table
from lagergeo.products.components.support.statics import Cut, Wrench, acting, total

_ARCH = 0.5
"""The slope at which the arch springs from the sides."""
_WALLS = (0, 1, 2, 3)
"""The sides of the outline, but for the floor."""


class _Plan(NamedTuple):
    """All but the depth of the rib."""

    table: Table
    reach: float
    ear: Flange
    spring: float
    """The height at which the arch begins."""


def size_wall_box(basis: Basis) -> Stand:
    table, block = basis.table(), basis.block
    H, rib = table.centre_height, table.rib
    side, narrowest = table.end + 2 * rib, max(2.5 * basis.size + 75, table.width + 6)

    def cuts(reach: float) -> list[Cut]:
        return _table_cuts(table, reach, side + _ear(basis, table, reach, narrowest)[1] / 2)

    least = basis.lowest(H + table.least_depth, cuts)
    usual = proportion(
        "roundup(lo + 0.5·D, to 10)", {"lo": least, "D": basis.size}, "a little more than the least, lo"
    )
    reach = basis.reach(least, "leaves no room for the table over the box's bed", usual)
    inputs: Inputs = {"D": basis.size, "A": (basis.area, "mm²"), "a": reach}
    reason = "about the 12 in of the published box, and the area A that a side force needs below the shaft"
    width = basis.settle_width(table, proportion("roundup(max(2.5·D + 75, A/a), to 10)", inputs, reason))
    share, length = _ear(basis, table, reach, width)
    thickness = basis.flange_thickness(table, (share, *members.wing(table, width, length, None)))
    ear = Flange(complex(side + length / 2, H - reach), 1j, length, width, thickness, None)
    # The lid can be lifted over its bolts under the arch.
    plan = _Plan(table, reach, ear, round_up(block.height + 0.7 * (block.height - H), 10))
    depths = basis.depths(Depths(0, 3 * rib), lambda each: [_shape(plan, each.leg)], free=False)
    return Stand(declared.WALL_BOX, reach, width, table, None, _shape(plan, depths.leg))


def _ear(basis: Basis, table: Table, reach: float, width: float) -> tuple[float, float]:
    """The most that it takes of the load, and its length."""
    share = math.hypot(0.5, reach / (4 * table.end))
    return share, round_up(max(share * basis.area / (width - table.rib), 3 * table.rib), 10)


def _on_an_ear(table: Table, reach: float, x: float) -> Wrench:
    """The wall takes a side force on the box's side, from the bed up to the shaft."""
    return acting(complex(x, table.centre_height - reach), 0, reach / (4 * x) - 0.5j)


def _table_cuts(table: Table, reach: float, ear: float) -> list[Cut]:
    """With the wall pressing on the one side or the other. `ear` is the x of an ear's middle."""
    left, depth = _on_an_ear(table, reach, -ear), reach - table.centre_height
    pressed = total(left, acting(1j * (reach / 2 - depth), -1, 0))
    return [cut for each in (left, pressed) for cut in members.girder_cuts(table, each, depth)]


@lru_cache(256)
def _shape(plan: _Plan, leg: float) -> Shape:
    table, reach, ear, rib = plan.table, plan.reach, plan.ear, plan.table.rib
    bed, width, side = ear.at.imag, ear.width, ear.at.real - ear.length / 2
    arch = Bend(1j * (plan.spring + _ARCH * side), round_down(0.85 * side * math.hypot(1, _ARCH) / _ARCH, 10))
    outline = with_mirror_image((Bend(complex(side, bed + rib / 2)), Bend(complex(side, plan.spring)), arch))
    ribbed = offset(outline, [(leg - rib) * (index in _WALLS) for index in range(len(outline))])
    tip, root = complex(side + ear.length - rib / 2, bed + ear.thickness / 2), complex(side - rib / 2, 0)
    gussets = with_mirror_image((Bend(complex(root.real, tip.imag)), Bend(tip), Bend(root)))
    left = ear._replace(at=-ear.at.conjugate())
    reactions = {each: _on_an_ear(table, reach, each.at.real) for each in (left, ear)}
    above = table.centre_height + table.pad_height
    upright = section([Rectangle(min(width, 12 * rib), 0, rib), Rectangle(rib, rib, leg)])
    gusset = ear.thickness + 0.7 * (-bed - ear.thickness)
    at_root = section([Rectangle(width, 0, ear.thickness), Rectangle(rib, ear.thickness, gusset)])
    middle = -(table.pad_height + table.thickness) / 2
    inner = side - rib / 2
    return Shape(
        layers=(
            *members.table_layers(table, -inner, inner),
            *members.web_layers(table, oblong(-inner, inner, bed + rib / 2, middle), None),
            Layer(oblong(-rib / 2, rib / 2, bed + rib / 2, middle), table.width - 6),
            Layer(oblong(-side - 1, side + 1, bed, bed + rib), width),
            Layer(band(outline, _WALLS, rib), width),
            Layer(band(ribbed, _WALLS, leg - rib / 2), rib),
            *(Layer(each, rib) for each in (gussets[:3], gussets[3:])),
            *(members.flange_layer(each, faced=False) for each in reactions),
        ),
        outline=ribbed,
        window=inset(outline, _WALLS, rib),
        flanges=(left, ear),
        table_cuts=(
            *_table_cuts(table, reach, ear.at.real),
            *(Cut(each.z * ear.length / 2, at_root.modulus, 0, at_root.area) for each in reactions.values()),
        ),
        leg_cuts=(Cut(above**2 / (2 * reach), upright.modulus, 0, upright.area),),
        flange_cuts=tuple(members.wing_cut(table, *each) for each in reactions.items()),
        patches=(
            *(
                Patch(sign * each.z, ear.length * (width - rib))
                for each in reactions.values()
                for sign in (1, -1)
            ),
            *(Patch(sign, reach * width) for sign in (1, -1)),
        ),
        holds=(),
    )
