"""Draw each line once: where parts touch, and where edges lie behind each other, traces coincide."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import shapely

from lagergeo.engine.drawing.views.curves import TURN, Arc, Curve, Line, Path, distance, length
from lagergeo.engine.drawing.views.fitting import simplest

_SAME = 5e-3
"""Lines and arcs nearer than this, in mm, are one."""
_NEAR = 0.08
"""The same for a path, whose chords stray from the true curve."""
_GAP = 0.15
"""Gaps up to this length, which the projection's squint leaves, are closed."""
_SHORTEST = 0.1


def merged(curves: Iterable[Curve]) -> list[Curve]:
    """Join overlapping lines and arcs, and drop the stretches of other curves that are drawn already."""
    pool = sorted((curve for curve in curves if length(curve) > _SAME), key=length, reverse=True)
    exact = _joined(pool)
    rests = [simplest(path) for path in _paths([curve for curve in pool if isinstance(curve, Path)], exact)]
    paths = [curve for curve in rests if isinstance(curve, Path)]
    if len(paths) < len(rests):
        exact = _joined(sorted([*exact, *rests], key=length, reverse=True))
    return [*exact, *paths]


def _joined(pool: Sequence[Curve]) -> list[Curve]:
    exact: list[Curve] = [
        *_lines([curve for curve in pool if isinstance(curve, Line)]),
        *_arcs([curve for curve in pool if isinstance(curve, Arc)]),
    ]
    return _without_shadows([curve for curve in exact if length(curve) > _SHORTEST])


def geometry(curve: Curve) -> Any:
    return shapely.linestrings([(point.real, point.imag) for point in curve.points()])


def _unions(spans: Iterable[tuple[float, float]], slack: float) -> list[tuple[float, float]]:
    joined: list[tuple[float, float]] = []
    for low, high in sorted(spans):
        if joined and low <= joined[-1][1] + slack:
            joined[-1] = (joined[-1][0], max(joined[-1][1], high))
        else:
            joined.append((low, high))
    return joined


def _lines(lines: Sequence[Line]) -> list[Line]:
    """`lines` come longest first, so that the longest of a group gives its direction."""
    groups: list[tuple[complex, complex, list[tuple[float, float]]]] = []
    for line in lines:
        for origin, direction, spans in groups:
            start = (line.start - origin) / direction
            if abs(start.imag) < _SAME and abs((end := (line.end - origin) / direction).imag) < _SAME:
                spans.append((min(start.real, end.real), max(start.real, end.real)))
                break
        else:
            groups.append((line.start, (line.end - line.start) / length(line), [(0.0, length(line))]))
    return [
        Line(origin + low * direction, origin + high * direction)
        for origin, direction, spans in groups
        for low, high in _unions(spans, _GAP)
    ]


def _arcs(arcs: Sequence[Arc]) -> list[Arc]:
    groups: list[tuple[Arc, list[tuple[float, float]]]] = []
    for arc in arcs:
        marks = (arc.at(0), arc.at(1 / 3), arc.at(2 / 3), arc.at(1))
        for first, spans in groups:
            if all(abs(abs(mark - first.centre) - first.radius) < _SAME for mark in marks):
                start = cmath.phase(marks[0] - first.centre) % TURN
                spans.append((start, start + arc.sweep * arc.radius / first.radius))
                break
        else:
            groups.append((arc, [(arc.start % TURN, arc.start % TURN + arc.sweep)]))
    joined = []
    for first, spans in groups:
        slack = min(0.05, _GAP / first.radius)
        runs = _unions(spans, slack)
        while len(runs) > 1 and runs[-1][1] + slack >= runs[0][0] + TURN:
            runs[-1] = (runs[-1][0], max(runs[-1][1], runs[0][1] + TURN))
            del runs[0]
        joined += [
            Arc(first.centre, first.radius, low, TURN if high - low > TURN - slack else high - low)
            for low, high in runs
        ]
    return joined


def _without_shadows(curves: list[Curve]) -> list[Curve]:
    """Drop a short line or arc that runs wholly along a longer curve: a chord of its silhouette."""
    if not curves:
        return []
    middles = shapely.points([(middle.real, middle.imag) for middle in (curve.at(0.5) for curve in curves)])
    pairs = shapely.STRtree([geometry(curve) for curve in curves]).query(middles, "dwithin", 0.5)
    lengths = [length(curve) for curve in curves]
    shadows = {
        index
        for index, other in pairs.T.tolist()
        if lengths[other] > lengths[index]
        and all(distance(curves[other], curves[index].at(share / 4)) < _NEAR for share in range(5))
    }
    return [curve for index, curve in enumerate(curves) if index not in shadows]


def _paths(paths: Sequence[Path], drawn: Sequence[Curve]) -> list[Path]:
    others, shapes = list(drawn), [geometry(curve) for curve in drawn] if paths else []
    kept: list[Path] = []
    for path in paths:
        near = [
            curve
            for curve, hit in zip(others, shapely.dwithin(shapes, geometry(path), 0.5), strict=True)
            if hit
        ]
        covered = [any(distance(curve, corner) < _NEAR for curve in near) for corner in path.corners]
        runs = _unions(((i, i + 1) for i, pair in enumerate(pairwise(covered)) if not all(pair)), 0)
        for first, last in runs:
            stretch = Path(path.corners[int(first) : int(last) + 1])
            kept.append(stretch)
            others.append(stretch)
            shapes.append(geometry(stretch))
    return kept
