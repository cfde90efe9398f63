"""Does the shaft float, and does the oil stay cool? Worked out at both limits of the fit."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from lagergeo.engine.calculating.film.balance import HOTTEST, Overheats, Sinks
from lagergeo.engine.calculating.formula import Inputs, Source, geometry, given, mechanics, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.calculating.verdict import PERMISSIBLE_OIL, Capacity, least
from lagergeo.products.components.film import heat
from lagergeo.products.components.film.heat import HOTTEST_OIL, LASCHE
from lagergeo.products.components.film.options import viscosity_of
from lagergeo.products.components.film.running import TRUMPLER, Case, Running
from lagergeo.products.components.rubbing import SLOW

_NEAR_JOINT = 30
_DOUBT = 5
"""In degrees. Nobody knows a load's direction more closely."""
_FAULTS: Mapping[type, str] = {
    Sinks: "No solution with a clearance of {} mm: the shaft does not float.",
    Overheats: "No solution with a clearance of {} mm: the oil gets hotter than {} °C.",
}
REYNOLDS = Source("rule", "the Reynolds equation")
_BOTH = "film_thickness", "oil_temperature"


def film_capacity(running: Running, named: int | None, otherwise: Capacity) -> tuple[Capacity, int]:
    """With the oil that it takes, or the named one. `otherwise` is what the other checks allow."""
    oil = named or running.strongest_oil(otherwise.load)
    return least([otherwise, running.capacity(oil)]), oil


def check_film(
    sheet: Ledger, running: Running, load: float, named: int | None, otherwise: Capacity
) -> Capacity:
    """Add the results and checks under this load, and return what `film_capacity` finds."""
    sheet.result(
        "sliding_speed", "m/s", geometry("π·d·n/60000", {"d": running.diameter, "n": (running.speed, "rpm")})
    )
    oil = named or running.recommended_oil(load)
    best = proportion.found(oil, "the thinnest that passes with a margin, or else the best")
    sheet.result("oil_grade", "", given(oil) if named else best)
    faults = _check_full_film(sheet, running, oil, load)
    floats = all(sheet.checks[name].ok for name in _BOTH)
    if not floats and running.may_rub(oil):
        _check_rubbing(sheet, running, load)
    if not sheet.checks["film_thickness"].waived:
        for wording, clearance in faults:
            sheet.warn(wording, clearance, HOTTEST)
    if not named:
        sheet.remark("No oil is named. ISO VG {} suits best, and is used.", oil)
    _add_speed_range(sheet, running, oil, load, floats)
    _tell_of_direction(sheet, running, oil, load, floats)
    if not sheet.checks["film_thickness"].waived:
        sheet.remark("The results assume a full film. An oil ring may deliver less than the oil demand.")

    capacity, needed = film_capacity(running, named, otherwise)
    if (own := running.capacity(oil).load) >= capacity.load:
        needed = oil
    else:
        sheet.remark("With ISO VG {} it carries only {}.", oil, (_three_digits(own, round_down), "N"))
    sheet.result(PERMISSIBLE_OIL, "", proportion.found(needed, "the oil for the permissible load"))
    return capacity


def _check_full_film(sheet: Ledger, running: Running, oil: int, load: float) -> list[tuple[str, float]]:
    """Returns why there is no solution, with each clearance that has none."""
    cases, faults = [], []
    for fit, clearance in running.clearances.items():
        try:
            found = running.cases(oil, fit, load)
        except (Sinks, Overheats) as fault:
            faults.append((_FAULTS[type(fault)], clearance))
        else:
            _record(sheet, running, oil, load, fit, found[0])
            cases += found
    if faults:
        thinnest, hottest = TRUMPLER.found(0, "no solution"), LASCHE.found(math.inf, "no solution")
    else:
        numbered = dict(zip("₁₂₃₄₅₆₇₈", cases, strict=False))
        films = {f"h{index}": each.film for index, each in numbered.items()}
        heats = {f"T{index}": (each.state.temperature, "°C") for index, each in numbered.items()}
        thinnest, hottest = TRUMPLER(_over("min", films), films), LASCHE(_over("max", heats), heats)
    sheet.check("film_thickness", "mm", thinnest, running.least_film, at_least=True)
    sheet.check("oil_temperature", "°C", hottest, HOTTEST_OIL)
    return faults


