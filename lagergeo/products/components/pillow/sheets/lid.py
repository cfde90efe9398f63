"""The lid's sheet. Heights are measured from its underside, all else about the centre lines."""

from dataclasses import replace

from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.drawing import threads
from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import MACHINED, PLAIN, both_sides, casting_notes, round_hole
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import limits
from lagergeo.products.components.hole_notes import dimension_eyes, tapped
from lagergeo.products.components.pillow.sheets import housing
from lagergeo.products.components.pillow.sizes import Block
from lagergeo.products.components.pillow.sizing import crown_width


def lid_sheet(board: Board[Block]) -> Content:
    s, views = board.sizes.housing, housing.views_of(board, "lid")
    housing.dimension_bolts(board, s.plan, s.lid_bolts.thread, views.plan)
    housing.mark_lid_bolts(s.plan, views.under)
    housing.dimension_seat(board, views, "bottom")
    dimension_eyes(board, s.lid.eyes and replace(s.lid.eyes, seat=0), views.plan)
    _outline(board, views.across)
    _feed(board, views.plan, views.along)
    if s.seat.keys:
        housing.dimension_groove(board, views.along)
    notes = [
        *casting_notes(board, "lid"),
        *housing.seat_notes(board),
        board.note(
            "The shaft's axis lies {} under the lid's underside, and {} under the seats of the nuts.",
            s.joint.underside,
            Named("lid_boss_height", s.lid.boss_height),
        ),
        board.note(
            "The crown is checked as a section {} × {}. No blowholes there.",
            crown_width(s.seat, s.lid.feed),
            Named("lid_height", s.lid.height),
        ),
    ]
    return Content(views.main, [views.across, views.along], notes)


def _outline(board: Board[Block], across: Figure) -> None:
    s = board.sizes.housing
    H, joint = s.centre_height, s.joint
    underside, nuts = H + joint.underside, H + s.lid.boss_height
    for x in centred(s.plan.bolt_spacing):
        across.centre_line(complex(x, underside), complex(x, nuts))
    across.dimension("left", (underside, nuts))
    across.dimension("left", (underside, H + s.lid.feed_top))
    across.dimension("top", centred(2 * s.plan.arch_end))
    rise = s.lid.crown - s.lid.boss_height
    radius = s.plan.arch_radius(rise)
    x = (s.plan.arch_end + s.lid.boss_size[0] / 2) / 2
    on_arch = both_sides(x, nuts + rise - radius + other_side(radius, x))
    board.callout(across, on_arch, "arc, rising {} to the middle", rise)
    beside_hole = (s.plan.length + s.plan.bolt_spacing + s.lid_bolts.thread.hole) / 4
    across.finish(both_sides(beside_hole, nuts), "top", PLAIN)
    across.finish(both_sides(beside_hole, underside), "bottom", PLAIN if joint.spigot_width else MACHINED)
    if width := joint.spigot_width:
        across.dimension("bottom", centred(width), "spigot_width", fit=("Spigot", limits(width, "f7")))
        across.dimension("right", (H + joint.spigot_bottom, underside))
        across.finish(
            both_sides(width / 2, H + (joint.spigot_bottom + joint.underside) / 2)[1:], "left", MACHINED
        )


def _feed(board: Board[Block], plan: Figure, along: Figure) -> None:
    s, say = board.sizes.housing, board.say
    feed, top, (across, length) = s.lid.feed, s.centre_height + s.lid.feed_top, s.lid.boss_size
    threads.end_on(plan, 0, feed.thread.diameter)
    threads.flanks(along, 1j * top, 1j * (top - feed.tapped.useful), feed.thread.diameter)
    if s.lid.eyes:
        board.callout(plan, both_sides(across / 2, length / 8), "boss {} × {}, round ends", across, length)
    else:
        board.callout(plan, round_hole(0, across), "boss Ø{}", across)
    along.finish(both_sides((feed.thread.diameter + across) / 4, top), "top", PLAIN)
    hole, names = say("Ø{} through", feed.hole), [] if s.seat.keys else ["pin_diameter"]
    along.note(
        both_sides(feed.thread.core / 2, top), f"{tapped(board, 1, feed.thread, feed.tapped)}\n{hole}", *names
    )
