"""The report's diagrams. All have the same axis along the shaft, and stand one above the other."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lagergeo.engine.drawing.charts import Axis, Chart, Curve, linear_axis
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.quantities.display import converted
from lagergeo.shafting.beam import Array
from lagergeo.shafting.model import Line

_MOST_LABELS = 24
_LABEL = 60
"""The width of an arrow's label."""
_HEADROOM = 1.2
"""For the figure at the end of the longest arrow."""


class Arrow(NamedTuple):
    at: float
    force: float
    label: str
    colour: int


@dataclass(frozen=True)
class Diagram(Chart):
    bearings: Sequence[tuple[float, str]] = ()
    """Each with its label."""
    arrows: Sequence[Arrow] = ()

    width = 920

    def anchor(self, arrow: Arrow) -> str:
        """A label leans away from the nearest arrow that could run into it."""
        here = self.across(arrow.at)
        beside = (self.across(each.at) - here for each in self.arrows if each.force * arrow.force > 0)
        nearest = min(filter(None, beside), key=abs, default=_LABEL)
        return "middle" if abs(nearest) >= _LABEL else "end" if nearest > 0 else "start"


def diagrams(line: Line, say: Language) -> list[Diagram]:
    layout, statics = line.layout, line.statics
    unit, per_mm = ("ft", 1 / 304.8) if say.units == "inch" else ("m", 1 / 1000)
    length = layout.shaft.length * per_mm
    step = linear_axis("", [length / 2]).ticks[1]
    along = Axis(f"{say('Position')}, {unit}", 0, length, list(np.arange(0, length * 1.0001, step)))
    labelled = len(layout.bearings) + len(layout.pulleys) <= _MOST_LABELS
    bearings = [(each.journal.at * per_mm, f"B{each.number}" * labelled) for each in layout.bearings]

    def diagram(title: str, unit: str, places: Array, curves: dict[str, Array]) -> Diagram:
        factor = converted(1, unit, say.units)[0]
        drawn = [
            Curve(say(label), list(zip(places * per_mm, values * factor, strict=True)))
            for label, values in curves.items()
        ]
        up = _axis(say.unit(unit), (value for curve in drawn for _, value in curve.points))
        return Diagram(say(title), along, up, drawn, bearings=bearings)

    def loads(title: str, part: Callable[[complex], float]) -> Diagram:
        forces = [(each.at, each.belt + each.weight, f"P{each.number}", 2) for each in layout.pulleys]
        forces += [(each.journal.at, -each.support.force, f"B{each.number}", 1) for each in layout.bearings]
        arrows = [
            Arrow(
                at * per_mm,
                converted(force, "N", say.units)[0],
                f"{name} {say.figure(abs(force), 'N')}" * labelled,
                colour,
            )
            for at, both, name, colour in forces
            if (force := round(part(both)))
        ]
        up = _axis(say.unit("N"), (_HEADROOM * each.force for each in arrows))
        return Diagram(say(title), along, up, [], bearings=[(at, "") for at, _ in bearings], arrows=arrows)

    def both_planes(values: Array) -> dict[str, Array]:
        return {"upright plane, up is positive": values.imag, "level plane, right is positive": values.real}

    places, moments = statics.places, statics.moments / 1000
    steps = np.repeat(places, 2)[1:-1], {"Torque": np.repeat(abs(statics.torques) / 1000, 2)}
    return [
        loads("Forces on the shaft in the upright plane; up is positive", lambda force: force.imag),
        loads("Forces on the shaft in the level plane; right is positive", lambda force: force.real),
        diagram("Bending moment", "N·m", places, {**both_planes(moments), "both together": abs(moments)}),
        diagram("Torque", "N·m", *steps),
        diagram("Deflection", "mm", places, both_planes(statics.deflections)),
    ]


def _axis(title: str, values: Iterable[float]) -> Axis:
    return linear_axis(title, [0, *(round(float(each), 9) for each in values)])
