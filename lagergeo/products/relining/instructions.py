"""How old shells are melted out, poured, bored and fitted."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.instructions.using import running_in, running_in_without_film, wear
from lagergeo.products.components.pouring.instructions import pouring_chapter, safety_chapter
from lagergeo.products.relining.sheets.sections import caution_notes
from lagergeo.products.relining.sizes import Sizes


def in_the_shop(board: Board[Sizes]) -> list[Chapter]:
    pouring = pouring_chapter(board, board.sizes.pouring)
    return [_before(board), safety_chapter(board), _melting_out(board), pouring, _boring(board)]


def on_the_shaft(board: Board[Sizes]) -> list[Chapter]:
    first_hours = running_in(board) if board.sizes.slots else running_in_without_film(board)
    return [_fitting(board), first_hours, wear(board, board.sizes.shell, board.sizes.fits)]


def _before(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        *(note.text for note in caution_notes(board)),
        say(
            "Stop the drive, secure it against starting, slacken the belts, and prop the shaft. Mark the "
            "halves, their ends and their shims before you take them out, and photograph the old grooves "
            "and holes."
        ),
        say(
            "Measure the journal at both ends and in the middle, each twice across. If it is scored, or out "
            "of round or tapered by more than {}, have it turned and polished first, and work this out again "
            "for its new size.",
            say.fine(round_down(s.fits.least_clearance / 2, 0.001), at_most=True),
        ),
        say(
            "If the journal is not within {}, shift the bore's limits by as much.",
            f"Ø{say.number(s.shell.bore)} {say.limits(s.shell.bore, s.fits.shaft)}",
        ),
    ]
    return Chapter(say("Before you begin"), steps)


def _melting_out(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Wash the oil off and dry the shells. Stand each half on end in a dry steel tray, and warm it "
            "evenly from the back until the old metal runs out. Keep the flame off that metal, and your face "
            "away from its holes: trapped oil spits."
        ),
        say(
            "Brush the hot bore clean, and clear every anchor. Do not pour the old metal again or mix it "
            "with the new: its alloy is unknown, and lead spoils a tin-base lining."
        ),
        say(
            "Look for cracks, and see that the joint faces still close and the backs lie in their seat. A "
            "cracked shell cannot be relined. The ends must be flat for the dams: file them if they are not."
        ),
        say(
            "Measure again, with the halves together: the tools are made for a raw bore of Ø{} and a length "
            "of {}. If a lip narrows the ends, file the dams' pins to it.",
            *(s.shell.raw_bore, s.shell.outline.length),
        ),
    ]
    return Chapter(say("Melting out"), steps)


def _boring(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    shell, pouring = s.shell, s.pouring
    clamping = say(
        "Clamp the halves together with their shims of {}, and without the separators."
        if s.shims
        else "Clamp the halves together without the separators, but with any shims that they will run with.",
        s.shims,
    )
    steps = [
        clamping
        + " "
        + say(
            "Hold them in their housing, or in a split ring in a four-jaw chuck, no tighter than the lid "
            "will. Set their seat to run true within {} at both ends, with the joint on the axis.",
            say.fine(s.fits.coaxiality, at_most=True),
        ),
        say(
            "The rough bore is about Ø{}. Bore it with a sharp tool, much rake and a fine feed to Ø{} {}, "
            "and let it cool before the last cut. Never use emery: its grit stays in the metal.",
            pouring.mandrel.diameter - pouring.spread,
            *(say.number(shell.bore), say.limits(shell.bore, s.fits.bore)),
        ),
        say(
            "Scrape or mill the oil pockets at the joint, {} deep and {} long, and round their edges into "
            "the bore.",
            *(shell.pockets.depth, shell.pockets.length),
        ),
        say(
            "Clear the putty out of the old holes and slots, and open through the lining those that feed it."
        ),
    ]
    if s.slots:
        steps.append(say("Cut each ring's slot {} wide through the upper lining.", s.slots.width))
    if groove := s.groove:
        wording = "Cut the oil groove along the crown of the upper half, {} long, {} wide and {} deep."
        steps.append(say(wording, groove.length, groove.width, groove.depth))
    return Chapter(say("Boring and finishing"), steps)


def _fitting(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Wash out all chips, and put the shells back as they were marked. The shaft now lies higher than "
            "it did in the worn lining, so align it again with its neighbours."
        ),
        say(
            "Blue the journal thinly and turn it. Scrape the high spots until the marks are spread over the "
            "whole length of the loaded half, and keep clear of the joint."
        ),
        say(
            "Tighten the lid, and measure the clearance with a lead wire: it must be {} to {}. The shaft "
            "must turn freely by hand.",
            *(say.fine(each) for each in (s.fits.least_clearance, s.fits.greatest_clearance)),
        ),
    ]
    if s.slots:
        steps.append(say("See that each oil ring dips into the oil, and turns without touching its slot."))
    return Chapter(say("Fitting"), steps)
