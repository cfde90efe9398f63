"""The fits of the bore on the shaft, and of the shells in their seat."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Source, proportion
from lagergeo.engine.calculating.rounding import SLACK, round_down
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.doubts import doubt
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import Option, amount, option
from lagergeo.engine.standards.fits import RUNNING_FIT, Limits, limits
from lagergeo.errors import InputError
from lagergeo.products.components.lubrication import LubricatedJob
from lagergeo.products.components.shell.sizes import Outline, Shell

_BORE_GRADES = ("F8", "E8", "D8")
_LEAST_RELATIVE_CLEARANCE = 0.0008
_CLASSES = re.compile(r"[Øø⌀]?[0-9.,]*([A-Za-z][0-9]+)[-/]?([A-Za-z][0-9]+)?")
_DINGLER = Source("rule", "Dinglers Polytechnisches Journal, volume 345")


def _read_fit(name: str, typed: object) -> str:
    """The capital letter is the bore and the small one the shaft. Of two alike, the bore comes first.

    >>> [_read_fit("fit", each) for each in ("f7/H7", "f7", "E8", "h9", "H7 f7")]
    ['H7/f7', 'H7/f7', 'E8/h8', 'h9', 'H7/f7']
    """
    first, second = (
        classes.groups("") if (classes := _CLASSES.fullmatch(str(typed)[:40].replace(" ", ""))) else ("", "")
    )
    if first.islower() and not second.islower():
        first, second = second, first
    bore, shaft = first.upper(), second.lower() or "h8"
    if not bore and RUNNING_FIT.fullmatch(f"H8/{shaft}") and second[:1] == "h":
        return shaft  # The bore is chosen, as it is for h8.
    fit = f"{bore or 'H' + shaft[1:]}/{shaft}"
    if not _runs(fit):
        raise InputError(
            f"{name} {quoted(typed)} is not a running fit: give the bore (D to H) and the shaft (d to h) "
            "in grades 5 to 11 so that they leave a clearance, such as E8/h8 or H7/f7"
        )
    if not bore:
        other = f"{shaft.upper()}/h8"
    else:
        other = f"{shaft.upper()}/{bore.lower()}" if second and first.islower() == second.islower() else fit
    if other != fit and _runs(other):
        doubt(
            name, f"{name} {quoted(typed)} is read as bore and shaft {fit}; if you mean {other}, write that"
        )
    return fit


def _runs(fit: str) -> bool:
    return bool(RUNNING_FIT.fullmatch(fit)) and not (fit[0] == "H" and "/h" in fit)


@dataclass(frozen=True, kw_only=True)
class FittedJob(Job):
    fit: str | None = option(
        Option(
            "Passung",
            "ISO 286 classes of bore (D to H) and shaft (d to h) in grades 5 to 11",
            "BORE/SHAFT",
            _read_fit,
            "E8/h8",
            usual="chosen for a shaft of h8",
        )
    )
    clearance: float | None = amount(
        "Lagerspiel",
        "Least clearance on the diameter, measured or wanted, in place of a fit",
        LENGTH,
        0.01,
        2,
        "3 thou",
        also=("Spiel", "running clearance"),
        instead_of="fit",
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.clearance and "/" in (self.fit or ""):
            raise InputError(f"clearance takes the place of the fit {self.fit}: give only one of them")


@dataclass(frozen=True)
class Fits:
    bore: Limits
    shaft: Limits
    seat: Limits
    shell: Limits
    least_clearance: float
    greatest_clearance: float
    parallelism: float
    """Of the seat against the sole."""
    coaxiality: float
    """Of the bore against the shells' outside."""
    centre_height: Limits

    @property
    def running(self) -> "RunningFit":
        return RunningFit(self.bore, self.shaft, self.least_clearance, self.greatest_clearance)


