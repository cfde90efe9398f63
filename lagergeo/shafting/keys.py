"""The keys of a line's file besides those of a job: of the shaft, of a bearing's place, and of a pulley."""

from dataclasses import dataclass, replace
from numbers import Real
from typing import Any

from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read, unit_in
from lagergeo.engine.quantities.units import ANGLE, LENGTH, MASS, NUMBER, POWER, PRESSURE, QuantityType
from lagergeo.engine.reading.options import amount, switch, text
from lagergeo.engine.reading.values import read_direction
from lagergeo.errors import InputError

SHORTEST, LONGEST = 200, 500_000
_SAG = QuantityType("share", "mm/m", True, ("mm/m", "in/ft"), {"mm/m": "mm/m ‰", "in/ft": "in/ft in/foot"})
_TWIST = QuantityType(
    "twist",
    "°/m",
    True,
    ("°/m", "°/ft"),
    {"°/m": "°/m o/m deg/m grad/m", "°/ft": "°/ft o/ft deg/ft deg/foot"},
)
_MASS = replace(MASS, ambiguous={'500 g ("kg") or an English pound ("lb")': "pfund pfd"})


def _read_length(name: str, value: object) -> float:
    if isinstance(value, Real | str) and not unit_in(value, LENGTH):
        number = read(name, value, LENGTH, -LONGEST, LONGEST)
        if 0 < number < SHORTEST:
            raise InputError(
                f"{name} {quoted(value)} is read as {plain(number)} mm, which is too short: "
                f'add its unit, such as "{plain(number)} m" or "{plain(number)} ft"'
            )
    return read(name, value, LENGTH, SHORTEST, LONGEST)


def _place(meaning: str) -> Any:
    """Its range is wider than any shaft, so that a place off the shaft gets a refusal that says so."""
    also = ("position", "bei", "Lage", "Stelle")
    return amount("Ort", meaning, LENGTH, -LONGEST, 2 * LONGEST, "0.6 m", also=also)


def _belt_factor(meaning: str, **traits: Any) -> Any:
    return amount("Riemenfaktor", meaning, NUMBER, 0, 10, 3, **traits)


@dataclass(frozen=True, kw_only=True)
class ShaftKeys:
    length: float | None = amount(
        "Länge",
        "Of the whole shaft",
        LENGTH,
        SHORTEST,
        LONGEST,
        "6 m",
        _read_length,
        also=("shaft length", "Wellenlänge"),
    )
    belt_factor: float = _belt_factor(
        "The pull of both runs of a belt, over the force that it transmits",
        default=3.0,
        usual="3, for flat belts",
    )
    shaft_stress_limit: float = amount(
        "Zulässige Wellenspannung",
        "For bending and torsion together",
        PRESSURE,
        1,
        1000,
        "60 MPa",
        default=60.0,
        usual="60 MPa",
        also=("stress limit",),
    )
    deflection_limit: float = amount(
        "Zulässige Durchbiegung", "For each metre of a span", _SAG, 0.01, 100, 1, default=1.0, usual="1 mm/m"
    )
    twist_limit: float = amount(
        "Zulässige Verdrehung", "For each metre", _TWIST, 0.01, 100, 0.5, default=0.5, usual="0.5 °/m"
    )
    critical_speed_share: float = amount(
        "Anteil der kritischen Drehzahl",
        "The share of the first critical speed up to which the shaft may run",
        NUMBER,
        0.05,
        1,
        0.75,
        default=0.75,
        usual="0.75",
    )


@dataclass(frozen=True, kw_only=True)
class BearingKeys:
    at: float | None = _place("From the shaft's start to the bearing's middle")
    locating: bool = switch(
        "Festlager",
        "This bearing holds the shaft lengthwise, between two set collars",
        usual="the nearest to the driving pulley that has room for them",
        also=("collars", "set collars", "Stellringe"),
    )


@dataclass(frozen=True, kw_only=True)
class PulleyKeys:
    at: float | None = _place("From the shaft's start to the pulley's middle")
    diameter: float | None = amount("Durchmesser", "Of its rim", LENGTH, 20, 10_000, 600, also=("d",))
    power: float | None = amount(
        "Leistung", "What its machine takes: kW, hp or PS", POWER, 0, 5000, "3 kW", usual="none"
    )
    driving: bool = switch(
        "Antrieb", "It drives the shaft, and supplies the sum of the others", also=("drive", "treibend")
    )
    belt_direction: float | None = amount(
        "Riemenrichtung",
        "Towards the other pulley of its belt, as a load's direction",
        ANGLE,
        -360,
        360,
        90,
        read_direction,
        usual="down, with a warning",
        also=("direction", "Richtung"),
    )
    mass: float | None = amount(
        "Masse", "With its hub", _MASS, 0, 50_000, "40 kg", usual="estimated", also=("weight", "Gewicht")
    )
    width: float | None = amount(
        "Breite", "Of its rim or hub, whichever is wider", LENGTH, 5, 3000, 100, usual="to suit the belt"
    )
    belt_factor: float | None = _belt_factor("Of this belt; 0 for a coupling", usual="that of the line")
    name: str = text("Bezeichnung", "Such as its machine", "lathe", also=("machine", "Maschine"))
