"""How much heat a bearing gives off at which temperature."""

import math
from typing import NamedTuple


class Cooling(NamedTuple):
    """At a rise of ΔT over the air, a bearing gives off (linear + square·ΔT)·ΔT watts."""

    ambient: float
    linear: float
    square: float = 0

    def loss(self, temperature: float) -> float:
        rise = temperature - self.ambient
        return (self.linear + self.square * abs(rise)) * rise

    def temperature(self, power: float) -> float:
        return self.ambient + 2 * power / (self.linear + math.sqrt(self.linear**2 + 4 * self.square * power))
