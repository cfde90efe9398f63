"""What a shell's sheet says of its pockets, lining, lock, ring slots and oil feed."""

from lagergeo.engine.drawing.board import Named
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.marks import both_sides
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.products.components.hole_notes import PLACED
from lagergeo.products.components.shell.sizes import Dovetails
from lagergeo.products.shells.sheets.views import HalfViews
from lagergeo.products.shells.sizes import BridgedSlots, CrownFeed, Feed, Lock, OpenSlots, Slots

_LOOSE_HOLE, _LOOSE_LUG = Limits("", 0.3, 0.5), Limits("", -0.5, -0.3)
"""A lock has play, so that the seat alone locates the shell."""


def mark_all(views: HalfViews) -> None:
    s, half = views.s, views.half
    if s.shell.dovetails:
        _lining(views, s.shell.dovetails)
    _pockets(views)
    if lock := s.lock_of(half):
        _lock(views, lock)
    if slots := s.slots_of(half):
        _slots(views, slots)
    if feed := s.feed_of(half):
        _feed(views, feed)


def _pockets(views: HalfViews) -> None:
    pockets, radius = views.s.shell.pockets, views.s.shell.bore / 2
    reach = max(0.34 * radius, pockets.depth + 1.3 * views.s.shell.lining)
    figure = detail(views.across, "Y", radius + 0.5j * views.away * reach, reach)
    bottom = radius + pockets.depth
    figure.radius([complex(bottom - pockets.radius)], pockets.radius)
    sizes = Named("oil_pocket_depth", pockets.depth), pockets.length
    views.board.callout(figure, [complex(bottom)], "2× oil pocket\n{} deep, {} long", *sizes)
    views.details.append(figure)


def _lining(views: HalfViews, grooves: Dovetails) -> None:
    board, shell, away = views.board, views.s.shell, views.away
    views.across.dimension(views.joint, centred(shell.raw_bore), "raw_bore", wording="Ø<>")
    face, bond = away * shell.bore / 2, away * shell.raw_bore / 2
    floor = bond + away * grooves.depth
    places = [place for row in grooves.rows for place in row]
    busy = [each.place for each in (views.s.lock_of(views.half), views.s.feed_of(views.half)) if each]
    shown = max(places, key=lambda place: (min((abs(place - each) for each in busy), default=0), place))
    figure = detail(
        views.along, "X", complex(shown, (face + floor) / 2), max(grooves.width, 0.75 * abs(floor - face)) + 1
    )
    figure.dimension(views.back, centred(grooves.width, shown))
    figure.dimension("right", (face, bond), "lining_thickness", wording="(<>)")
    figure.dimension("right", (bond, floor), "dovetail_depth")
    flanks = centred(grooves.width - grooves.undercut, shown)
    figure.note([complex(each, (bond + floor) / 2) for each in flanks], "60°")
    views.details.append(figure)

    figures = [board.say("{}", round(place + shell.outline.length / 2, 1)) for place in places]
    listed = ";\n".join("; ".join(figures[start : start + 4]) for start in range(0, len(figures), 4))
    floors = [complex(place, floor) for place in places]
    board.callout(views.along, floors, "middles of the ring grooves, from the left end:\n{}", listed)


def _placed(views: HalfViews, place: float, top: float, name: str, what: str = "") -> None:
    """A centre line through the wall, and its distance from the seat's near face."""
    foot = views.away * views.s.shell.bore / 2
    views.along.centre_line(complex(place, foot), complex(place, views.away * top))
    fit = (what, PLACED) if what else None
    views.along.dimension(views.back, (views.s.layout.seat[0], place), name, fit=fit)


def _lock(views: HalfViews, lock: Lock) -> None:
    say, figure, crown = views.board.say, views.along, views.s.outside.back.height
    top = crown + (lock.height if lock.form == "lug" else 0)
    _placed(views, lock.place, top, "lock_position", "Lock from the seat's near face")
    edges = [complex(each, views.away * top) for each in lock.span]
    if lock.form == "lug":
        sizes = (
            f"{say.number(size)} {figure.limits(what, size, _LOOSE_LUG)}"
            for what, size in (
                ("Lug, along", lock.length),
                ("Lug, across", lock.width),
                ("Lug, height", lock.height),
            )
        )
        wording = "lug {} long\n{} wide\n{} high"
        figure.note(edges, say(wording, *sizes), "lug_length", "lug_width", "lug_height")
        return
    is_pin = lock.form == "pin"
    fit = figure.limits("Pin hole", lock.width, limits(lock.width, "H7") if is_pin else _LOOSE_HOLE)
    text = say("Ø{} {}\n{} deep, flat bottom", say.number(lock.width), fit, lock.depth)
    if is_pin:
        text += "\n" + say("the pin stands out {}", lock.height)
    figure.note(edges, text, "pin_diameter", "pin_depth", *["pin_height"] * is_pin)


def _slots(views: HalfViews, slots: Slots) -> None:
    s, along, figure = views.s, views.along, views.at_cut
    assert figure
    crown = s.outside.back.height
    side = views.back if isinstance(slots, OpenSlots) else views.joint
    along.dimension(side, slots.spans[-1], "ring_slot_width")
    _placed(views, slots.places[0], crown, "")
    if len(slots.places) == 2:
        along.centre_line(complex(slots.places[1]), complex(slots.places[1], views.away * crown))
        along.dimension(views.back, (slots.places[0], slots.places[1]), "ring_spacing")
    if isinstance(slots, OpenSlots):
        figure.dimension("right", (0, slots.floor), "slot_floor_height")
    elif isinstance(slots, BridgedSlots) and views.half == "lower":
        figure.dimension("bottom", centred(slots.cut_out_spacing), "cut_out_spacing")
    elif isinstance(slots, BridgedSlots):
        figure.dimension("top", centred(slots.bridge_width))
        figure.dimension("right", (slots.roof, crown), "bridge_thickness")


def _feed(views: HalfViews, feed: Feed) -> None:
    board, s = views.board, views.s
    crown, floor = s.outside.back.height, s.shell.bore / 2 + feed.depth
    _placed(views, feed.place, crown, "oil_hole_position")
    sizes = Named("oil_groove_width", feed.width), Named("oil_groove_depth", feed.depth)
    if isinstance(feed, CrownFeed):
        points = [
            complex(each, floor) for share in (0.5, 0.8) for each in centred(share * feed.length, feed.place)
        ]
        own = Named("oil_hole_diameter", feed.hole), Named("oil_groove_length", feed.length)
        wording = "oil hole Ø{} through, into a groove\n{} long, {} wide, {} deep, round ends"
        board.callout(views.along, points, wording, *own, *sizes)
    else:
        assert views.at_cut
        points = both_sides(s.outside.back.width / 2 - feed.depth - 0.5, feed.depth)
        wording = "oil groove round the back and across\nthe joint, {} wide, {} deep"
        board.callout(views.at_cut, points, wording, *sizes)
