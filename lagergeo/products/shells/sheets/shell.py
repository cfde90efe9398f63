"""The sheet of one shell: its views, its outside, and its running face."""

from lagergeo.engine.drawing.board import Board, Content
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.marks import FITTED, MACHINED, PLAIN, RUNNING, both_sides
from lagergeo.engine.drawing.views.viewpoints import FRONT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.shells.sheets import features
from lagergeo.products.shells.sheets.outside import housing_notes, mark_seat, widths
from lagergeo.products.shells.sheets.views import HalfViews
from lagergeo.products.shells.sizes import Sizes, free_stretches


def shell_sheet(half: str, board: Board[Sizes]) -> Content:
    views = HalfViews(board, half)
    _across(views)
    _along(views)
    features.mark_all(views)
    main = {
        "front": views.outside(FRONT),
        "left": views.side,
        "below" if views.away > 0 else "above": views.face,
    }
    others = [views.along, views.across, *([views.at_cut] if views.at_cut else []), *views.details]
    return Content(main, others, _notes(views), seen_from_below=views.away > 0)


def _across(views: HalfViews) -> None:
    s, figure, back, away = views.s, views.across, views.s.outside.back, views.away
    figure.dimension(
        views.joint,
        centred(s.shell.bore),
        "bore",
        wording="Ø<>",
        fit=("Bore, clamped in the housing", s.fits.bore),
    )
    for name, (width, wording) in widths(s).items():
        fit = ("Back, before scraping", s.fits.shell) if name == "shell_outer_diameter" else None
        figure.dimension(views.joint, centred(width), name, wording=wording, fit=fit)
    if (collar := s.outside.collar) and not collar.is_round:
        figure.dimension("left", (0, away * collar.height))
    if back.is_round:
        return
    figure.dimension(
        "left",
        (0, away * back.height),
        "back_height",
        fit=("Back from the joint, before scraping", s.back_limits),
    )
    if back.chamfer:
        middle = sum(back.corners) / 2
        points, say = both_sides(middle.real, away * middle.imag), views.board.say
        if s.seat_form == "square":
            figure.note(points, say("2× {} × 45°", back.chamfer), "corner_chamfer")
        else:
            limits = figure.limits("Slanting flats of a pair", back.diagonal, s.fits.shell)
            size = f"{say.number(back.diagonal)} {limits}"
            figure.note(points, say("at 45°, and in a pair\n{} apart", size), "seat_diagonal")


def _along(views: HalfViews) -> None:
    s, figure, layout, away = views.s, views.along, views.s.layout, views.away
    crown, bore = away * s.outside.back.height, away * s.shell.bore / 2
    mark_seat(s, figure, (bore, crown))
    figure.dimension(views.joint, layout.ends, "shell_length")
    if layout.collar_count == 2:
        figure.dimension(views.back, layout.seat, "lid_width", fit=("Between the collars", s.end_play))
    else:
        figure.dimension(views.back, layout.seat, "lid_width", wording="(<>)")
    if layout.collars:
        figure.dimension(views.back, layout.collars[-1], "collar_width")
    if layout.seat[0] - layout.ends[0] - layout.collar_width * (layout.collar_count == 1) > 1e-4:
        figure.dimension(views.back, (layout.ends[0], layout.seat[0]), "seat_offset")
    if s.outside.back.is_round:
        figure.dimension("left", (bore, crown), "shell_thickness", wording="(<>)")
    cuts = [*(s.slots.spans if s.slots else ()), *([s.lock.span] if s.lock else ())]
    cuts += [centred(s.feed.width + 2, s.feed.place)] if s.feed else []
    lands = free_stretches(layout.seat, cuts) or [layout.seat]
    places = [start + share * (stop - start) for start, stop in lands for share in (0.2, 0.5, 0.8)]
    figure.finish([complex(each, crown) for each in places], views.back, FITTED)
    ends = [side * share * layout.length for side in (-1, 1) for share in (0.4, 0.45, 0.49)]
    figure.finish([complex(each, bore) for each in ends], views.joint, RUNNING)
    figure.finish([complex(each) for each in ends], views.joint, MACHINED)


def _notes(views: HalfViews) -> list[Note]:
    board, s = views.board, views.s
    coaxial = views.along.within("Bore, coaxial with the outside", s.fits.coaxiality)
    notes = [
        *housing_notes(board),
        board.note(
            "Machine the joint faces first. Then clamp both shells together and turn them as a pair."
            if len(s.halves) == 2
            else "Machine the joint face first. Then clamp the shell to a partner, and turn them as a pair."
        ),
        board.note(
            "The bore is coaxial with the outside within Ø{}. Its limits hold with the shells clamped "
            "in the housing.",
            coaxial,
        ),
        board.note("Round the edges of oil pockets and grooves into the bore. Keep the loaded zone whole."),
    ]
    if grooves := s.shell.dovetails:
        notes.append(
            board.note(
                "Tin the raw bore and its grooves, and line the whole length. Cut all else afterwards."
            )
        )
        if any(len(row) > 1 for row in grooves.rows):
            wording = "Two straight grooves at 45°, {} wide and {} deep, join the ring grooves of each land."
            notes.append(board.note(wording, grooves.key_width, grooves.key_depth))
    if s.layout.necks:
        notes.append(board.note("Beyond a collar the shell is round, Ø{}.", s.outside.neck.width))
    if s.layout.collar_count < 2:
        notes.append(board.note("The width in brackets is that of the old seat."))
    last = "It is machined all over, Ra {} where unmarked. Break sharp edges, but leave inner corners sharp."
    return [*notes, board.note(last, board.say.number(PLAIN))]
