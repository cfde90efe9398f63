"""How far the shaft lies from the wall, floor or ceiling that carries its bearing."""

from dataclasses import dataclass

from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import amount


@dataclass(frozen=True, kw_only=True)
class ReachJob(Job):
    reach: float | None = amount(
        "Ausladung",
        "From the wall, floor or ceiling to the shaft's axis, for a support or a hanger",
        LENGTH,
        50,
        1500,
        400,
        usual="a usual one for the shaft",
        also=("drop", "Wandabstand", "Deckenabstand"),
        shapes=True,
        needs="support",
    )
