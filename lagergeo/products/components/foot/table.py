"""A block on a foot in the table drawing of a series."""

from collections.abc import Mapping
from typing import Any

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.layout import MainViews
from lagergeo.engine.drawing.table_sheets import TableRow, TableViews
from lagergeo.engine.modelling.shapes import centred
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.foot.sheets import mark_foot_bolts
from lagergeo.products.components.foot.sizes import Foot

_FOOT_ON_PAPER = 105


def table_scale(foot: Foot) -> float:
    return scale_for(foot.length, _FOOT_ON_PAPER)


def block_row(own: Mapping[str, float], foot: Foot, foot_bolts: Bolts, lid_bolts: Bolts | None) -> TableRow:
    """`own` are the sizes that are not those of the foot, by their letters."""
    sizes = {
        **own,
        "H": foot.pedestal.height,
        "A": foot.length,
        "B": foot.width,
        "C": foot.pad_top,
        "M": foot.bolt_spacing,
        "N": foot.bolt_pitch,
    }
    bolts = {"Foot bolts": foot_bolts, "Lid bolts": lid_bolts}
    return TableRow(
        {letter: sizes[letter] for letter in "dLHABCMNEF" if sizes.get(letter)},
        {heading: f"{each.count:g}× {each.thread.designation}" for heading, each in bolts.items() if each},
    )


def lettered(
    board: Board[Any], row: TableRow, foot: Foot, front: Figure, side: Figure, plan: Figure, up: int = 1
) -> TableViews:
    """`up` is -1 for a foot that hangs under its sole."""
    names = board.design.job.product.series.letters
    mark_foot_bolts(foot, plan)
    places: dict[str, tuple[Figure, Side]] = {
        "d": (side, "left"),
        "L": (side, "top"),
        "F": (side, "top"),
        "H": (front, "left"),
        "C": (front, "right"),
        "E": (front, "top"),
        "M": (plan, "bottom"),
        "A": (plan, "bottom"),
        "N": (plan, "right"),
        "B": (plan, "right"),
    }
    for letter, size in row.sizes.items():
        figure, where = places[letter]
        span = (
            (0, up * size)
            if letter in "HC"
            else centred(size, up * foot.pedestal.height if letter == "d" else 0)
        )
        figure.dimension(where, span, names[letter], wording="Ød" if letter == "d" else letter)
    return TableViews(MainViews(front.drawn(), side.drawn(), plan.drawn()), front.scale)
