"""How the hanger is made and hung."""

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Chapter, Instructions
from lagergeo.products.components.instructions.using import ready, running_in_without_film
from lagergeo.products.components.swivel import instructions as shared
from lagergeo.products.hanger.sizes import Sizes


def instructions(board: Board[Sizes]) -> Instructions:
    say = board.say
    marking = say(
        "Clean out all sand. Hang the frame on a sling through its window, and strike it: it must ring. "
        "Look the bow's inner flange over for cracks and blowholes. Mark it out from the cored holes."
    )
    making = [shared.castings(board, marking), shared.shells(board), _frame(board), _screws(board)]
    wear = shared.wear(board, say("Then set both screws again, with the shaft propped and the belts off."))
    return Instructions(making, [_hanging(board), running_in_without_film(board), wear])


def _frame(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes.frame
    steps = [
        say(
            "Set-up 1, mill. Lay the frame on its side on packing, and clamp it by the legs, never across "
            "the jaw. Face the sole, the pads, and the outer faces of both bosses. Mill the foot slots."
        ),
        say(
            "Set-up 2, boring mill, or the lathe's saddle with a bar between centres. Bore the foot's hole "
            "to Ø{}. Through it, bore both bosses to Ø{}, and cut their thread {} in the same setting. Put a "
            "jack in the jaw, just touching, against chatter.",
            s.bosses.foot_hole,
            s.bosses.thread.core,
            s.bosses.thread.designation,
        ),
    ]
    return Chapter(say("Frame"), steps)


def _screws(board: Board[Sizes]) -> Chapter:
    say, s = board.say, board.sizes
    steps = [
        say(
            "Drill each screw Ø{} through, and mill its hexagon. Turn it to Ø{}, and cut the thread until it "
            "goes into its boss by hand and without shake.",
            s.screw.bore,
            s.screw.thread.diameter,
        ),
        say(
            "In the same setting, turn the cup to a sphere of Ø{}. Blue it to the ball, and lap it until it "
            "bears out to its rim, as the rim takes the side force.",
            s.shells.ball,
        ),
        say("Bore, thread and face the lock nuts in one setting, and mill their notches."),
    ]
    return Chapter(say("Setting screws"), steps)


def _hanging(board: Board[Sizes]) -> Chapter:
    say, s, values = board.say, board.sizes, board.design.values
    steps = [
        ready(board),
        say(
            "Have the ceiling judged by someone who knows it: each bolt pulls with up to {} under the "
            "checked load, and the hanger weighs on it too. Use through bolts with plates on top, and no "
            "wood screws.",
            (round_up(values["foot_bolt_force"]), "N"),
        ),
        say(
            "On the bench, put the upper screw in through the foot's hole, and its nut through the window. "
            "Put the oil pipe into it, and hold it there with a rag. Put in the lower screw, and draw both "
            "back until their rims are level with the bosses. Grease threads and cups."
        ),
        say(
            "Raise the hanger beside the shaft, push its open side over the shaft, and bolt it up loosely. "
            "Where the belts allow, let them pull the shaft towards the bow, and not towards the opening."
        ),
        say(
            "Oil the shells, and close them round the shaft beside the hanger, with the oil hole up. Slide "
            "them along until the ball stands between the screws."
        ),
        say(
            "Raise the lower screw until it takes the shaft off its prop, and level the line with it, by up "
            "to {}. The hanger may shift by {} to each side. Tighten its bolts to {}. On timber, tighten "
            "them again after a week and then yearly, and fix a stop at each end of the foot against a side "
            "pull.",
            s.screw.travel,
            round_down((s.foot.slot_length - s.foot_bolts.thread.diameter) / 2),
            (values["foot_bolt_torque"], "N·m"),
        ),
        say(
            "Close the upper screw on the ball by hand, until the shells have no shake but can still be "
            "tilted. Never use a spanner for that: the screw can break the bow. Hold each screw by its "
            "hexagon, and lock its nut."
        ),
        *shared.finishing(board),
    ]
    return Chapter(say("Mounting"), steps)