def _over(function: str, inputs: Inputs) -> str:
    return f"{function}({', '.join(inputs)})" if len(inputs) > 1 else "".join(inputs)


def _check_rubbing(sheet: Ledger, running: Running, load: float) -> None:
    checks = running.rubbing_checks(load)
    for each in checks:
        sheet.check(*each)
    if all(sheet.checks[each.name].ok for each in checks):
        for name in _BOTH:
            sheet.waive(name)
        sheet.warn(
            "The shaft is too slow for a full film. Under {} m/s it is judged by p and p·v instead, "
            "and those hold. The shell will wear: keep it oiled, and take up the wear.",
            SLOW,
        )


def _record(sheet: Ledger, running: Running, oil: int, load: float, fit: str, found: Case) -> None:
    direction, journal, (point, temperature, viscosity, friction, power) = found
    known: Inputs = {
        "d": journal.diameter,
        "c": journal.clearance,
        "l": journal.length,
        "n": (running.speed, "rpm"),
        "p": (load / (journal.diameter * journal.length), "MPa"),
        "P": (load, "N"),
        "η": (1000 * viscosity, "mPa·s"),
        "ε": (point.eccentricity, ""),
        "κ": (point.peak_ratio, ""),
        "q": (point.inflow, ""),
        "f": (friction, ""),
    }
    case: Inputs = {
        "S": (point.sommerfeld, ""),
        "θ": (direction, "°"),
        "l/d": (running.bore.length_ratio, ""),
    }
    solution = "the solution for S in this bore, with θ counted the way the shaft turns"
    for name, unit, formula in (
        ("viscosity", "mPa·s", viscosity_of(oil, temperature)),
        ("sommerfeld", "", mechanics("(d/(2·c))²·(η/1000)·(n/60)/(1000000·p)", known)),
        ("eccentricity", "", REYNOLDS.found(point.eccentricity, solution, case)),
        ("attitude_angle", "°", REYNOLDS.found(point.attitude_angle, "the solution at ε", {"ε": known["ε"]})),
        ("film_thickness", "mm", geometry("c·(1 − ε)", known)),
        ("peak_pressure", "MPa", REYNOLDS("κ·p", known)),
        ("friction_power", "W", mechanics("f·P·π·d·n/60000", known)),
        ("oil_demand", "l/min", REYNOLDS("q·d/2·c·n·l/1000000", known)),
        (
            "oil_temperature",
            "°C",
            heat.temperature(power, running.diameter, running.length, running.air, running.ambient),
        ),
    ):
        sheet.result(f"{name}_{fit}".rstrip("_"), unit, formula)


def _add_speed_range(sheet: Ledger, running: Running, oil: int, load: float, floats: bool) -> None:
    speeds = [running.speed] * floats  # Rounding inwards must not shut out a speed that passes.
    if span := running.speed_range(oil, load):
        ends = [_three_digits(span[0], round_up), _three_digits(span[1], round_down)]
        speeds += ends if ends[0] <= ends[1] else span
    if not speeds:
        if not sheet.checks["film_thickness"].waived:
            sheet.warn("With ISO VG {} there is no speed at which this load floats and stays cool.", oil)
        return
    low, high = min(speeds), max(speeds)
    sheet.result("least_speed", "rpm", REYNOLDS.found(low, "the speed at which the film reaches its limit"))
    fastest = REYNOLDS.found(high, "the speed at which the temperature or the film reaches its limit")
    sheet.result("greatest_speed", "rpm", fastest)
    sheet.remark("With ISO VG {} this load floats and stays cool from {} to {} rpm.", oil, low, high)


def _tell_of_direction(sheet: Ledger, running: Running, oil: int, load: float, floats: bool) -> None:
    from_joint = abs(running.direction) - 90
    if abs(from_joint) < _NEAR_JOINT:
        sheet.warn(
            "The load is aimed near the joint, where the oil pockets weaken the film. That is counted."
        )
    elif floats and running.direction % 180:
        nearer = math.copysign(abs(running.direction) - math.copysign(_DOUBT, from_joint), running.direction)
        if replace(running, direction=nearer).capacity(oil).load < load:
            sheet.warn("The direction matters: this load would be too much at {}°. Make sure of it.", nearer)


def _three_digits(value: float, rounded: Callable[[float, float], float]) -> float:
    return value and float(f"{rounded(value, 10.0 ** (math.floor(math.log10(value)) - 2)):.3g}")
