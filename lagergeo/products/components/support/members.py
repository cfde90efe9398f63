"""What all stands are put together from: the table, ribbed members and flanges, with their sections."""

from collections.abc import Callable, Iterator

from lagergeo.engine.calculating.sections import Rectangle, Section, section
from lagergeo.products.components.sole_plate.sizes import WEDGE_SLOPE
from lagergeo.products.components.support.outlines import Bend, Outline, oblong, offset
from lagergeo.products.components.support.sizes import Flange, Hold, Layer, Patch, Table
from lagergeo.products.components.support.statics import Cut, Load, Wrench, acting, bent, total

BOTTOM, RIGHT, TOP, LEFT = range(4)
"""The sides of an oblong."""


def table_layers(table: Table, start: float, end: float) -> list[Layer]:
    """A nose is cast square, as its slope would not draw."""
    layers = [
        Layer(oblong(start, end, -table.thickness, -table.pad_height), table.width),
        Layer(oblong(*table.pad, -table.pad_height - 2, 0), table.width, faced=TOP),
    ]
    if noses := table.noses:
        face, heights = noses.x - WEDGE_SLOPE * table.width / 2 - 1, (-1, noses.height)
        layers += [
            Layer(oblong(face, table.pad_end, *heights), table.width, faced=LEFT),
            Layer(oblong(-table.pad_end, -face, *heights), table.width, faced=RIGHT),
        ]
    return layers


def pockets(table: Table) -> tuple[Outline, ...]:
    """Their upper corners run out in the table."""
    half, radius = table.pocket_length / 2, (table.pocket_floor - table.thickness) // 3
    heights = -table.pocket_floor, 0.4 * radius - table.thickness
    return tuple(oblong(x - half, x + half, *heights, radius) for x in table.slots if table.has_pockets)


def web_layers(table: Table, outline: Outline, window: Outline | None) -> list[Layer]:
    """With a flange round its window, and a bead round each pocket, at whose ends the table pulls."""
    rib, holes = table.rib, pockets(table)
    beads = [Layer(_bead(table, each), table.bead[1], (each,)) for each in holes]
    holes = tuple(offset(each, rib / 4) for each in holes)
    if not window:
        return [Layer(outline, rib, holes), *beads]
    rim = Layer(offset(window, rib), table.flange_width, (window,))
    return [Layer(outline, rib, (*holes, offset(window, rib / 2))), *beads, rim]


def _bead(table: Table, pocket: Outline) -> Outline:
    """It ends within the table."""
    low, high, *_ = offset(pocket, table.bead[0])
    top = 1j * (-table.pad_height - 1)
    return low, high, Bend(high.at.real + top), Bend(low.at.real + top)


def flange_layer(flange: Flange, faced: bool = True) -> Layer:
    along = -1j * flange.facing * flange.length / 2
    one, other = flange.at - along, flange.at + along + flange.facing * flange.thickness
    outline = oblong(*sorted((one.real, other.real)), *sorted((one.imag, other.imag)))
    return Layer(
        outline, flange.width, faced={1j: BOTTOM, -1j: TOP, 1: LEFT}[flange.facing] if faced else None
    )


def ribbed(table: Table, depth: float) -> Section:
    """A web between two flanges."""
    width, rib = table.flange_width, table.rib
    return section([Rectangle(width, 0, depth), Rectangle(rib - width, rib, depth - rib)])


def _under_the_table(table: Table, depth: float, web_top: float, flange: float) -> list[Rectangle]:
    return [
        Rectangle(table.rib, -depth, -web_top),
        Rectangle(table.flange_width - table.rib, -depth, flange - depth),
    ]


def table_section(table: Table, depth: float, slant: float = 1) -> Section:
    """Without the pad. A lower flange that slants counts by the square of its angle's cosine, `slant`."""
    top = Rectangle(table.width, -table.thickness, -table.pad_height)
    return section([top, *_under_the_table(table, depth, table.thickness, table.rib * slant**2)])


def table_cut(table: Table, wrench: Wrench, x: float, depth: float, slant: float = 1) -> Cut:
    found = table_section(table, depth, slant)
    return Cut(wrench.moment(complex(x, found.centroid)), found.modulus, wrench.x, found.area)


