"""The order in which the parts are machined."""

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter
from lagergeo.products.components.instructions import making
from lagergeo.products.ring_oiled.sizes import Sizes


def in_the_shop(board: Board[Sizes]) -> list[Chapter]:
    s = board.sizes
    return [
        making.castings(board),
        _base(board),
        _lid(board),
        _boring(board),
        making.shell_blanks(board, s.shell, s.fits),
        *making.lining_chapters(board, s.shell),
        _shells(board),
        _small_parts(board),
        *making.support_chapters(board, s.support),
    ]


def _base(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    seats, bolt, joint = s.base.seats, s.lid_bolts.thread, s.body.joint
    steps = [
        say("Set-up 1, mill, sole up. Machine the sole flat."),
        say(
            "Set-up 2, mill, on the sole. Machine the joint to {} {} over the sole, and leave the shoulders "
            "{} high and {} apart. Face the pads to {}, and mill the foot slots. Keep the radius of {} in "
            "the pads' corner: it lies under the flange, so use a necked ball cutter or a file.",
            *(say.number(s.centre_height), say.limits(s.centre_height, s.fits.centre_height)),
            *(joint.spigot_depth, joint.spigot_width, s.foot.pad_top, s.foot.fillet),
        ),
    ]
    if seats.form == "stud":
        wording = (
            "In the same set-up, centre-drill the studs' holes where the sheet has them; the ledges stay as "
            "cast. Drill Ø{} with a long drill and a depth stop: its point must stay {} over the sole, as "
            "oil lies over these holes. Tap {} to {} deep with a bottoming tap, guided from the spindle so "
            "that the studs stand square."
        )
        hole = seats.stud_hole
        steps.append(
            say(
                wording, hole.drill, round_down(seats.height - hole.total, 0.1), bolt.designation, hole.useful
            )
        )
    elif seats.form == "through":
        steps.append(
            say(
                "In the same set-up, drill the bolt holes Ø{}. Turn the base over, and mill the pockets "
                "until the bolts' heads go in.",
                bolt.hole,
            )
        )
    else:
        steps.append(
            say(
                "Try the T-head bolts in their cored slots, and ease those with a grinder until they slide "
                "in."
            )
        )
    if s.body.dowels:
        steps.append(
            say(
                "Still in that set-up, drill and ream the dowel holes, so that they lie square to the "
                "shoulders."
            )
        )
    if s.base.eyes:
        steps.append(
            say("Drill and tap the two holes {} for the eyebolts.", s.base.eyes.bolt.thread.designation)
        )
    steps.append(
        say(
            "Set-up 3, on an angle plate. Face the bosses. Drill and tap {} for both plugs, and from behind "
            "{} for the sight glass. Stop each drill as it enters the sump.",
            *(s.base.plug.thread.designation, s.base.glass.thread.designation),
        )
    )
    return Chapter(say("Base"), steps)


def _lid(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    joint = s.body.joint
    steps = [
        say(
            "Set-up 1, mill, joint up. Machine the joint, and cut the steps {} deep so that the spigot is a "
            "push fit in the base. The lid must stand on the joint, with a gap of {} over the shoulders.",
            *(joint.spigot_depth + joint.gap, joint.gap),
        ),
        *([say("In the same set-up, mill the two slots for the dowels.")] if s.body.dowels else []),
        say(
            "Set-up 2, mill, on the joint. Face the bosses to {} and the window's rim to {}. Mill the "
            "window's mouth to {} × {}, if it is cast smaller.",
            *(s.lid.boss_height, s.lid.window_top, s.lid.window.length, s.lid.window.width),
        ),
        say(
            "Drill the bolt holes Ø{} from the bosses, with a light feed at the end, where they may break "
            "into the ring chamber.",
            s.lid_bolts.thread.hole,
        ),
    ]
    if eyes := s.lid.eyes:
        wording = "Face the eyebolts' bosses to {}, and drill and tap them {}."
        steps.append(say(wording, eyes.seat, eyes.bolt.thread.designation))
    return Chapter(say("Lid"), steps)


def _boring(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    body, torque = s.body, (board.design.values["lid_bolt_torque"], "N·m")
    located = (
        "Press in the dowels."
        if body.dowels
        else "There is no room for dowels: clamp a stop to the base for the lid's end."
    )
    steps = [
        say(located)
        + " "
        + say("Fit the lid bolts, bolt the lid on with {}, and mark both as a pair.", torque),
        say(
            "One set-up, on a boring mill or a lathe's saddle, clamped on the sole with the axis in the "
            "joint. Drill and bore both shaft openings to Ø{}.",
            s.shaft_opening,
        ),
        say(
            "Pass a line bar of about Ø{} through both openings, and support it at both ends. Its tools do "
            "not pass the openings, so lift the lid to fit them, to set them and to measure; the base and "
            "the bar stay.",
            round_down(0.8 * s.shaft_opening, 5 if s.shaft_opening > 30 else 1),
        ),
        say(
            "Bore the seat to Ø{} {}. Measure it with slip gauges between the bar and the seat. Take the "
            "last cut over its whole width without lifting the lid.",
            *(say.number(body.seat_diameter), say.limits(body.seat_diameter, s.fits.seat)),
        ),
        say(
            "With a flat cutter set to Ø{}, feed along the axis into each end of the seat, until it is {} "
            "wide, evenly about the base's middle. Break the seat's edges by 0.3 mm.",
            *(body.facing_diameter, body.seat_width),
        ),
        say("Turn the lid over on the mill, and sink the hole for the shell's pin with a slot drill."),
        say(
            "Wash both, and fit the plugs and the sight glass with their seals. Leave the base filled with "
            "paraffin overnight to show leaks. Then degrease it, and paint its raw inside."
        ),
    ]
    return Chapter(say("Boring the housing"), steps)


def _shells(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    steps = [
        *making.finishing_shells(board, s.shell, s.fits),
        say(
            "Set-up 5, mill, upper shell with its joint up. Cut each ring slot {} wide with an end mill: "
            "through at both sides, to {} from the joint under the bridge, and only to {} at the two noses.",
            *(s.ring.slot_width, s.bridge.roof_height, s.bridge.nose_height),
        ),
        say(
            "Turn it over, bore the pin's hole {} deep with a flat bottom, and set the pin with retaining "
            "compound.",
            s.pin_depth,
        ),
        say(
            "Set-up 6, mill, lower shell with its joint up. Mill the cut-outs through, leaving {} between "
            "them. Drill the two slits in a row of holes, and file them out.",
            2 * s.ring.cut_out_x,
        ),
    ]
    return Chapter(say("Shells: finishing"), steps)


def _small_parts(board: Board[Sizes]) -> Chapter:
    s, say = board.sizes, board.say
    ring = s.ring
    steps = [
        say(
            "Rough out two rings from tube or plate, and cut a half with its laps from each. Mill the laps "
            "on a rotary table, clamp the halves together, and drill and tap them for the screws M{}.",
            say.number(ring.screw.diameter),
        ),
        say(
            "Screw them together, and turn the ring to Ø{} inside, {} thick and {} wide. Sink the heads "
            "below its outside, file the ends flush, and mark each joint.",
            *(ring.hanging.diameter, ring.hanging.thickness, ring.width),
        ),
        say("Mill the cover from bar, and turn its knob in a four-jaw chuck."),
    ]
    return Chapter(say("Oil ring and cover"), steps)
