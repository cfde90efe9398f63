"""The film's pressure round the shaft, and film and temperature over the speed."""

import math
from contextlib import suppress

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.film.bore import film_in
from lagergeo.engine.drawing.charts import Axis, Chart, Curve, linear_axis
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.quantities.display import converted
from lagergeo.errors import NoSolution
from lagergeo.products.components.film.heat import HOTTEST_OIL
from lagergeo.products.components.film.running import Case, Running

_SPEEDS = 60
_FITS = {"tight": "least_clearance", "loose": "greatest_clearance"}


def film_charts(design: Design, running: Running, say: Language) -> list[Chart]:
    assert design.scope
    results, speed, product, load = design.values, running.speed, design.job.product, design.scope.load
    oil, thinnest = int(results["oil_grade"]), running.least_film.value
    band = (results["least_speed"], results["greatest_speed"]) if "least_speed" in design.results else None
    ends = [*(band or (speed / 5, 5 * speed)), speed]
    low, high = math.floor(math.log10(min(ends) / 1.5)), math.ceil(math.log10(max(ends) * 1.5))
    speeds = sorted([speed, *(10 ** (low + (high - low) * step / _SPEEDS) for step in range(_SPEEDS + 1))])
    cases: dict[str, dict[float, Case]] = {fit: {} for fit in running.clearances}
    for fit, found in cases.items():
        for each in speeds:
            with suppress(NoSolution):
                found[each] = running.cases(oil, fit, load, each)[0]
    names = {fit: say.label(clearance, product) for fit, clearance in _FITS.items()}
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
        Curve(names[fit], _pressures(running, load, found[speed], say.units))
        for fit, found in cases.items()
        if speed in found
    ]
    if curves:
        angles = Axis(say("Degrees from the load, the way the shaft turns"), -180, 180, range(-180, 181, 45))
        y = linear_axis(say.unit("MPa"), [pressure for curve in curves for _, pressure in curve.points])
        charts.insert(
            0,
            Chart(say("Film pressure through its peak"), angles, y, curves, legend=True),
        )
    return charts


def _pressures(running: Running, load: float, found: Case, units: str) -> list[tuple[float, float]]:
    """Round the shaft through the highest point, solved anew at this position."""
    point = found.state.point
    field = film_in(running.bore, max(point.eccentricity, 1e-4), found.direction + point.attitude_angle)
    peak = converted(point.peak_ratio * load / (running.diameter * running.length), "MPa", units)[0]
    pressures = field.pressure[:, field.pressure.max(0).argmax()] * peak / field.pressure.max()
    angles = [math.degrees(angle) + point.attitude_angle - 180 for angle in field.angles]
    return [(angle, float(p)) for angle, p in zip(angles, pressures, strict=True) if abs(angle) <= 180]
