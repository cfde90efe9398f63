"""The foundry's sheets: each raw casting with its parting plane, its cores, and the finished part in it."""

from collections.abc import Sequence
from dataclasses import replace

from lagergeo.engine.drawing.board import Content, Desk, Scales
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.elements import HIDDEN, PARTING
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.drawing_set import Title, composed
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT, Viewpoint
from lagergeo.engine.modelling.moulding import Moulding, Y
from lagergeo.engine.modelling.part import Body, Part, Piece
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.ring_oiled.sizing.foundry import LEAST_WALL, TOLERANCE_GRADE

_MACHINED = {
    "base": "sole, pads, joint and shoulders, seat and its ends, shaft openings, plug bosses",
    "lid": "joint, seat and its ends, shaft openings, nut seats, window rim",
    "shell": "all faces",
    "sole-plate": "pads, anchor bosses, faces of the noses",
}
_LEFT_SOLID = {
    "base": "bolt holes, plug holes, foot slots",
    "lid": "bolt holes, pin hole, the steps beside the spigot",
    "shell": "ring slots, cut-outs, grooves, pin hole",
    "sole-plate": "slots, anchor holes",
}


def casting_sheets(desk: Desk, mouldings: Sequence[Moulding]) -> list[Sheet]:
    sheets = []
    for number, moulding in enumerate(mouldings, 1):
        casting = moulding.casting
        raw = Body(casting.name, moulding.raw, casting.material, Phrase(""))
        name = desk.say(raw.title) + (" (2×)" if casting.name == "shell" else "")
        title = Title(
            name, "Casting drawing", desk.say(casting.material.name), raw.mass, f"ISO 8062 {TOLERANCE_GRADE}"
        )
        sheets.append(
            composed(
                desk, f"{casting.name}-casting", _content(desk, moulding, raw), title, number, len(mouldings)
            )
        )
    return sheets


def _content(desk: Desk, moulding: Moulding, body: Body) -> Content:
    s, name = desk.sizes, moulding.casting.name
    scales, raw = desk.scales(moulding.casting.stock.allowance, 1.2), _pieces(body)
    front, side, plan = (
        desk.figure(desk.projector.outside(raw, way), scales.main) for way in (FRONT, LEFT, ABOVE)
    )
    plane = CuttingPlane(s.foot_bolt_y if name == "sole-plate" else s.ring_y or s.ring_slot_width / 4)
    across = _section(desk, moulding, body, FRONT, plane, scales, "A")
    along = _section(desk, moulding, body, LEFT, CuttingPlane(), scales, "B")
    for figure in (front, side, across, along):
        figure.axes(x=0, y=None if name == "sole-plate" else s.centre_height)
    plan.axes(x=0, y=0)
    plan.cutting_plane("A", [complex(end, -plane.nearness) for end in (-1, 1)], 1j)
    plan.cutting_plane("B", [-1j, 1j], 1)
    front.extent("bottom")
    front.extent("left")
    side.extent("bottom")
    for figure in (side, along) if moulding.parting.axis == Y else (across, along):
        _mark_parting(desk, figure, moulding)
    for core, figure in zip(moulding.cores, (along, across), strict=False):
        figure.note(inner_points(figure.view, core.name), desk.say(core.name.replace("-", " ")), tip="dot")
    return Content(
        {"front": front, "left": side, "above": plan}, [across, along], _notes(desk, moulding, body)
    )


def _pieces(*bodies: Body) -> list[Piece]:
    return Part(bodies[0].name, bodies).pieces()


def _section(
    desk: Desk,
    moulding: Moulding,
    body: Body,
    way: Viewpoint,
    plane: CuttingPlane,
    scales: Scales,
    letter: str,
) -> Figure:
    """Only what lies in the plane: behind it, the cores would hide the casting."""
    cores = [replace(body, name=core.name, shape=core.shape) for core in moulding.cores]
    figure = desk.section(desk.projector.slice(_pieces(body, *cores), way, plane), scales, letter)
    finished = desk.projector.slice(
        desk.first_copy("upper-shell" if body.name == "shell" else body.name)[:1], way, plane
    )
    figure.extras += [(curve, HIDDEN) for curve in finished.curves]
    return figure


def _mark_parting(desk: Desk, figure: Figure, moulding: Moulding) -> None:
    box, beyond = figure.box, 7 / figure.scale
    if moulding.parting.axis == Y:
        ends = [complex(0, box.bottom - beyond), complex(0, box.top + beyond)]
    else:
        ends = [complex(x, moulding.parting.at) for x in (box.left - beyond, box.right + beyond)]
    figure.line(ends[0], ends[1], PARTING)
    figure.note(ends, desk.say("parting plane"))


def _notes(desk: Desk, moulding: Moulding, body: Body) -> list[Note]:
    say, s, casting = desk.say, desk.sizes, moulding.casting
    stock, name = casting.stock, casting.name
    if moulding.parting.axis == Y:
        parting = desk.note("The pattern is parted across the shaft, in the middle.")
    else:
        level = (0 if name == "sole-plate" else s.centre_height) - moulding.parting.at
        parting = desk.note("The pattern is parted level, {} below the finished joint or pads.", level)
    notes = [
        desk.note("Raw casting, {}. The finished part is dashed, and cores are grey.", say.mass(body.mass)),
        parting,
        desk.note(
            "Draft {}°. Shrinkage {} %, which the pattern files include. Dowels Ø{}.",
            say.number(stock.draft, 2),
            say.number(casting.shrinkage),
            moulding.dowel,
        ),
        desk.note("Machining allowance {}, and the draft, on: {}.", stock.allowance, say(_MACHINED[name])),
        desk.note("Left solid: {}.", say(_LEFT_SOLID[name])),
        desk.note(
            "Tolerance grade ISO 8062 {}: ±{} over the greatest length. No wall under {}.",
            TOLERANCE_GRADE,
            casting.tolerance / 2,
            LEAST_WALL,
        ),
        desk.note(
            "Round sharp corners with wax or filler. Gates, risers and vents are the foundry's choice."
        ),
    ]
    if moulding.cores:
        notes.append(
            desk.note(
                "Ram each half of a core box, strike it off, and glue the halves. "
                "Hold the core down against the metal's lift."
            )
        )
    if name == "base":
        notes.append(
            desk.note(
                "The pads' allowance runs out in the loaded corner: keep R{} there when machining.",
                s.foot_fillet,
            )
        )
    if name == "shell" and s.lining_thickness:
        melt = say.mass(s.white_metal_to_melt)
        notes.append(
            desk.note("Line the pair round a mandrel Ø{}. Melt {} of white metal.", s.mandrel_diameter, melt)
        )
    return notes
