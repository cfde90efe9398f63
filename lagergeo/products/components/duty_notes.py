"""The notes of an assembly sheet that say what the bearing carries, and what that depends on."""

from typing import Any

from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.quantities.display import AtMost
from lagergeo.products.components.fits import RunningFit
from lagergeo.products.components.foot.sizes import FootJob
from lagergeo.products.components.lubrication import LubricatedJob

_RING_OIL, _DRIP_OIL = 68, 150
"""The first suits most line shafts. Oil that is dripped must cling, and so is thicker."""


def oil_grade(design: Design) -> float:
    """The one that was checked. Without a speed it is the user's, or the usual one."""
    usual = _RING_OIL if design.job.has_film else _DRIP_OIL
    return design.values.get("oil_grade") or getattr(design.job, "oil", None) or usual


def duty_notes(board: Board[Any]) -> list[Note]:
    design, say, values = board.design, board.say, board.design.values
    job = design.job
    assert design.scope
    carries = [say.phrase(verdict.permissible(design, lambda name: say.label(name, job.product)))]
    if (job.load_direction or 0) % 180:
        carries.append(say("The angle counts towards the right in the front view."))
    repeats = not job.speed and design.scope.load == values[verdict.PERMISSIBLE_LOAD]
    checked = [] if repeats else [say.phrase(verdict.checked_for(design.scope))]
    if not job.has_film:
        checked.append(
            say("The shaft does not float, as this lubrication gives no full film. The bearing will wear.")
        )
    elif job.speed and design.checks["film_thickness"].waived:
        checked.append(
            say(
                "Use ISO VG {}. The shaft does not float; the shell will wear.",
                say.number(values["oil_grade"]),
            )
        )
    elif "least_speed" in values:
        speeds = (say.number(values[each]) for each in ("oil_grade", "least_speed", "greatest_speed"))
        checked.append(say("With ISO VG {} this load floats and stays cool from {} to {} rpm.", *speeds))
    if values.get(verdict.PERMISSIBLE_OIL, 0) != values.get("oil_grade", 0):
        needed = say.number(values[verdict.PERMISSIBLE_OIL]), (values[verdict.PERMISSIBLE_LOAD], "N")
        checked.append(say("A greater load needs a thicker oil: ISO VG {} for the permissible {}.", *needed))
    slope = values["permissible_slope"]
    per_metre = say.number(round_down(1000 * slope, 0.01))
    notes = [
        " ".join(carries),
        " ".join(checked),
        say(
            "Permissible slope of the shaft: {} ({} mm in 1 m).",
            (AtMost(slope), "rad"),
            per_metre,
        ),
    ]
    return [Note(each) for each in (*notes, _holding_the_foot(board)) if each]


def fit_note(board: Board[Any], bore: float, fit: RunningFit) -> Note:
    say = board.say
    sizes = (
        say.limits(bore, fit.bore),
        say.limits(bore, fit.shaft),
        say.fine(fit.least),
        say.fine(fit.greatest),
    )
    return board.note("Bore {}, shaft {}: clearance {} to {}.", *sizes)


def lubricant_note(board: Board[Any]) -> Note:
    """For grease or drip oil."""
    job = board.design.job
    if isinstance(job, LubricatedJob) and job.lubricant == "grease":
        return board.note("Lubricate with a lithium grease of NLGI class 2.")
    return board.note("Fill the oiler with ISO VG {}.", board.say.number(oil_grade(board.design)))


def _holding_the_foot(board: Board[Any]) -> str:
    design, say = board.design, board.say
    if not isinstance(design.job, FootJob):
        return ""
    torque = design.values["foot_bolt_torque"], "N·m"
    if "foot_sliding" in design.checks:
        return say("Friction holds the foot against the side force: tighten its bolts to {}.", torque)
    held = say("Stops or wedges must hold the foot against the side force.")
    return say("Tighten the foot bolts to {}.", torque) + f" {held}" * design.job.wedged
