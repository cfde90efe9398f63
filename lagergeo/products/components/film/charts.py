"""The film's pressure round the shaft, and film and temperature over the speed."""

import math
from contextlib import suppress

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.film.journal import equilibrium
from lagergeo.engine.drawing.charts import Axis, Chart, Curve, linear_axis
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.standards.oils import oils
from lagergeo.errors import NoSolution
from lagergeo.products.components.film.checks import FITS, HOTTEST_OIL, Case, Running, case, least_film

_SPEEDS = 60


def film_charts(design: Design, running: Running, say: Language) -> list[Chart]:
    results, speed, product = design.values, design.job.speed, design.job.product
    oil, thinnest = oils()[int(results["oil_grade"])], least_film(running.bore).value
    assert speed
    band = (results["least_speed"], results["greatest_speed"]) if "least_speed" in design.results else None
    ends = [*(band or (speed / 5, 5 * speed)), speed]
    low, high = math.floor(math.log10(min(ends) / 1.5)), math.ceil(math.log10(max(ends) * 1.5))
    speeds = sorted([speed, *(10 ** (low + (high - low) * step / _SPEEDS) for step in range(_SPEEDS + 1))])
    cases: dict[str, dict[float, Case]] = {fit: {} for fit in FITS}
    for fit, found in cases.items():
        for each in speeds:
            with suppress(NoSolution):
                found[each] = case(running, oil, fit, each)
    names = {fit: say.label(clearance, product) for fit, clearance in FITS.items()}
    x = Axis(
        f"{say.label('speed', product)}, {say.unit('rpm')}",
        10**low,
        10**high,
        [10**each for each in range(low, high + 1)],
        True,
    )

    def over_speed(name: str, unit: str, limit: float, top: float) -> Chart:
        curves = []
        for fit, found in cases.items():
            values = {n: each.film if unit == "mm" else each.state.temperature for n, each in found.items()}
            points = {n: (n, converted(value, unit, say.units)[0]) for n, value in values.items()}
            curves.append(
                Curve(names[fit], list(points.values()), [points[speed]] if speed in points else [])
            )
        marked = [y for curve in curves for _, y in curve.marked]
        y = linear_axis(say.unit(unit), [converted(top, unit, say.units)[0], *marked])
        return Chart(say.label(name, product), x, y, curves, [converted(limit, unit, say.units)[0]], band)

    thickest = max([2 * thinnest, *(each.film for found in cases.values() for each in found.values())])
    charts = [
        over_speed("film_thickness", "mm", thinnest, thickest),
        over_speed("oil_temperature", "°C", HOTTEST_OIL, 100),
    ]
    curves = [
        Curve(names[fit], _pressures(found[speed], say.units))
        for fit, found in cases.items()
        if speed in found
    ]
    if curves:
        angles = Axis(say("Degrees from the load, the way the shaft turns"), -90, 90, range(-90, 91, 30))
        y = linear_axis(say.unit("MPa"), [pressure for curve in curves for _, pressure in curve.points])
        charts.insert(
            0, Chart(say("Film pressure in the middle of the land"), angles, y, curves, legend=True)
        )
    return charts


def _pressures(found: Case, units: str) -> list[tuple[float, float]]:
    """On the land with the highest pressure, solved anew at this eccentricity."""
    solved = equilibrium(max(found.state.point.eccentricity, 1e-4), found.face.lands)
    field = max(solved.fields, key=lambda each: each.pressure.max())
    peak = converted(solved.peak_ratio * found.journal.pressure, "MPa", units)[0]
    middle = field.pressure[:, 0] * peak / field.pressure.max()
    return [
        (math.degrees(angle) + solved.attitude_angle - 180, float(p))
        for angle, p in zip(field.angles, middle, strict=True)
    ]
