"""The foundry's sheets: each raw casting with its parting plane, its cores, and the finished part in it."""

from dataclasses import replace
from typing import Any

from lagergeo.engine.calculating.casting import TOLERANCE_GRADE
from lagergeo.engine.drawing.board import Board, Content, Scales
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.elements import HIDDEN, PARTING, THIN
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drawing_set import Draft, Title
from lagergeo.engine.drawing.views.curves import Arc
from lagergeo.engine.drawing.views.projection import CuttingPlane
from lagergeo.engine.drawing.views.regions import inner_points
from lagergeo.engine.drawing.views.viewpoints import ABOVE, FRONT, LEFT, Viewpoint
from lagergeo.engine.modelling.moulding import Moulding, Y, least_as_cast
from lagergeo.engine.modelling.part import Body, Hatching, Part, Piece
from lagergeo.engine.modelling.thickness import Gauge, Spot
from lagergeo.engine.quantities.display import Phrase

_CORE = Hatching(grey=0.85)


def casting_draft(board: Board[Any], moulding: Moulding) -> tuple[str, Draft, Title]:
    """With the name of its sheet."""
    casting, count = moulding.casting, len(moulding.description.parts)
    raw = Body(casting.name, moulding.raw, casting.material, Phrase(""), moulding.description.hatching)
    title = Title(
        board.say(raw.title) + (f" ({count}×)" if count > 1 else ""),
        "Casting drawing",
        board.say(casting.material.name),
        raw.mass,
        f"ISO 8062 {TOLERANCE_GRADE}",
        casting.material.grade,
    )
    return f"{casting.name}-casting", Draft.of(_content(board, moulding, raw)), title


def _content(board: Board[Any], moulding: Moulding, body: Body) -> Content:
    scales, raw = board.scales(moulding.casting.stock.allowance, 1.2), _pieces(body)
    front, side, plan = (
        board.figure(board.projector.outside(raw, way), scales.main) for way in (FRONT, LEFT, ABOVE)
    )
    plane = CuttingPlane(moulding.description.section)
    across = _section(board, moulding, body, FRONT, plane, scales, "A")
    along = _section(board, moulding, body, LEFT, CuttingPlane(), scales, "B")
    for figure in (front, side, across, along):
        figure.axes(x=0, y=moulding.description.axis)
    plan.axes(x=0, y=0)
    plan.cutting_plane("A", [complex(end, -plane.nearness) for end in (-1, 1)], 1j)
    plan.cutting_plane("B", [-1j, 1j], 1)
    front.extent("bottom")
    front.extent("left")
    side.extent("bottom")
    _mark_thickness(board, body, moulding, front, plan)
    for figure in (side, along) if moulding.parting.axis == Y else (across, along):
        _mark_parting(board, figure, moulding)
    for core, figure in zip(moulding.cores, (along, across), strict=False):
        figure.note(inner_points(figure.view, core.name), board.say(core.name.replace("-", " ")), tip="dot")
    return Content(
        {"front": front, "left": side, "above": plan}, [across, along], _notes(board, moulding, body)
    )


def _pieces(*bodies: Body) -> list[Piece]:
    return Part(bodies[0].name, bodies).pieces()


def _section(
    board: Board[Any],
    moulding: Moulding,
    body: Body,
    way: Viewpoint,
    plane: CuttingPlane,
    scales: Scales,
    letter: str,
) -> Figure:
    """Only what lies in the plane: behind it, the cores would hide the casting."""
    cores = [replace(body, name=core.name, shape=core.shape, hatching=_CORE) for core in moulding.cores]
    figure = board.section(
        board.projector.slice(_pieces(body, *cores), way, plane), scales, letter, [body, *cores]
    )
    finished = board.projector.slice(board.first_copy(moulding.description.parts[0])[:1], way, plane)
    figure.extras += [(curve, HIDDEN) for curve in finished.curves]
    return figure


def _thinnest(board: Board[Any], moulding: Moulding, raw: Body) -> Spot:
    """Thin ridges of the allowance are no walls, so it is the finished part's, where that keeps its skin."""
    description = moulding.description
    return (board.part(description.parts[0]).bodies[0] if description.keeps_skin else raw).thinnest_wall


def _mark_thickness(board: Board[Any], raw: Body, moulding: Moulding, front: Figure, plan: Figure) -> None:
    """In two views, which fixes each place."""
    wall = "thinnest wall {} when machined" if moulding.description.keeps_skin else "thinnest wall {}"
    spots = {
        "heaviest section Ø{}": Gauge(raw.meshed).heaviest(),
        wall: _thinnest(board, moulding, raw),
    }
    for (wording, (size, place)), decimals in zip(spots.items(), (0, 1), strict=True):
        for figure, way in ((front, FRONT), (plan, ABOVE)):
            figure.extras.append((Arc(way.flat(place), size / 2), THIN))
            figure.note([way.flat(place)], board.say(wording, round(size, decimals)), tip="dot")


def _mark_parting(board: Board[Any], figure: Figure, moulding: Moulding) -> None:
    box, beyond = figure.box, 7 / figure.scale
    if moulding.parting.axis == Y:
        ends = [complex(0, box.bottom - beyond), complex(0, box.top + beyond)]
    else:
        ends = [complex(x, moulding.parting.at) for x in (box.left - beyond, box.right + beyond)]
    figure.line(ends[0], ends[1], PARTING)
    figure.note(ends, board.say("parting plane"))


def _notes(board: Board[Any], moulding: Moulding, body: Body) -> list[Note]:
    say, casting, description = board.say, moulding.casting, moulding.description
    stock, wall = casting.stock, least_as_cast(_thinnest(board, moulding, body).size)
    if not moulding.dowels:
        parting = board.note("The pattern is in one piece, and lies on its flat side.")
    elif moulding.parting.axis == Y:
        parting = board.note("The pattern is parted across the shaft, in the middle.")
    else:
        level = (description.axis or 0) - moulding.parting.at
        parting = board.note("The pattern is parted level, {} below the finished joint or pads.", level)
    cores = "cores are grey" if moulding.cores else "there is no core"
    dowels = " Dowels Ø{}." * bool(moulding.dowels)
    notes = [
        board.note(f"Raw casting, {{}}. The finished part is dashed, and {cores}.", say.mass(body.mass)),
        parting,
        board.note(
            "Draft {}°. Shrinkage {} %, which the pattern files include." + dowels,
            say.number(stock.draft, 2),
            say.number(casting.shrinkage),
            moulding.dowel,
        ),
        board.note(
            "Machining allowance {}, and the draft, on: {}.", stock.allowance, say(description.machined)
        ),
        board.note("Left solid: {}.", say(description.left_solid)),
        board.note(
            "Tolerance grade ISO 8062 {}: ±{} over the greatest length. {}",
            TOLERANCE_GRADE,
            casting.tolerance / 2,
            say("No wall under {}.", wall) if description.keeps_skin else say("Every face must clean up."),
        ),
        board.note(
            "Round the pattern's sharp junctions to R{} with wax or filler. "
            "Feed the heaviest section; gates, risers and vents are the foundry's choice.",
            casting.fillet,
        ),
        board.note("Stress-relieve the casting, and clean all sand out of it."),
    ]
    if moulding.cores:
        notes.append(
            board.note(
                "Ram each half of a core box, strike it off, and glue the halves. "
                "Hold the core down against the metal's lift."
            )
        )
    return [*notes, *(board.note(each.wording, *each.values) for each in description.notes)]
