"""Where a drawing shows a part otherwise than it is modelled."""

import shapely

from lagergeo.engine.drawing.views.curves import Line, View, clipped
from lagergeo.engine.drawing.views.merging import geometry, merged
from lagergeo.engine.drawing.views.regions import within


def with_uncut_rod(view: View, low: complex, high: complex, open_top: bool = False) -> View:
    """Lay an upright rod, given by two corners, over a section: it covers all lines and hatching.

    This shows a pin whole in the hole that it fills, and a stud's screwed-in end at its full diameter.
    """

    def beside(point: complex) -> bool:
        top = high.imag + (0.01 if open_top else 0)
        return not (low.real < point.real < high.real and low.imag < point.imag < top)

    corners = [complex(low.real, high.imag), low, complex(high.real, low.imag), high]
    sides = [Line(corners[index - 1], corners[index]) for index in range(1 if open_top else 0, 4)]
    rod = shapely.box(low.real, low.imag, high.real, high.imag)
    curves = []
    for curve in view.curves:
        near = rod.dwithin(geometry(curve), 0.5)
        curves += clipped([curve], beside, (high - low).real / 20) if near else [curve]
    return View(
        tuple(merged([*curves, *sides])), within(view.faces, rod.buffer(1e4, join_style="mitre") - rod)
    )
