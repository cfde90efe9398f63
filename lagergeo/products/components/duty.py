"""What all parts depend on: the shaft, the housing that it takes, the load, and the allowed stresses."""

from dataclasses import dataclass

from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.formula import given, proportion, textbook
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.units import AT, PRESSURE
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import amount
from lagergeo.engine.reading.settings import Lever, Limit
from lagergeo.products.components.dimensions import BORE

STANDARD_SHAFTS = (
    *(25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140),
    *(160, 180, 200, 220, 240, 260, 280, 300),
)
HOUSINGS = (30, 40, 50, 60, 70, 80, 90, 110, 140, 180, 220, 260, 300)
"""Each housing by its largest shaft D."""
_USUAL_PRESSURE = 20 * AT
"""That of the published example."""
_LEAST_PRESSURE, _GREATEST_PRESSURE = 0.05, 20

PRESSURE_LIMIT = Limit(
    name="pressure_limit",
    german="Zulässige Pressung",
    meaning="on the running face; the books allow up to 30 at for white metal and bronze",
    default=25 * AT,
)
BOLT_STRESS_LIMIT = Limit(
    name="bolt_stress_limit",
    german="Zulässige Schraubenspannung",
    meaning="in a bolt's core; the default goes with --bolt-class",
    default=550 * AT,
    by_grade=lambda job: job.bolt_factor,
)
BENDING_STRESS_LIMIT = Limit(
    name="bending_stress_limit",
    german="Zulässige Biegespannung",
    meaning="in cast iron; the default goes with --iron",
    default=300 * AT,
    by_grade=lambda job: job.iron_factor,
)
OWN_HOUSING = Lever(
    name="housing_size",
    reluctance=0.5,
    cost="The housing is made for this shaft alone, and shares no pattern with other sizes.",
    alternatives=lambda _, shaft: [shaft],
)
RATING = Lever(
    name="pressure",
    unit="MPa",
    reluctance=4,
    cost="Bolts, lid and foot are sized for less load.",
    eases_film=-1,
)


@dataclass(frozen=True, kw_only=True)
class RatedJob(Job):
    pressure: float | None = amount(
        "Nennpressung",
        "Pressure on length × bore that sets the rated load, and so the size of bolts, lid and foot",
        PRESSURE,
        _LEAST_PRESSURE,
        _GREATEST_PRESSURE,
        "20 at",
        usual="20 at; for plain and poured blocks 12 at, or up to 20 as the load needs; "
        "for self-aligning bearings 6 at, or up to 10",
        also=("Pressung",),
        shapes=True,
    )


@dataclass(frozen=True)
class Shafts:
    """The housing is sized for its largest shaft, and leaves room for what its smallest needs."""

    bore: float
    largest: float
    smallest: float


@dataclass(frozen=True)
class Duty:
    pressure: float
    rated_load: float
    sizing_load: float
    """The rated load of the housing's largest shaft."""
    load: float
    """That for which the checks are made."""
    pressure_limit: float
    bolt_stress_limit: float
    bending_stress_limit: float


def housing_size(shaft: float) -> int:
    return next(largest for largest in HOUSINGS if shaft <= largest)


def choose_housing(sheet: Worksheet, job: Job, shaft: float) -> Shafts:
    largest: float = housing_size(shaft)
    smallest = max(each for each in (job.product.shaft_range[0], *HOUSINGS) if each < largest)
    if (chosen := sheet.switched(OWN_HOUSING, largest)) is not None:
        largest, smallest = (shaft, shaft) if chosen <= shaft else (chosen, smallest)
    return _stated(sheet, job, Shafts(shaft, largest, smallest))


def own_housing(sheet: Worksheet, job: Job, shaft: float) -> Shafts:
    """For a product that is made for its shaft alone."""
    return _stated(sheet, job, Shafts(shaft, shaft, shaft))


def _stated(sheet: Worksheet, job: Job, shafts: Shafts) -> Shafts:
    for_load = textbook.found(shafts.bore, "the smallest standard shaft that carries the load")
    sheet.derive(BORE, given(shafts.bore) if job.shaft else for_load)
    sheet.result("housing_size", "mm", proportion.found(shafts.largest, "D, the housing's largest shaft"))
    return shafts


def rate(
    sheet: Worksheet,
    job: RatedJob,
    shafts: Shafts,
    length: float,
    usual: float = _USUAL_PRESSURE,
    most: float = _USUAL_PRESSURE,
) -> Duty:
    """`length` is that of the shells. A load raises a lower `usual` pressure, as far as `most`."""
    needed = round(round_up((job.load or 0) / (length * shafts.bore), 0.01), 2)
    least = min(max(needed, _LEAST_PRESSURE), _GREATEST_PRESSURE)
    usual = min(max(usual, needed), most)
    pressure = job.pressure or sheet.choose(RATING, usual, least, max(least, usual))
    inputs = {
        "p": (pressure, "MPa"),
        "l": (length, "mm"),
        "d": (shafts.bore, "mm"),
        "D": (shafts.largest, "mm"),
    }
    rated = sheet.result("rated_load", "N", textbook("p·l·d", inputs))
    sizing = sheet.result("sizing_load", "N", textbook("p·l·D", inputs))
    load = job.load or rated
    if sheet.searching and job.pressure is None:
        load = max(
            load, rated
        )  # A rating that lagergeo chooses must hold too, however light the user's load.
    limits = map(sheet.limit, (PRESSURE_LIMIT, BOLT_STRESS_LIMIT, BENDING_STRESS_LIMIT))
    return Duty(pressure, rated, sizing, load, *limits)


def check_load(sheet: Worksheet, job: Job, duty: Duty) -> None:
    if job.load:
        load = textbook("P", {"P": (job.load, "N")}, "against the rated load")
        sheet.check(verdict.RATING, "N", load, duty.rated_load)
