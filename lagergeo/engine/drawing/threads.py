"""Threads drawn by the conventions of ISO 6410."""

import math
from collections.abc import Sequence
from dataclasses import replace

from lagergeo.engine.drawing.drafting.elements import OUTLINE, THREAD
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.curves import Arc, View
from lagergeo.engine.standards.threads import Thread


def flanks(figure: Figure, start: complex, end: complex, diameter: float) -> None:
    """The two narrow lines of a thread whose axis runs from `start` to `end`."""
    side = (end - start) / abs(end - start) * 0.5j * diameter
    for offset in (side, -side):
        figure.line(start + offset, end + offset, THREAD)


def bolt_end(
    figure: Figure, thread: Thread, x: float, nuts: tuple[float, float], top: float, start: float | None
) -> None:
    """An upright bolt's thread above its nuts, and from `start` up to them where that is seen."""
    if top > nuts[1] + 0.1:
        flanks(figure, complex(x, nuts[1]), complex(x, top), thread.core)
    if start is not None:
        flanks(figure, complex(x, start), complex(x, nuts[0]), thread.core)
        figure.line(complex(x - thread.diameter / 2, start), complex(x + thread.diameter / 2, start), OUTLINE)


def end_on(figure: Figure, centre: complex, diameter: float) -> None:
    """Three quarters of a circle: the root of a bolt, or the full diameter of a tapped hole."""
    figure.extras.append((Arc(centre, diameter / 2, math.radians(80), math.radians(280)), THREAD))


def without_chamfers(view: View, centres: Sequence[complex], thread: Thread) -> View:
    """Seen end-on, a bolt's chamfer would cover its thread."""

    def is_chamfer(curve: object) -> bool:
        on_axis = isinstance(curve, Arc) and any(abs(curve.centre - centre) < 0.01 for centre in centres)
        return on_axis and isinstance(curve, Arc) and abs(curve.radius - thread.core / 2) < 0.01

    return replace(view, curves=tuple(curve for curve in view.curves if not is_chamfer(curve)))