def slot_cuts(
    table: Table, behind: Callable[[float], Wrench], x: float, depth: float, slant: float = 1
) -> Iterator[Cut]:
    """At a foot bolt. `behind` gives the forces in the table at an x.

    Over a pocket's length the shear also bends the table and the strip under it, each by its stiffness.
    """
    rows = 2 if table.bolt_pitch else 1
    top = Rectangle(table.width - rows * table.seats.slot_width, -table.thickness, 0)
    web_top = table.pocket_floor if table.has_pockets else table.thickness
    under = _under_the_table(table, depth, web_top, table.rib * slant**2)
    whole, strip = section([top, *under]), section(under)
    share = strip.inertia / (strip.inertia + section([top]).inertia)
    lever = table.has_pockets * table.pocket_length / 2 * share * whole.modulus / strip.modulus
    before, after = behind(x - 0.01), behind(x + 0.01)
    # The table hands the bolt's force to both ends of the pocket.
    place = 0.5 + min((x - slot for slot in table.slots), key=abs) / table.pocket_length
    shear = place * before.z + (1 - place) * after.z
    for wrench in (before, after):
        for sign in (1, -1):
            moment = wrench.moment(complex(x, whole.centroid)) + sign * lever * shear
            yield Cut(moment, whole.modulus, wrench.x, whole.area)


def girder_cuts(table: Table, left: Wrench, depth: float) -> list[Cut]:
    """Of a table that is a simple beam, with this reaction at its left end."""
    loads = foot_loads(table, 0)

    def behind(x: float) -> Wrench:
        return total(left, *(each.wrench for each in loads if each.at.real < x))

    return [cut for x in table.slots for cut in slot_cuts(table, behind, x, depth)]


def foot_forces(table: Table) -> tuple[complex, complex]:
    """Upwards, at the left and the right foot bolts."""
    tipping = table.centre_height / table.bolt_spacing
    return 0.5j + tipping, 0.5j - tipping


def foot_loads(table: Table, member: int, shift: float = 0) -> list[Load]:
    """The foot acts at its bolts. Each end takes half the side force."""
    places = shift - table.bolt_spacing / 2, shift + table.bolt_spacing / 2
    return [Load(member, x, acting(x, 0.5, up)) for x, up in zip(places, foot_forces(table), strict=True)]


def slot_beam(table: Table) -> tuple[float, float]:
    """The lever with which one end of the foot bends the table round its slots, and the width that bears.

    Over a pocket the table is a beam whose ends are partly fixed. Beside the web it is a cantilever, in
    which a bolt's force spreads at 45°.
    """
    beams = []
    if table.has_pockets:
        beside = table.width - (2 if table.bolt_pitch else 1) * table.seats.slot_width
        beams.append((table.pocket_length / 6, min(beside, table.pocket_length)))
    if table.bolt_pitch:
        lever = max(table.rib, table.bolt_pitch - table.rib) / 2
        beams.append((lever / 2, 2 * lever))
    return max(beams, key=lambda beam: beam[0] / beam[1])


def wing(table: Table, width: float, length: float, pitch: float | None) -> tuple[float, float]:
    """The same for a flange on both sides of the web, under its anchors or the ground's pressure."""
    beams = [((width - table.rib) ** 2 / (8 * width), length)]
    if pitch:
        beams.append(((pitch - table.rib) / 4, min(length, 1.25 * (pitch - table.rib))))
    return max(beams, key=lambda beam: beam[0] / beam[1])


def wing_cut(table: Table, flange: Flange, reaction: Wrench) -> Cut:
    lever, width = wing(table, flange.width, flange.length, flange.pitch)
    return bent(lever * reaction.along(flange.facing), width, flange.thickness)


def patch(flange: Flange, reaction: Wrench, hole: float) -> Patch:
    """Each hole is taken as a square."""
    return Patch(reaction.along(flange.facing), flange.length * flange.width - len(flange.rows) * hole**2)


def hold(flange: Flange, reaction: Wrench) -> Hold:
    count = len(flange.rows)
    return Hold(-reaction.along(flange.facing) / count, reaction.along(1j * flange.facing) / count)
