"""The order in which spare shells are made. The back is bedded before the bore is finished."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.pouring.instructions import pouring_chapter, safety_chapter
from lagergeo.products.shells.sheets.outside import housing_notes
from lagergeo.products.shells.sizes import BackFeed, BridgedSlots, CrownFeed, OpenSlots, Sizes

_STOCK = 1.0
"""Left on each face for finishing, as the halves warp a little when they are parted or lined."""


def in_the_shop(board: Board[Sizes]) -> list[Chapter]:
    pouring = board.sizes.pouring
    return [
        _old_housing(board),
        _roughing(board),
        *([safety_chapter(board), pouring_chapter(board, pouring)] if pouring else []),
        _back(board),
        _bedding(board),
        _boring(board),
        _cutting(board),
    ]


def _old_housing(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        *(note.text for note in housing_notes(board)[:-1]),
        say(
            "Clean housing and cap, and look for cracks with a dye penetrant. Renew bolts that are rusty or "
            "stretched. None of these has been checked by calculation."
        ),
        say(
            "File the burrs off the seat. Bolt the cap on as it will run, and measure the seat at both ends, "
            "level and upright. It should be {} across. If it is more than {} out of true, machine it or "
            "scrape it first, and make the shells for the new size.",
            *(s.outside.back.width, say.fine(2 * s.fits.shell.upper)),
        ),
        say(
            "Measure the shaft first. If it is not within {}, shift the bore's limits by as much.",
            say.limits(s.shell.bore, s.fits.shaft),
        ),
        say(
            "The joint is drawn through the axis. If the bearing runs with shims between the shells, take "
            "half their thickness off each joint face, and keep them in the joint for all that follows."
        ),
    ]
    if len(s.halves) == 1:
        steps.append(
            say(
                "Measure the old half that stays. Where it is worn, the clearance will be greater than "
                "drawn, and the new half may bring the shaft back to another height."
            )
        )
    return Chapter(say("The old housing"), steps)


def _roughing(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    blanks = say(
        "Start from two castings of {}, or from bar or plate of the same metal. See that every face will "
        "clean up.",
        s.shell.metal.grade,
    )
    if len(s.halves) == 1:
        blanks += " " + say("The second is only a partner, with which the new shell is turned and bored.")
    steps = [
        blanks,
        say("Set-up 1, mill. Machine the joint faces of both shells flat."),
        say(
            "Set-up 2, lathe. Sweat the halves together with soft solder, and clamp them as well. Hold them "
            "in a four-jaw chuck with the joint on the axis, and face both ends to a length of {}.",
            s.layout.length,
        ),
    ]
    if grooves := s.shell.dovetails:
        steps.append(
            say(
                "Bore to Ø{} with a coarse feed. Cut the ring grooves {} deep, and undercut their flanks "
                "with a tool ground to 60°.",
                *(s.shell.raw_bore, grooves.depth),
            )
        )
    else:
        steps.append(say("Rough the bore to Ø{}.", round_down(s.shell.bore - 2 * _STOCK)))
    steps.append(
        say(
            "Rough the outside as the chapter on the back describes, but leave {} on every face. Then warm "
            "the halves until they part, and wipe the solder off.",
            _STOCK,
        )
    )
    if grooves and any(len(row) > 1 for row in grooves.rows):
        wording = "Tilt each half by 45° on the mill, and cut the straight grooves with a slot drill of Ø{}."
        steps.append(say(wording, grooves.key_width))
    return Chapter(say("Shells: roughing"), steps)


def _back(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    back, collar, lug = s.outside.back, s.outside.collar, s.blank.lug
    size = say.number(back.width), say.limits(back.width, s.fits.shell)
    steps = [
        say(
            "Scrape the joint faces clean and flat. Hold the pair on an arbor that fills its rough bore, "
            "between two nuts and cupped washers, with the joint on the axis. Keep a clamp round it wherever "
            "the tool is not at work."
        )
    ]
    if back.is_round:
        steps.append(say("Set-up 3, lathe, between centres. Turn the back to Ø{} {}.", *size))
    else:
        steps.append(
            say(
                "Set-up 3, mill, with the arbor in a dividing head and the joint level. Mill the sides to "
                "{} {} across, evenly about the axis, and each flat back to {} from the joint.",
                *(*size, f"{say.number(back.height)} {say.limits(back.height, s.back_limits)}"),
            )
        )
    if s.seat_form == "octagonal":
        diagonal = say.number(back.diagonal), say.limits(back.diagonal, s.fits.shell)
        steps.append(say("Index by 45°, and mill the four slanting flats to {} {} across.", *diagonal))
    elif back.chamfer:
        steps.append(say("Index by 45°, and chamfer the four corners by {}.", back.chamfer))
    if lug:
        steps.append(
            say(
                "Leave a band standing where the lug is. Mill and file it away down to the back, but for the "
                "lug, which is to have play in its recess of {} × {} and {} deep.",
                *(lug.length, lug.width, lug.height),
            )
        )
    if collar:
        wording = (
            "Turn each collar to Ø{}, and {} wide."
            if collar.is_round
            else "Mill each collar to {} across, and {} wide."
        )
        steps.append(say(wording, collar.width, s.layout.collar_width))
    if s.layout.collar_count == 2:
        width = s.layout.seat_width
        wording = (
            "Face the collars' inner sides until they are {} {} apart. Over any flats, finish them on the "
            "mill. Try them on the housing."
        )
        steps.append(say(wording, say.number(width), say.limits(width, s.end_play)))
    if s.layout.necks:
        steps.append(say("Turn what stands out beyond a collar to Ø{}.", s.outside.neck.width))
    return Chapter(say("The back"), steps)


def _bedding(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Blue the old seat thinly, and press each new shell into it with a block of wood. Scrape or file "
            "the marks off the shell, and not off the housing. Go on until it marks evenly over about three "
            "quarters of its back, above all under the load, and does not rock."
        ),
        say(
            "The cap must pinch the pair by about {}. Try it with a lead wire on the upper shell, and with "
            "another under the cap if that meets the base. If the pinch is more, ease the back. If it is "
            "less, lay foil on the upper shell, or take metal off the cap's joint.",
            say.fine(s.fits.shell.lower),
        ),
        say("Stamp the shells and the housing on one side, so that they always go back the same way round."),
    ]
    return Chapter(say("Bedding the back"), steps)


def _boring(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Set-up 4, boring mill, lathe's saddle or faceplate. Bolt the pair into the old housing, and set "
            "that true to its seat. If the housing cannot be moved, clamp the pair by its back in a split "
            "fixture that runs true."
        ),
        say("Bore right through to Ø{} {}.", say.number(s.shell.bore), say.limits(s.shell.bore, s.fits.bore)),
    ]
    return Chapter(say("Boring"), steps)


def _cutting(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        say(
            "Scrape or mill the oil pockets at the joint, {} deep and {} long, and round their edges into "
            "the bore.",
            *(s.shell.pockets.depth, s.shell.pockets.length),
        ),
        *_slots(board),
    ]
    if (lock := s.lock) and lock.depth:
        wording = (
            "Mark the place of the pin's hole off the old housing, and compare it with the sheet. Sink it "
            "{} deep with a slot drill."
        )
        steps.append(say(wording, lock.depth))
        if lock.height:
            steps.append(
                say(
                    "Set the pin with retaining compound, to stand out {}. It must not touch the bottom of "
                    "its hole in the housing.",
                    lock.height,
                )
            )
    if isinstance(feed := s.feed, CrownFeed):
        wording = (
            "Drill the oil hole Ø{} in line with that of the cap. Mill its groove in the upper shell with a "
            "slot drill of Ø{}, {} long and {} deep, and round the edges."
        )
        steps.append(say(wording, feed.hole, feed.width, feed.length, feed.depth))
    elif isinstance(feed, BackFeed):
        wording = (
            "The upper shell carries load, so drill no hole through it. Under the cap's oil hole, mill a "
            "groove {} wide and {} deep round its back, and across both joint faces into the pockets."
        )
        steps.append(say(wording, feed.width, feed.depth))
    return Chapter(say("Shells: finishing"), steps)


def _slots(board: Board[Sizes]) -> list[str]:
    s, say, slots = board.sizes, board.say, board.sizes.slots
    steps = []
    if isinstance(slots, OpenSlots) and "upper" in s.halves:
        wording = (
            "Clamp the upper shell on its joint. Mill each ring slot {} wide across its crown, down to {} "
            "from the joint. Handle it gently then, as only two strips hold it together."
        )
        steps.append(say(wording, slots.width, slots.floor))
    if isinstance(slots, BridgedSlots) and "upper" in s.halves:
        wording = (
            "Clamp the upper shell with its joint up. Mill each ring slot {} wide: through at both sides, "
            "and to {} from the joint under the bridge, which is {} wide."
        )
        steps.append(say(wording, slots.width, slots.roof, slots.bridge_width))
    if isinstance(slots, BridgedSlots) and "lower" in s.halves:
        wording = "Mill the cut-outs {} wide through both sides of the lower shell, leaving {} between them."
        steps.append(say(wording, slots.width, slots.cut_out_spacing))
    return steps
