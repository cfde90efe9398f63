"""The limits that products share, each with its grade of material and its source."""

from collections.abc import Iterator

from lagergeo.engine.reading.settings import Limit
from lagergeo.engine.standards.materials import Material
from lagergeo.engine.workshop import Footing
from lagergeo.products.components.duty import BENDING_STRESS_LIMIT, BOLT_STRESS_LIMIT, PRESSURE_LIMIT, Duty
from lagergeo.products.components.film.heat import HOTTEST_OIL
from lagergeo.products.components.film.running import least_film
from lagergeo.products.components.grades import GradedJob, Metals
from lagergeo.products.components.rubbing import limits_of

_PRESSURE = "German textbooks of the early twentieth century allow 25 to 30 at for white metal and bronze."
_BOLTS = "The books' 550 at are taken for class 4.6, and go with the yield point, up to 1.5 times."
_RUBBING = "Half of the greatest figure that makers give for the metal, and at most 5.9 MPa."
_IRON = (
    "The books' 300 at are taken for EN-GJL-200, and go with the tensile strength. "
    "Finite elements may show twice that."
)


def footings(
    job: GradedJob, duty: Duty, metals: Metals | None, face: Material, bore: float
) -> Iterator[Footing]:
    """`face` is the metal on which the shaft runs. A product without a housing has no `metals`."""

    def of(limit: Limit, value: float, grade: str, source: str) -> Footing:
        return Footing(limit.name, (value, "MPa"), grade, "You set it." if limit.name in job.set else source)

    yield of(PRESSURE_LIMIT, duty.pressure_limit, face.grade, _PRESSURE)
    if metals:
        yield of(BOLT_STRESS_LIMIT, duty.bolt_stress_limit, metals.bolts.grade, _BOLTS)
        yield of(BENDING_STRESS_LIMIT, duty.bending_stress_limit, metals.iron.grade, _IRON)
    if job.speed and job.has_film:
        yield Footing("film_thickness", (least_film(bore).value, "mm"), "", "Trumpler's least film.")
        yield Footing("oil_temperature", (HOTTEST_OIL, "°C"), "", "As on the test rigs of the period.")
    elif job.speed:
        limits = limits_of(job, face == job.metal("white-metal"))
        yield Footing("rubbing_speed", (limits.speed, "m/s"), face.grade, _RUBBING)
        yield Footing("rubbing_pressure", (limits.pressure, "MPa"), face.grade, _RUBBING)
        yield Footing("pv", (limits.pv, "MPa·m/s"), face.grade, _RUBBING)
