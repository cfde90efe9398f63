"""The self-aligning shells and their oil pipe. All is built about the ball's centre."""

from cadquery import Shape, Solid

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.modelling.moulding import Description, Moulding, Parting, Z
from lagergeo.engine.modelling.outline import Corner, mirrored
from lagergeo.engine.modelling.part import Hatching
from lagergeo.engine.modelling.shapes import (
    LEFT,
    block,
    centred,
    common,
    cut,
    rod_z,
    turned_about_y,
    turned_about_z,
)
from lagergeo.engine.modelling.tapers import Bound, hexahedron
from lagergeo.products.components.drilling import blind_hole, dowel_holes
from lagergeo.products.components.pillow.boring import oil_groove
from lagergeo.products.components.swivel.sizes import Pipe, Shells, Swivelling


def turned_over(shape: Shape) -> Shape:
    return shape.rotate((0, 0, 0), (0, 1, 0), 180)


def shells(s: Shells) -> tuple[Shape, Shape]:
    """The upper and the lower one."""
    end, outer, drip, pole = s.length / 2, s.diameter / 2, s.drip_depth, s.ball / 2
    edge = end - 2 * drip
    outline = [
        *(Corner(end, s.bore / 2), Corner(end, outer)),
        *(Corner(edge, outer), Corner(edge, outer - drip), Corner(edge - 2 * drip, outer)),
        Corner(s.neck, outer),
    ]
    half = common(_with_ball(outline), block(centred(s.flats), centred(2 * s.length), (-1, s.ball)))
    if s.slot:
        heights, bridge = (s.slot_floor, s.ball), s.feed.boss / 2
        half = cut(
            half,
            *(
                block(centred(s.slot), (side * bridge, side * s.ball), heights, s.slot / 2)
                for side in (-1, 1)
            ),
        )
    upper = cut(
        half,
        blind_hole(s.feed.tapped, 0, 0, pole),
        rod_z(s.feed.hole, 0, 0, (0, pole)),
        oil_groove(s.groove, s.bore, 0),
        *(turned_over(blind_hole(s.dowel_hole, x, y, 0)) for x, y in s.dowels.places),
    )
    return upper, cut(turned_over(half), *dowel_holes(s.dowels, 0))


def _with_ball(end: list[Corner]) -> Solid:
    """Half a turn of an outline in (y, radius), from one end's bore to where the ball begins."""
    outline = mirrored(end)
    outline[len(end)] = outline[len(end)]._replace(about=(0, 0))
    return turned_about_y(outline, 0, 0, LEFT, 180)


def oil_pipe(s: Shells, pipe: Pipe) -> Solid:
    """With its socket. Where it is screwed in, it has the thread's core."""
    thread, pole, depth = s.feed.thread, s.ball / 2, s.feed.tapped.useful
    core, outer, bore, socket = (
        thread.core / 2,
        thread.diameter / 2,
        thread.core / 2 - 1.5,
        pipe.socket_diameter / 2,
    )
    outline = [
        *((bore, pole - depth), (core, pole - depth), (core, pole), (outer, pole), (outer, pipe.top)),
        *((socket, pipe.top), (socket, pipe.oiler_seat), (core, pipe.oiler_seat)),
        *((core, pipe.top + depth), (bore, pipe.top + depth)),
    ]
    return turned_about_z([Corner(*each) for each in outline])


def shell_moulding(sizes: Swivelling, casting: Casting) -> Moulding:
    """Half a tube that lies on its joint face. The other half of the mould has the sand in its bore."""
    s, more, k = sizes.shells, casting.stock.allowance, casting.stock.slope
    # Its own axis lies in its joint face, which is one allowance under the shaft's.
    bore, outer, ball = s.bore / 2 - more, s.diameter / 2 + 2 * more, s.ball / 2 + 2 * more
    end = s.length / 2 + more
    # A turned face loses its draft towards the joint, and so gets twice as much.
    outline = [
        Corner(end + 2 * k * (outer - bore), bore),
        Corner(end, outer),
        Corner(other_side(ball, outer), outer),
    ]
    flat = max(s.flats / 2 + more + k * ball, outer + 1)
    sides = hexahedron((Bound(-flat, z=k), Bound(flat, z=-k)), centred(2 * s.length), (-1, ball + 1))
    level = sizes.axis - more
    description = Description(
        ("upper-shell", "lower-shell"),
        sizes.axis,
        0,
        Hatching(),
        "all faces",
        "all holes, grooves and slots",
        keeps_skin=False,
    )
    raw = common(_with_ball(outline), sides).translate((0, 0, level))
    return Moulding(casting, description, raw, Parting(Z, level), ())
