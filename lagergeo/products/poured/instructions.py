"""How the poured block is made and fitted."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter, Instructions
from lagergeo.products.components.instructions.making import support_chapters
from lagergeo.products.components.pillow import instructions as shared
from lagergeo.products.components.pouring.instructions import pouring_chapter, safety_chapter
from lagergeo.products.poured.sizes import Sizes


def instructions(board: Board[Sizes]) -> Instructions:
    say, s = board.say, board.sizes
    making = [
        shared.castings(board),
        _housing(board),
        safety_chapter(board),
        pouring_chapter(board, s.pouring),
        _boring(board),
        *support_chapters(board, s.support),
    ]
    closing = say(
        "Oil the linings. Lay on both packs of shims and the lid, with the punch marks together. Press the "
        "lid down on the shaft so that it finds its place, and do up the nuts lightly."
    )
    renewing = say(
        "When all shims are out, or the lining cracks or wipes, melt it out and pour it again with the same "
        "tools."
    )
    return Instructions(making, shared.on_the_shaft(board, closing, renewing))


def _housing(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes.housing
    keys = s.seat.keys
    assert keys
    steps = [
        shared.sole_and_holes(board, board.sizes.housing.lid_bolts.thread),
        say(
            "Set-up 2, mill. Stand the base on its sole. Face the pads, and the joint to {} over the sole.",
            s.centre_height + s.joint.top,
        ),
        say("Set-up 3, mill. Face the lid's joint, and drill its bolt holes."),
        shared.lid_top(board),
        say(
            "Set-up 4, lathe or boring mill. Bolt the lid on over scrap packing as thick as the shims, and "
            "punch both on one side. Clamp the sole to an angle plate. Bore straight through to Ø{} with a "
            "coarse feed. Face both ends, and cut any counterbores.",
            s.seat.diameter,
        ),
        say(
            "Take the lid off. Tilt each half by 45° on the mill, and sink the key holes {} deep with a slot "
            "drill of Ø{}.",
            keys.depth,
            keys.diameter,
        ),
    ]
    return Chapter(say("Base and lid"), steps)


def _boring(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes
    steps = [
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(s.bore, s.fit.shaft),
        ),
        say(
            "Set-up 5, lathe or boring mill. Bolt the lid on over its shims, to the torque that it has in "
            "use. Clamp the sole to the angle plate, with the axis {} over it. Bore to Ø{} {} with a keen "
            "tool.",
            s.housing.centre_height,
            say.number(s.bore),
            say.limits(s.bore, s.fit.bore),
        ),
        say(
            "Clear the oil hole through the lining, cut the groove, and round its edges. Ease the bore's "
            "edges at the joint with a scraper, but not at its ends."
        ),
    ]
    return Chapter(say("Boring"), steps)
