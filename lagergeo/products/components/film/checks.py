"""Does the shaft float, and does the oil stay cool? Worked out at both limits of the fit."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.calculating.film.balance import HOTTEST, Journal, Overheats, Sinks, State
from lagergeo.engine.calculating.film.curves import curve_of
from lagergeo.engine.calculating.film.journal import Land
from lagergeo.engine.calculating.formula import (
    Formula,
    Inputs,
    Source,
    geometry,
    given,
    mechanics,
    proportion,
    textbook,
)
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.standards.oils import Oil, oils
from lagergeo.errors import NoSolution
from lagergeo.products.components.film.options import AIR, AMBIENT, FilmJob
from lagergeo.products.components.fits import Fits

NEAR_JOINT = 45
"""A load within this many degrees of the joint presses on both shells."""
HOTTEST_OIL = 70.0
"""In °C, as on the period's test rigs."""
FITS = {"tight": "least_clearance", "loose": "greatest_clearance"}
_FAULTS: Mapping[type, str] = {
    Sinks: "No solution with a clearance of {} mm: the shaft does not float.",
    Overheats: "No solution with a clearance of {} mm: the oil gets hotter than {} °C.",
    NoSolution: "No solution with a clearance of {} mm: the film finds no steady position.",
}
_TRUMPLER = Source("rule", "Trumpler")
_REYNOLDS = Source("rule", "the Reynolds equation")
_OIL_DATA = Source("rule", "the table of oils")


class Face(NamedTuple):
    lands: tuple[Land, ...]
    length: float
    """In mm, of the loaded shell's lands together."""


@dataclass(frozen=True)
class Running:
    """A bearing as its oil film sees it."""

    job: FilmJob
    bore: float
    length: float
    fits: Fits
    faces: list[Face]
    """Under the job's load: one, or one for each sense of rotation."""
    surface: Formula
    """Of the housing, in m²."""
    load: float

    def clearance(self, fit: str) -> float:
        return self.fits.least_clearance if fit == "tight" else self.fits.greatest_clearance


class Case(NamedTuple):
    """One limit of the fit, in the sense of rotation that gives the thinner film."""

    face: Face
    journal: Journal
    state: State

    @property
    def film(self) -> float:
        return self.journal.clearance * (1 - self.state.point.eccentricity)


def near_joint(direction: float) -> bool:
    return abs(direction - 90) < NEAR_JOINT


def least_film(diameter: float) -> Formula:
    """
    >>> round(least_film(50).value, 9)
    0.007
    """
    return _TRUMPLER("0.005 + 0.00004·d", {"d": diameter})


def journals(running: Running, oil: Oil, fit: str) -> list[tuple[Face, Journal]]:
    """One for each sense of rotation that differs."""
    job, clearance = running.job, running.clearance(fit) / 2
    cooling = AIR[job.air or "still"] * running.surface.value
    ambient = AMBIENT if job.ambient is None else job.ambient
    return [
        (
            face,
            Journal(
                curve_of(face.lands),
                running.bore,
                clearance,
                face.length,
                running.length,
                running.load,
                cooling,
                ambient,
                oil.viscosity,
            ),
        )
        for face in running.faces
    ]


def case(running: Running, oil: Oil, fit: str, speed: float) -> Case:
    """Raises `NoSolution`."""
    found = [Case(face, journal, journal.running_at(speed)) for face, journal in journals(running, oil, fit)]
    return min(found, key=lambda each: each.film)


def check_film(sheet: Ledger, running: Running) -> None:
    job = running.job
    assert job.speed
    sheet.result(
        "sliding_speed", "m/s", geometry("π·d·n/60000", {"d": running.bore, "n": (job.speed, "rpm")})
    )
    sheet.result("housing_surface", "m²", running.surface)
    if not job.load:
        sheet.remark("No load is given, so film and heat are worked out for the rated load.")
    if near_joint(job.load_direction or 0):
        sheet.warn("The load is aimed near the joint, where oil pockets break the film: turn the bearing.")

    oil, outcomes = (
        (oils()[job.oil], _outcomes(running, oils()[job.oil])) if job.oil else _recommended(running)
    )
    best = proportion.found(oil.grade, "the grade with the most margin in film and temperature")
    sheet.result("oil_grade", "", given(oil.grade) if job.oil else best)
    if not job.oil and any(isinstance(each, Case) for each in outcomes.values()):
        sheet.remark("No oil is named. ISO VG {} suits best, and is used.", oil.grade)
    both: dict[str, tuple[float, str]] = {}
    for index, (fit, outcome) in zip("₁₂", outcomes.items(), strict=True):
        if isinstance(outcome, Case):
            _record(sheet, running, fit, outcome)
            both |= {f"h{index}": (outcome.film, "mm"), f"T{index}": (outcome.state.temperature, "°C")}
        else:
            sheet.warn(_FAULTS[type(outcome)], running.clearance(fit), HOTTEST)
    limit = least_film(running.bore)
    if all(isinstance(each, Case) for each in outcomes.values()):
        thinnest, hottest = _TRUMPLER("min(h₁, h₂)", both), textbook("max(T₁, T₂)", both)
    else:
        film, temperature = _worst(outcomes)
        thinnest, hottest = _TRUMPLER.found(film, "no solution"), textbook.found(temperature, "no solution")
    sheet.check("film_thickness", "mm", thinnest, limit, at_least=True)
    sheet.check("oil_temperature", "°C", hottest, HOTTEST_OIL)
    _add_speed_range(sheet, running, oil)
    sheet.remark("The results assume a full film. An oil ring may deliver less than the oil demand.")


