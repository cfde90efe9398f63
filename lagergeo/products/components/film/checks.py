"""Does the shaft float, and does the oil stay cool? Worked out at both limits of the fit."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from lagergeo.engine.calculating.film.balance import HOTTEST, Journal, Overheats, Sinks, State
from lagergeo.engine.calculating.film.curves import curve_of
from lagergeo.engine.calculating.ledger import Inputs
from lagergeo.engine.calculating.worksheet import Sizes, Worksheet, round_down, round_up
from lagergeo.engine.reading.job import AIR, AMBIENT, Job
from lagergeo.engine.standards.oils import Oil, oils
from lagergeo.errors import NoSolution
from lagergeo.products.ring_oiled.sizing.lands import Face, housing_surface, loaded_faces, near_joint

HOTTEST_OIL = 70.0
"""In °C, as on the period's test rigs."""
FITS = {"tight": "least_clearance", "loose": "greatest_clearance"}
_FAULTS: Mapping[type, str] = {
    Sinks: "No solution with a clearance of {} mm: the shaft does not float.",
    Overheats: "No solution with a clearance of {} mm: the oil gets hotter than {} °C.",
    NoSolution: "No solution with a clearance of {} mm: the film finds no steady position.",
}


class Case(NamedTuple):
    """One limit of the fit, in the sense of rotation that gives the thinner film."""

    face: Face
    journal: Journal
    state: State

    @property
    def film(self) -> float:
        return self.journal.clearance * (1 - self.state.point.eccentricity)


def least_film(diameter: float) -> float:
    """Trumpler's limit, in mm.

    >>> least_film(50)
    0.007
    """
    return round(0.005 + 0.00004 * diameter, 9)


def journals(job: Job, s: Sizes, oil: Oil, fit: str) -> list[tuple[Face, Journal]]:
    """One for each sense of rotation that differs."""
    clearance = vars(s)[FITS[fit]] / 2
    cooling = AIR[job.air or "still"] * s.housing_surface
    ambient = AMBIENT if job.ambient is None else job.ambient
    load = job.load or s.rated_load
    return [
        (
            face,
            Journal(
                curve_of(face.lands),
                s.bore,
                clearance,
                face.length,
                s.shell_length,
                load,
                cooling,
                ambient,
                oil.viscosity,
            ),
        )
        for face in loaded_faces(s, job.load_direction or 0)
    ]


def case(job: Job, s: Sizes, oil: Oil, fit: str, speed: float) -> Case:
    """Raises `NoSolution`."""
    found = [Case(face, journal, journal.running_at(speed)) for face, journal in journals(job, s, oil, fit)]
    return min(found, key=lambda each: each.film)


def check_lubrication(sheet: Worksheet) -> None:
    job, s = sheet.job, sheet.sizes
    areas = housing_surface(s)
    inputs = {name: (area, "mm²") for name, area in areas.items()}
    sheet.result("housing_surface", sum(areas.values()) / 1e6, "m²", " + ".join(areas), inputs, "proportion")
    if not job.load:
        sheet.remark("No load is given, so film and heat are worked out for the rated load.")
    if near_joint(job.load_direction or 0):
        sheet.warn("The load is aimed near the joint, where oil pockets break the film: turn the bearing.")

    oil, outcomes = (oils()[job.oil], _outcomes(sheet, oils()[job.oil])) if job.oil else _recommended(sheet)
    rule = "" if job.oil else "the grade with the most margin in film and temperature"
    sheet.result("oil_grade", oil.grade, "", rule, {}, "given" if job.oil else "proportion")
    if not job.oil and any(isinstance(each, Case) for each in outcomes.values()):
        sheet.remark("No oil is named. ISO VG {} suits best, and is used.", oil.grade)
    for fit, outcome in outcomes.items():
        if isinstance(outcome, Case):
            _record(sheet, fit, outcome)
        else:
            sheet.warn(_FAULTS[type(outcome)], sheet.values[FITS[fit]], HOTTEST)
    film, temperature = _worst(outcomes)
    sheet.check(
        "film_thickness",
        film,
        least_film(s.bore),
        "mm",
        "min(h), against 0.005 + 0.00004·d",
        {**_at_both_fits(sheet, "h", "film_thickness"), "d": s.bore},
        limit_is_least=True,
    )
    sheet.check(
        "oil_temperature",
        temperature,
        HOTTEST_OIL,
        "°C",
        "max(T)",
        _at_both_fits(sheet, "T", "oil_temperature"),
    )
    _add_speed_range(sheet, oil)
    sheet.remark("The results assume a full film. An oil ring may deliver less than the oil demand.")


def _at_both_fits(sheet: Worksheet, symbol: str, name: str) -> Inputs:
    steps = {index: sheet.results.get(f"{name}_{fit}") for index, fit in zip("₁₂", FITS, strict=True)}
    return {symbol + index: (step.value, step.unit) for index, step in steps.items() if step}


