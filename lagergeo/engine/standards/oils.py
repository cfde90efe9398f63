"""Mineral oils by their ISO viscosity grade."""

import math
from dataclasses import dataclass
from functools import cache

from lagergeo.engine.standards.tables import rows

_ZERO = 273.15


@dataclass(frozen=True)
class Oil:
    grade: int
    intercept: float
    slope: float
    density: float
    """In kg/m³ at 15 °C."""

    def viscosity(self, temperature: float) -> float:
        """In Pa·s at a temperature in °C: log log(ν + 0.7) is linear in log T; the density falls 0.065 %/K.

        >>> round(oils()[68].viscosity(40), 4)
        0.0585
        """
        kinematic = math.exp(math.exp(self.intercept + self.slope * math.log(temperature + _ZERO))) - 0.7
        return kinematic * 1e-6 * self.density * (1 - 0.00065 * (temperature - 15))


@cache
def oils() -> dict[int, Oil]:
    """By grade, thinnest first."""
    found = {}
    for row in rows("oils"):
        warm, hot = (
            math.log(math.log(float(row[key]) + 0.7)) for key in ("nu_40C_mm2_s", "typical_nu_100C_mm2_s")
        )
        slope = (hot - warm) / math.log((100 + _ZERO) / (40 + _ZERO))
        grade = int(row["iso_vg"])
        found[grade] = Oil(grade, warm - slope * math.log(40 + _ZERO), slope, float(row["density_15C_kg_m3"]))
    return found
