"""What self-aligning bearings do alike with the CAD kernel."""

from abc import abstractmethod
from collections.abc import Sequence

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.verdict import Capacity
from lagergeo.engine.drawing.charts import Chart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.workshop import Footing, Workshop
from lagergeo.products.components.footings import footings
from lagergeo.products.components.rubbing import rubbing_limits
from lagergeo.products.components.swivel.judging import SEAT_PRESSURE, Judge
from lagergeo.products.components.swivel.product import J, S

_PRESSURE = "German textbooks of the early twentieth century allow 6 to 10 at for these cast-iron shells."
_SEATS = "Our own figure for greased faces that must still slide."
_RUBBING = "We have no figure for cast iron. It gets the least of those for the bearing metals."


class SwivelWorkshop(Workshop[J, S]):
    @abstractmethod
    def judge(self, job: J, sizes: S) -> Judge: ...

    def capacity(self, job: J, sizes: S, direction: float) -> Capacity:
        return self.judge(job, sizes).capacity_towards(direction)

    def footings(self, job: J, sizes: S) -> Sequence[Footing]:
        face, iron = sizes.shell_metal, rubbing_limits()["cast-iron"]
        pressure, *others = footings(
            job.naming("speed", None), sizes.duty, sizes.metals, face, sizes.shells.bore
        )
        rubbing = [
            Footing("rubbing_speed", (iron.speed, "m/s"), face.grade, _RUBBING),
            Footing("rubbing_pressure", (iron.pressure, "MPa"), face.grade, _PRESSURE),
            Footing("pv", (iron.pv, "MPa·m/s"), face.grade, _RUBBING),
        ]
        return [
            pressure if pressure.name in job.set else pressure._replace(source=_PRESSURE),
            Footing("seat_pressure", (SEAT_PRESSURE, "MPa"), face.grade, _SEATS),
            *others,
            *(rubbing if job.speed else ()),
        ]

    def charts(self, design: Design, job: J, sizes: S, say: Language) -> Sequence[Chart]:
        return ()