def _outcomes(sheet: Worksheet, oil: Oil) -> dict[str, Case | NoSolution]:
    assert sheet.job.speed
    outcomes: dict[str, Case | NoSolution] = {}
    for fit in FITS:
        try:
            outcomes[fit] = case(sheet.job, sheet.sizes, oil, fit, sheet.job.speed)
        except NoSolution as fault:
            outcomes[fit] = fault
    return outcomes


def _worst(outcomes: Mapping[str, Case | NoSolution]) -> tuple[float, float]:
    """The thinnest film and the hottest oil. Without a solution there is no film, and no known heat."""
    cases = [each for each in outcomes.values() if isinstance(each, Case)]
    if len(cases) < len(outcomes):
        return 0.0, math.inf
    return min(each.film for each in cases), max(each.state.temperature for each in cases)


def _recommended(sheet: Worksheet) -> tuple[Oil, dict[str, Case | NoSolution]]:
    """A thicker oil gives a thicker film and more heat. Look for the grade at which their margins cross."""
    grades = list(oils().values())
    tried: list[tuple[float, int, Oil, dict[str, Case | NoSolution]]] = []
    low, high = 0, len(grades)
    while low < high:
        middle = (low + high) // 2
        outcomes = _outcomes(sheet, grades[middle])
        film, temperature = _worst(outcomes)
        thin, hot = least_film(sheet.sizes.bore) / film if film else math.inf, temperature / HOTTEST_OIL
        thicker = thin > hot if film else not any(isinstance(each, Overheats) for each in outcomes.values())
        tried.append((max(thin, hot), -len(tried), grades[middle], outcomes))
        low, high = (middle + 1, high) if thicker else (low, middle)
    return min(tried)[2:]


def _record(sheet: Worksheet, fit: str, found: Case) -> None:
    face, journal, (point, temperature, viscosity, friction, power) = found
    assert sheet.job.speed
    c, d, n, p = journal.clearance, journal.diameter, (sheet.job.speed, "rpm"), (journal.pressure, "MPa")
    e, S = (point.eccentricity, ""), (point.sommerfeld, "")
    flow = point.inflow * d / 2 * c * sheet.job.speed * face.length / 1e6
    steps: dict[str, tuple[float, str, str, Inputs]] = {
        "viscosity": (1000 * viscosity, "mPa·s", "η(T)", {"T": (temperature, "°C")}),
        "sommerfeld": (
            point.sommerfeld,
            "",
            "(d/2c)²·η·n/p",
            {"d": d, "c": c, "η": (1000 * viscosity, "mPa·s"), "n": n, "p": p},
        ),
        "eccentricity": (
            point.eccentricity,
            "",
            "ε(S, β, l/d) by the Reynolds equation",
            {"S": S, "β": (face.lands[0].arc, "°"), "l/d": (face.lands[0].length_ratio, "")},
        ),
        "attitude_angle": (point.attitude_angle, "°", "φ(ε)", {"ε": e}),
        "film_thickness": (found.film, "mm", "c·(1 − ε)", {"c": c, "ε": e}),
        "peak_pressure": (
            point.peak_ratio * journal.pressure,
            "MPa",
            "k(ε)·p",
            {"k": (point.peak_ratio, ""), "p": p},
        ),
        "friction_power": (
            power,
            "W",
            "f·P·π·d·n",
            {"f": (friction, ""), "P": (journal.load, "N"), "d": d, "n": n},
        ),
        "oil_demand": (
            flow,
            "l/min",
            "q(ε)·d/2·c·n·l",
            {"q": (point.inflow, ""), "d": d, "c": c, "n": n, "l": face.length},
        ),
        "oil_temperature": (
            temperature,
            "°C",
            "T₀ + 2·F/(k·A)",
            {
                "T₀": (journal.ambient, "°C"),
                "F": (power, "W"),
                "k": (AIR[sheet.job.air or "still"], "W/(m²·K)"),
                "A": (sheet.sizes.housing_surface, "m²"),
            },
        ),
    }
    for name, step in steps.items():
        sheet.result(f"{name}_{fit}", *step)


def _add_speed_range(sheet: Worksheet, oil: Oil) -> None:
    try:
        each = [journal for fit in FITS for _, journal in journals(sheet.job, sheet.sizes, oil, fit)]
        ranges = [journal.speed_range(least_film(sheet.sizes.bore), HOTTEST_OIL) for journal in each]
    except NoSolution:
        ranges = [None]
    low = _three_digits(max(span[0] if span else 1 for span in ranges), round_up)
    high = _three_digits(min(span[1] if span else 1 for span in ranges), round_down)
    if None in ranges or low > high:
        sheet.warn("With ISO VG {} there is no speed at which this load floats and stays cool.", oil.grade)
        return
    sheet.result("least_speed", low, "rpm", "n at which the film reaches its limit", {})
    sheet.result(
        "greatest_speed", high, "rpm", "n at which the temperature or the film reaches its limit", {}
    )
    sheet.remark("With ISO VG {} this load floats and stays cool from {} to {} rpm.", oil.grade, low, high)


def _three_digits(value: float, rounded: Callable[[float, float], float]) -> float:
    return float(f"{rounded(value, 10.0 ** (math.floor(math.log10(value)) - 2)):.3g}")
