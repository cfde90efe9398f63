"""Lay out linear dimensions: in tiers round a view, the short ones inside, every text in the clear."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.elements import (
    ARROW,
    DIMENSIONS,
    Box,
    Dimension,
    Fill,
    Stroke,
    Text,
    arrowhead,
    strokes,
)
from lagergeo.engine.drawing.drafting.space import TEXT_MARGIN, Space, hits, lines, polygons

Side = Literal["top", "bottom", "left", "right"]
OUTWARD: dict[Side, complex] = {"top": 1j, "bottom": -1j, "left": -1, "right": 1}
_FIRST_TIER = 8.0
_TIER = 6.0
_OVERSHOOT = 1.5
_TEXT_LIFT = 1.1
_TAIL = ARROW + 1.5
_FAR = 500


@dataclass(frozen=True)
class Measure:
    """A dimension that is still to be placed. Its ends are on paper, the lower or left one first."""

    start: complex
    end: complex
    side: Side
    wording: str
    number: str
    names: tuple[str, ...]

    @property
    def along(self) -> complex:
        return 1 if self.side in ("top", "bottom") else 1j

    @property
    def length(self) -> float:
        return ((self.end - self.start) / self.along).real

    @property
    def string(self) -> str:
        return self.wording.replace("<>", self.number)


def extension_rays(measures: Sequence[Measure]) -> list[Any]:
    """Where the extension lines of dimensions may come to lie, on whichever tier."""
    return [
        lines([end, end + _FAR * OUTWARD[each.side]]) for each in measures for end in (each.start, each.end)
    ]


def place_dimensions(
    measures: Sequence[Measure], view: Box, scale: float, space: Space, reserved: Sequence[Any]
) -> list[Dimension]:
    waiting = sorted(measures, key=lambda each: each.length)
    taken: list[tuple[Side, int, float, float]] = []
    placed = []
    while waiting:
        measure = waiting.pop(0)
        obstacles = [*space.everything(), *extension_rays(waiting), *reserved]
        dimension = _on_a_tier(measure, view, scale, space, obstacles, taken)
        space.add([dimension])
        placed.append(dimension)
    return placed


def _on_a_tier(
    measure: Measure,
    view: Box,
    scale: float,
    space: Space,
    obstacles: list[Any],
    taken: list[tuple[Side, int, float, float]],
) -> Dimension:
    outward, along = OUTWARD[measure.side], measure.along
    edge = max((corner / outward).real for corner in view.corners())
    low, high = (measure.start / along).real, (measure.end / along).real
    rivals = [entry for entry in taken if entry[0] == measure.side]
    first = max((tier + 1 for _, tier, a, b in rivals if min(b, high) - max(a, low) > 1e-3), default=0)
    for tier in itertools.count(first):
        foot = measure.start + outward * (edge + _FIRST_TIER + tier * _TIER - (measure.start / outward).real)
        places = list(itertools.islice(_text_places(measure), 24 + 20 * (tier - first)))
        # If the line is in the way with its text beyond the second end, try the first before the next tier.
        for choices in (places, [at for at in places if at < 0]):
            if dimension := _first_clear(measure, foot, choices, scale, obstacles):
                line = dimension.lines[0]
                assert isinstance(line, Stroke)
                start, end = ((point / along).real for point in line.curve.points())
                crowded = any(at == tier and min(b, end) - max(a, start) > 1e-3 for _, at, a, b in rivals)
                if not crowded and not hits([lines(line.curve.points())], space.texts)[0]:
                    taken.append((measure.side, tier, start, end))
                    return dimension
    raise AssertionError("the tiers never end")


def _text_places(measure: Measure) -> Iterator[float]:
    """Where the text's middle may stand, from the start: between the arrows if it fits, else beyond them."""
    half = lettering.width(measure.string, lettering.SMALL) / 2
    middle = measure.length / 2
    play = middle - half - TEXT_MARGIN - 0.3
    if play >= 0:
        yield middle
        step = max(1.0, play / 8)
        for index in range(1, int(play / step) + 1):
            yield from (middle - index * step, middle + index * step)
    for index in itertools.count():
        beyond = half + ARROW + 0.5 + 2.5 * index
        yield from (measure.length + beyond, -beyond)


def _first_clear(
    measure: Measure, foot: complex, places: Sequence[float], scale: float, obstacles: list[Any]
) -> Dimension | None:
    """The dimension whose line starts at `foot`, with its text at the first place that touches nothing."""
    if not places:
        return None
    along = measure.along
    angle = 0 if along == 1 else 90
    base = Text(
        foot + along * 1j * _TEXT_LIFT,
        measure.string,
        DIMENSIONS,
        align="centre",
        angle=angle,
        names=measure.names,
    )
    corners = base.corners(TEXT_MARGIN)
    blocked = hits(polygons([[corner + at * along for corner in corners] for at in places]), obstacles)
    at = next((at for at, count in zip(places, blocked, strict=True) if not count), None)
    if at is None:
        return None

    length, half = measure.length, lettering.width(measure.string, lettering.SMALL) / 2
    arrows_inside = length >= 2 * ARROW + 1
    low = min(0 if arrows_inside else -_TAIL, at - half)
    high = max(length if arrows_inside else length + _TAIL, at + half)
    head = foot + length * along
    pointing = along if arrows_inside else -along
    parts: list[Stroke | Fill] = [*strokes(DIMENSIONS, foot + low * along, foot + high * along)]
    parts += [arrowhead(foot, -pointing, DIMENSIONS), arrowhead(head, pointing, DIMENSIONS)]
    for end, on_line in ((measure.start, foot), (measure.end, head)):
        if abs(end - on_line) > 1e-6:
            parts += strokes(DIMENSIONS, end, on_line + _OVERSHOOT * OUTWARD[measure.side])
    text = base.moved(at * along)
    return Dimension(measure.start, measure.end, head, angle, scale, measure.wording, text, tuple(parts))
