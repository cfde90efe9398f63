"""The options of the oil film. They count only with a speed."""

import re
from dataclasses import dataclass

from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import ANGLE, TEMPERATURE
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import Option, amount, choice, option
from lagergeo.engine.reading.values import choose
from lagergeo.engine.standards.oils import oils
from lagergeo.errors import InputError

AIR = {"still": 11.4, "shaft-stirred": 15.3, "moving": 33.5}
"""The heat that a housing gives off, in W/(m²·K)."""
AMBIENT = 20.0
_DIRECTIONS = {"down": 0.0, "up": 180.0, **dict.fromkeys(("side", "left", "right", "horizontal"), 90.0)}
_GRADES = f"VG {', '.join(map(str, oils()))}"


def _read_oil(name: str, typed: object) -> int:
    match = re.fullmatch(r"(?:ISO)?[- ]*(?:VG)?[- ]*(\d{1,4})(?:\.0)?", str(typed).strip(), re.IGNORECASE)
    if not match or int(match[1]) not in oils():
        raise InputError(f"{name} {quoted(typed)} is not a known grade: use {_GRADES}")
    return int(match[1])


def _read_direction(name: str, typed: object) -> float:
    """Both senses of rotation are worked out, so left and right are the same."""
    if isinstance(typed, str) and typed.strip()[:1].isalpha():
        return _DIRECTIONS[choose(name, typed, _DIRECTIONS)]
    return abs((read(name, typed, ANGLE, -360, 360) + 180) % 360 - 180)


@dataclass(frozen=True, kw_only=True)
class FilmJob(Job):
    oil: int | None = option(
        Option(
            "Öl",
            f"Viscosity grade of the oil: ISO {_GRADES}",
            "GRADE",
            _read_oil,
            "VG 68",
            usual="the one that suits best",
            also=("Ölsorte",),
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
        also=("Umgebung",),
    )
    air: str | None = choice("Luft", "Air round the housing", AIR, default=None)
    load_direction: float | None = amount(
        "Lastrichtung",
        "Direction of the load, for the film: down, up, side, or degrees from straight down",
        ANGLE,
        -360,
        360,
        "down",
        _read_direction,
        usual="down",
    )
    """In degrees from straight down, up to 180."""


def warn_if_unused(sheet: Ledger, job: FilmJob) -> None:
    if not job.speed and any(
        each is not None for each in (job.oil, job.ambient, job.air, job.load_direction)
    ):
        sheet.warn("Oil, air and the load's direction count only with a speed.")