def permissible_slope(clearance: float, length: float) -> Formula:
    """Of the shaft against a rigid shell.

    >>> permissible_slope(0.05, 200).value, permissible_slope(0.2, 100).value
    (0.00025, 0.001)
    """
    reason = "beyond the least clearance s the shaft binds; 0.001 is the customary limit"
    return _DINGLER("min(s/l, 0.001)", {"s": clearance, "l": length}, reason)


TIGHT = "max(0.0005·d, 0.01 + 0.00008·d)"
"""The least clearance with which a bearing runs."""
WORN = "0.004·d + 0.1"
"""The clearance at which a bearing is worn out: about three times a new one's."""


def worn_clearance(shaft: float) -> float:
    return proportion(WORN, {"d": shaft}).value


class RunningFit(NamedTuple):
    bore: Limits
    shaft: Limits
    least: float
    greatest: float


def running_fit(sheet: Worksheet, job: FittedJob, d: float, length: float) -> RunningFit:
    """Line shafting is bought to size at h8, so the bore makes the clearance. Grease needs twice as much."""
    greased = isinstance(job, LubricatedJob) and job.lubricant == "grease"
    wanted = _LEAST_RELATIVE_CLEARANCE * (1 + greased) * d
    bore_class, _, shaft_class = (job.fit or "h8").rpartition("/")
    shaft = limits(d, shaft_class)
    if job.clearance:
        bore = _bore_with(sheet, d, job.clearance)
    else:
        choices = [limits(d, grade) for grade in ([bore_class] if bore_class else _BORE_GRADES)]
        bore = next((each for each in choices if each.lower >= wanted - 1e-9), choices[-1])
    table = Source("table", f"ISO 286 {bore.grade or 'IT7'}/{shaft.grade}")
    deviations = {"EI": bore.lower, "es": shaft.upper, "ES": bore.upper, "ei": shaft.lower}
    least = sheet.result("least_clearance", "mm", table("EI − es", deviations))
    greatest = sheet.result("greatest_clearance", "mm", table("ES − ei", deviations))
    sheet.result("permissible_slope", "rad", permissible_slope(least, length))
    sheet.fits |= {"bore": bore, "shaft": shaft}
    return RunningFit(bore, shaft, least, greatest)


def _bore_with(sheet: Worksheet, d: float, clearance: float) -> Limits:
    """It has no class, but the tolerance of grade 7."""
    tight, worn = (proportion(each, {"d": d}).value for each in (TIGHT, WORN))
    if not tight <= clearance < worn:
        sheet.warn(
            "A clearance of {} is unusual here: under {} a bearing may seize, and at {} it is worn out.",
            *((each, "mm") for each in (clearance, tight, worn)),
        )
    return Limits("", clearance, round(clearance + limits(d, "H7").upper, 9))


def choose_fits(sheet: Worksheet, job: FittedJob, shell: Shell) -> Fits:
    return seated(sheet, running_fit(sheet, job, shell.bore, shell.outline.length), shell.bore, shell.outline)


def seated(sheet: Worksheet, fit: RunningFit, d: float, outline: Outline) -> Fits:
    """With the fit of shells in their seat."""
    seat, outside = limits(outline.diameter, "H7"), limits(outline.diameter, "k6")
    sheet.fits |= {"seat": seat, "shell": outside}
    # Over the shell's length, the seat's slope takes 0.4 of the least clearance and the bore's 0.25.
    level, coaxial = parallelism(fit, outline.length, outline.seat_width), _tolerance(fit.least / 4)
    return Fits(fit.bore, fit.shaft, seat, outside, fit.least, fit.greatest, level, coaxial, height_limits(d))


def parallelism(fit: RunningFit, length: float, seat_width: float) -> float:
    return _tolerance(0.4 * fit.least / length * seat_width)


def height_limits(d: float) -> Limits:
    """Of the centre height. A thin shim makes up for no less."""
    most = 0.05 if d <= 140 else 0.1
    return Limits("", -most, most)


def _tolerance(most: float) -> float:
    """Rounded down to a figure that a shop would be given."""
    return round(max(0.001, round_down(most, 0.005 if most >= 0.005 - SLACK else 0.001)), 3)
