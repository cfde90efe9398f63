"""The options of the oil film. They count only with a speed."""

import re
from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Formula, Source
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.units import TEMPERATURE
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import Option, amount, choice, option
from lagergeo.engine.standards.oils import oils
from lagergeo.engine.standards.tables import rows
from lagergeo.errors import InputError
from lagergeo.products.components.film.heat import AIR, AIR_WORDS, AMBIENT
from lagergeo.products.components.loading import ROTATION_WORDS, ROTATIONS

GRADES = f"VG {', '.join(map(str, oils()))}"
_SAE = re.compile(r"SAE[- ]*(.+)|(.*\d\s*(?:W|WT|WEIGHT)(?:-?\d+)?)")


def read_oil(name: str, typed: object) -> int:
    """An SAE grade stands for the nearest ISO grade.

    >>> read_oil("oil", "iso vg68"), read_oil("oil", "SAE 30"), read_oil("oil", "80w90")
    (68, 100, 100)
    """
    text = str(typed).strip().upper()[:40]
    if sae := _SAE.fullmatch(text):
        nearest = {_sae_key(row["sae"]): int(row["iso_vg"]) for row in rows("sae-oils")}
        grade = nearest.get(_sae_key(sae[1] or sae[2]))
    else:
        match = re.fullmatch(r"(?:ISO)?[- ]*(?:VG|[CH]LP?|CGLP)?[- ]*(\d{1,4})(?:\.0)?(?: ?CST)?", text)
        grade = int(match[1]) if match else None
    if grade is None or grade not in oils():
        known = ", ".join(row["sae"] for row in rows("sae-oils"))
        raise InputError(f"{name} {quoted(typed)} is not a known grade: use {GRADES}, or SAE {known}")
    return grade


def viscosity_of(oil: int, temperature: float) -> Formula:
    """In mPa·s."""
    value = 1000 * oils()[oil].viscosity(min(temperature, 300))
    return Source("rule", "the table of oils").found(value, "the oil's at T", {"T": (temperature, "°C")})


def _sae_key(grade: str) -> str:
    """People write SAE 30 as 30W or 30 weight, too."""
    return re.sub(r"WEIGHT|WT|[-W\s]", "", grade)


@dataclass(frozen=True, kw_only=True)
class FilmJob(Job):
    oil: int | None = option(
        Option(
            "Öl",
            f"Viscosity grade of the oil: ISO {GRADES}, or SAE",
            "GRADE",
            read_oil,
            "VG 68",
            usual="the thinnest that passes with a margin",
            also=("Ölsorte", "Schmieröl", "oil grade"),
        )
    )
    ambient: float | None = amount(
        "Umgebungstemperatur",
        "Temperature of the air",
        TEMPERATURE,
        -30,
        100,
        "20 C",
        usual=f"{AMBIENT:g} °C",
        also=("Umgebung", "Raumtemperatur", "ambient temperature", "room temperature"),
    )
    air: str | None = choice("Luft", "Air round the housing", AIR, AIR_WORDS, default=None)
    rotation: str | None = choice(
        "Drehrichtung",
        "How the shaft turns in the front view",
        ROTATIONS,
        ROTATION_WORDS,
        default=None,
        usual="the worse of both",
        also=("Drehsinn",),
    )


def warn_if_unused(sheet: Ledger, job: FilmJob) -> None:
    if not job.speed and any(each is not None for each in (job.oil, job.ambient, job.air, job.rotation)):
        sheet.warn("Oil, air and the sense of rotation count only with a speed.")
