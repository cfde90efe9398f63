"""Arrange figures and blocks on the smallest ISO sheet that holds them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lagergeo.engine.drawing.drafting.elements import (
    Box,
    Element,
    extent,
    moved,
)
from lagergeo.engine.drawing.drafting.frame import Paper, frame_of
from lagergeo.engine.standards.fits import Toleranced

PAPERS = (
    Paper("A4", 297, 210),
    Paper("A4", 210, 297),
    Paper("A3", 420, 297),
    Paper("A2", 594, 420),
    Paper("A1", 841, 594),
    Paper("A0", 1189, 841),
)
_GAPS = (80, 65, 50, 40, 32, 25, 20, 15, 12, 9, 6, 4)
"""Room between figures; the widest that fits spreads them over the sheet."""


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    paper: Paper
    scale: float
    """Of the main views."""
    decimal_mark: str
    elements: tuple[Element, ...]
    tolerances: tuple[Toleranced, ...] = ()


class MainViews(NamedTuple):
    """Each named for where it is seen from. In first angle it stands on the opposite side of `front`."""

    front: Sequence[Element]
    left: Sequence[Element] = ()
    above: Sequence[Element] = ()
    below: Sequence[Element] = ()


def arrange(
    main: MainViews, others: Sequence[Sequence[Element]], corner_block: Callable[[Paper], list[Element]]
) -> tuple[Paper, list[Element]] | None:
    """`corner_block` makes what stands in the frame's lower right corner, which is its origin."""
    figures = [figure for figure in (*main, *others) if figure]
    main_boxes = {name: extent(figure) for name, figure in main._asdict().items() if figure}
    other_boxes = [extent(figure) for figure in others]
    block = extent(corner_block(PAPERS[0]))
    for paper in PAPERS:
        corner = paper.frame.corners()[1]
        for gap in _GAPS:
            if shifts := _pack(main_boxes, other_boxes, block.moved(corner), paper.frame, gap):
                elements = [
                    each
                    for figure, shift in zip(figures, shifts, strict=True)
                    for each in moved(figure, shift)
                ]
                return paper, [
                    *elements,
                    *moved(corner_block(paper), corner),
                    *frame_of(paper, block.moved(corner)),
                ]
    return None


def _pack(
    main: dict[str, Box], others: Sequence[Box], block: Box, frame: Box, gap: float
) -> list[complex] | None:
    room = frame.grown(-max(3, 0.7 * gap))
    shifts = _projected(main, gap)
    boxes = [main[name].moved(shift) for name, shift in shifts.items()]
    to_corner = complex(room.left - min(box.left for box in boxes), room.top - max(box.top for box in boxes))
    taken = [block]
    found = []
    for name, box in main.items():
        found.append(shifts[name] + to_corner)
        if not _fits(box.moved(found[-1]), room, taken[:1], gap):
            return None
        taken.append(box.moved(found[-1]))
    for box in others:
        lefts = {room.left, *(each.right + gap for each in taken)}
        tops = {room.top, *(each.bottom - gap for each in taken)}
        spots = (
            complex(left - box.left, top - box.top)
            for top in sorted(tops, reverse=True)
            for left in sorted(lefts)
        )
        spot = next((spot for spot in spots if _fits(box.moved(spot), room, taken, gap)), None)
        if spot is None:
            return None
        found.append(spot)
        taken.append(box.moved(spot))
    return found


def _projected(main: dict[str, Box], gap: float) -> dict[str, complex]:
    front = main["front"]
    shifts = {"front": 0j}
    if "above" in main:
        shifts["above"] = 1j * (front.bottom - gap - main["above"].top)
    if "below" in main:
        shifts["below"] = 1j * (front.top + gap - main["below"].bottom)
    if "left" in main:
        side = main["left"]
        column = [main[name].moved(shift) for name, shift in shifts.items()]
        beside = [
            box for box in column if box.bottom < side.top + gap / 2 and box.top > side.bottom - gap / 2
        ]
        shifts["left"] = complex(max(box.right for box in beside) + gap - side.left)
    return shifts


def _fits(box: Box, room: Box, taken: Sequence[Box], gap: float) -> bool:
    within = (
        box.left >= room.left - 1e-6
        and box.right <= room.right
        and box.bottom >= room.bottom
        and box.top <= room.top + 1e-6
    )
    return within and not any(box.grown(gap).overlaps(each) for each in taken)