def _outcomes(running: Running, oil: Oil) -> dict[str, Case | NoSolution]:
    assert running.job.speed
    outcomes: dict[str, Case | NoSolution] = {}
    for fit in FITS:
        try:
            outcomes[fit] = case(running, oil, fit, running.job.speed)
        except NoSolution as fault:
            outcomes[fit] = fault
    return outcomes


def _worst(outcomes: Mapping[str, Case | NoSolution]) -> tuple[float, float]:
    """The thinnest film and the hottest oil. Without a solution there is no film, and no known heat."""
    cases = [each for each in outcomes.values() if isinstance(each, Case)]
    if len(cases) < len(outcomes):
        return 0.0, math.inf
    return min(each.film for each in cases), max(each.state.temperature for each in cases)


def _recommended(running: Running) -> tuple[Oil, dict[str, Case | NoSolution]]:
    """A thicker oil gives a thicker film and more heat. Look for the grade at which their margins cross."""
    grades = list(oils().values())
    tried: list[tuple[float, int, Oil, dict[str, Case | NoSolution]]] = []
    low, high = 0, len(grades)
    while low < high:
        middle = (low + high) // 2
        outcomes = _outcomes(running, grades[middle])
        film, temperature = _worst(outcomes)
        thin, hot = least_film(running.bore).value / film if film else math.inf, temperature / HOTTEST_OIL
        thicker = thin > hot if film else not any(isinstance(each, Overheats) for each in outcomes.values())
        tried.append((max(thin, hot), -len(tried), grades[middle], outcomes))
        low, high = (middle + 1, high) if thicker else (low, middle)
    return min(tried)[2:]


def _record(sheet: Ledger, running: Running, fit: str, found: Case) -> None:
    face, journal, (point, temperature, viscosity, friction, power) = found
    assert running.job.speed
    known: Inputs = {
        "d": journal.diameter,
        "c": journal.clearance,
        "l": face.length,
        "n": (running.job.speed, "rpm"),
        "p": (journal.pressure, "MPa"),
        "P": (journal.load, "N"),
        "η": (1000 * viscosity, "mPa·s"),
        "ε": (point.eccentricity, ""),
        "κ": (point.peak_ratio, ""),
        "q": (point.inflow, ""),
        "f": (friction, ""),
        "F": (power, "W"),
        "T₀": (journal.ambient, "°C"),
        "k": (AIR[running.job.air or "still"], "W/(m²·K)"),
        "A": (running.surface.value, "m²"),
    }
    land = face.lands[0]
    shape: Inputs = {"S": (point.sommerfeld, ""), "β": (land.arc, "°"), "l/d": (land.length_ratio, "")}
    for name, unit, formula in (
        (
            "viscosity",
            "mPa·s",
            _OIL_DATA.found(1000 * viscosity, "the oil's at T", {"T": (temperature, "°C")}),
        ),
        ("sommerfeld", "", mechanics("(d/(2·c))²·(η/1000)·(n/60)/(1000000·p)", known)),
        ("eccentricity", "", _REYNOLDS.found(point.eccentricity, "the solution for S, β and l/d", shape)),
        (
            "attitude_angle",
            "°",
            _REYNOLDS.found(point.attitude_angle, "the solution at ε", {"ε": known["ε"]}),
        ),
        ("film_thickness", "mm", geometry("c·(1 − ε)", known)),
        ("peak_pressure", "MPa", _REYNOLDS("κ·p", known)),
        ("friction_power", "W", mechanics("f·P·π·d·n/60000", known)),
        ("oil_demand", "l/min", _REYNOLDS("q·d/2·c·n·l/1000000", known)),
        (
            "oil_temperature",
            "°C",
            mechanics("T₀ + 2·F/(k·A)", known, "the housing is halfway between oil and air"),
        ),
    ):
        sheet.result(f"{name}_{fit}", unit, formula)


def _add_speed_range(sheet: Ledger, running: Running, oil: Oil) -> None:
    try:
        each = [journal for fit in FITS for _, journal in journals(running, oil, fit)]
        ranges = [journal.speed_range(least_film(running.bore).value, HOTTEST_OIL) for journal in each]
    except NoSolution:
        ranges = [None]
    low = _three_digits(max(span[0] if span else 1 for span in ranges), round_up)
    high = _three_digits(min(span[1] if span else 1 for span in ranges), round_down)
    if None in ranges or low > high:
        sheet.warn("With ISO VG {} there is no speed at which this load floats and stays cool.", oil.grade)
        return
    sheet.result("least_speed", "rpm", _REYNOLDS.found(low, "the speed at which the film reaches its limit"))
    fastest = _REYNOLDS.found(high, "the speed at which the temperature or the film reaches its limit")
    sheet.result("greatest_speed", "rpm", fastest)
    sheet.remark("With ISO VG {} this load floats and stays cool from {} to {} rpm.", oil.grade, low, high)


def _three_digits(value: float, rounded: Callable[[float, float], float]) -> float:
    return float(f"{rounded(value, 10.0 ** (math.floor(math.log10(value)) - 2)):.3g}")
