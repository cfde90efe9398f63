"""The order in which a relining is worked out: the old shells, the running face, the tools, the verdict."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.formula import Inputs, proportion, textbook
from lagergeo.engine.calculating.rounding import round_down, round_to
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.standards.materials import material
from lagergeo.products.components import rules
from lagergeo.products.components.duty import Duty, Shafts, check_load, own_housing, rate
from lagergeo.products.components.fits import Fits, choose_fits
from lagergeo.products.components.pouring.sizes import Halves
from lagergeo.products.components.pouring.sizing import size_pouring
from lagergeo.products.components.shell.sizes import (
    OIL_POCKET_DEPTH,
    SHELL_OUTER_DIAMETER,
    SHELL_THICKNESS,
    OilPockets,
    Outline,
    Shell,
)
from lagergeo.products.relining.job import ReliningJob
from lagergeo.products.relining.judging import conclude, strength
from lagergeo.products.relining.old_shell import (
    OldShell,
    assumed_names,
    size_old_shell,
    size_slots,
    unmeasured,
)
from lagergeo.products.relining.sizes import Groove, Sizes
from lagergeo.products.relining.thickness import advice_on_thickness, check_thickness

_GROOVED = 0.25
"""The share of the raw bore that the old anchors are taken to cover."""
_ON_THE_CROWN = 135
"""In degrees from straight down. A load beyond it would bear on a groove in the upper lining."""
_OLD_METAL = replace(material("shell-iron"), name="as found")


def size_relining(sheet: Worksheet, job: ReliningJob, d: float) -> Sizes:
    shafts = own_housing(sheet, job, d)
    old = size_old_shell(sheet, d)
    slots = size_slots(sheet, d, old.length) if job.has_film else None
    cut: Inputs = {"n": (len(slots.planes), ""), "s": slots.width} if slots else {}
    bearing = textbook("l − n·s" if slots else "l", {"l": old.length, **cut})
    bearing_length = sheet.result("bearing_length", "mm", bearing)
    outline = Outline(old.length, old.outer_diameter, old.length, old.outer_diameter, 0, 0)
    pockets = _pockets(sheet, d, old)
    shell = Shell(_OLD_METAL, job.metal("white-metal"), d, old.thickness, outline, old.lining, None, pockets)
    halves = Halves(
        bore=d,
        raw_bore=old.raw_bore,
        length=old.length,
        face=old.outer_diameter,
        reach=round_down(old.outer_diameter / 2, 0.5),
        gap=old.shims,
        anchors=_GROOVED * math.pi * old.raw_bore * old.length * old.dovetail_depth,
    )
    knows_outside = sheet.is_set(SHELL_OUTER_DIAMETER) or sheet.is_set(SHELL_THICKNESS)
    advice = advice_on_thickness(d, old.lining, old.outer_diameter if knows_outside else None)
    sizes = Sizes(
        shell=shell,
        shims=old.shims,
        slots=slots,
        groove=None if slots or abs(job.load_direction or 0) > _ON_THE_CROWN else _groove(shell),
        bearing_length=bearing_length,
        pouring=size_pouring(sheet, halves, job.lining_grade),
        duty=_duty(sheet, job, shafts, bearing_length),
        fits=_fits(sheet, job, shell),
        unmeasured=assumed_names(sheet),
        cautions=(*unmeasured(sheet), *advice),
    )
    check_thickness(sheet, d, old.raw_bore)
    check_load(sheet, job, sizes.duty)
    strength(job, sizes).check(sheet)
    if not sheet.searching:
        conclude(sheet, job, sizes)
    return sizes


def _pockets(sheet: Worksheet, d: float, old: OldShell) -> OilPockets:
    """They are closed at both ends, by a tenth of the length."""
    skin = min(old.lining, rules.line_shaft_lining(d).value)
    depth = sheet.settle(
        OIL_POCKET_DEPTH,
        proportion("0.3·t", {"t": skin}, "it stays well inside the lining t, or what a lining would be"),
        least={"holds no oil": 0.4},
        most={"cuts too deep into the lining": min(0.7 * old.lining, 0.02 * d + 1)},
    )
    return OilPockets(depth, round_to(0.2 * d), round_down(0.8 * old.length))


def _groove(shell: Shell) -> Groove:
    depth = round(round_down(min(shell.pockets.depth, shell.lining / 2), 0.1), 1)
    return Groove(round_to(0.6 * shell.outline.length), round_to(0.06 * shell.bore + 2), depth)


def _duty(sheet: Worksheet, job: ReliningJob, shafts: Shafts, bearing_length: float) -> Duty:
    duty = rate(sheet, job, shafts, bearing_length)
    sheet.results.pop("sizing_load", None)  # No housing is sized for it.
    return duty


def _fits(sheet: Worksheet, job: ReliningJob, shell: Shell) -> Fits:
    fits = choose_fits(sheet, job, shell)
    # The old shells keep the fit that they have in their seat.
    sheet.fits = {"bore": fits.bore, "shaft": fits.shaft}
    # An old seat is not true enough for more, and the bearing is aligned on the shaft afterwards.
    return replace(fits, coaxiality=max(0.02, 2 * fits.coaxiality))
