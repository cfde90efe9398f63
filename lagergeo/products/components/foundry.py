"""The foundry's options, and the figures that a casting gets where they are left open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.casting import LEAST_WALL, Casting, Stock, tolerance_on
from lagergeo.engine.calculating.rounding import SLACK, round_up
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import ANGLE, LENGTH, PERCENT
from lagergeo.engine.reading.options import amount
from lagergeo.engine.standards.materials import Material
from lagergeo.engine.standards.tables import row_for
from lagergeo.errors import InputError
from lagergeo.products.components.grades import GradedJob

_LONGEST_TABLED, _DEEPEST_TABLED = 1600, 1000
_SHRINKAGES = 0, 4
_LEAST_ALLOWANCE = 2
_PRINTED_DRAFT = 1.5
"""In degrees. The layers of a printed pattern hold the sand more than painted wood does."""


def _read_shrinkage(name: str, typed: object) -> float:
    percent = read(name, typed, PERCENT, *_SHRINKAGES)
    if 0 < percent < 0.1:
        raise InputError(
            f'{name} {quoted(typed)} is in per cent: for a share, write "{plain(100 * percent)} %"'
        )
    return percent


@dataclass(frozen=True, kw_only=True)
class CastJob(GradedJob):
    shrinkage: float | None = amount(
        "Schwindmaß",
        "Shrinkage of all castings",
        PERCENT,
        *_SHRINKAGES,
        "1 %",
        _read_shrinkage,
        usual="1 % for iron, 1.5 for bronze, 2 for steel",
    )
    shell_shrinkage: float | None = amount(
        "Schwindmaß der Schale",
        "Shrinkage of the shells alone",
        PERCENT,
        *_SHRINKAGES,
        "1 %",
        _read_shrinkage,
    )
    allowance: float | None = amount(
        "Bearbeitungszugabe",
        "Allowance on each machined face",
        LENGTH,
        0.5,
        20,
        4,
        usual="by the casting's size",
    )
    draft: float | None = amount(
        "Formschräge",
        "Draft of patterns and core boxes",
        ANGLE,
        0.25,
        3,
        1,
        usual="1.5°, and more for a flat casting",
    )


def casting(
    job: CastJob,
    name: str,
    metal: Material,
    length: float,
    depth: float,
    shrinkage: float | None = None,
    steepest: float = 3,
) -> Casting:
    """The allowance goes by the greatest length, and the draft by the depth to which a half is drawn.

    `shrinkage` is one that the user gave for this casting alone. `steepest` is the most draft it takes.
    """
    shrinkage = job.shrinkage if shrinkage is None else shrinkage
    own = {"shrinkage": shrinkage, "allowance": job.allowance, "draft": job.draft}
    for_wood = _tabled("draft", min(depth, _DEEPEST_TABLED)) / 60  # The table is in minutes.
    return Casting(
        name,
        metal,
        Stock(
            job.allowance or _tabled("machining-allowance", min(length, _LONGEST_TABLED)),
            job.draft or max(for_wood, min(_PRINTED_DRAFT, steepest)),
        ),
        metal.shrinkage if shrinkage is None else shrinkage,
        tolerance_on(length),
        round_up(0.04 * length + 8),  # A larger core is heavier, and needs a longer print to lie in.
        round_up(0.008 * length + 1),
        frozenset(key for key, value in own.items() if value is not None),
    )


def for_a_hand_mould(found: Casting) -> Casting:
    """The table gives a small casting less allowance than a mould that is rammed by hand can keep."""
    if "allowance" in found.given or found.stock.allowance >= _LEAST_ALLOWANCE:
        return found
    return replace(found, stock=replace(found.stock, allowance=_LEAST_ALLOWANCE), allowance_raised=True)


def warn_of_thin_walls(sheet: Worksheet, walls: Mapping[str, float]) -> None:
    """Where lagergeo had to choose them so. Their check comes only with the patterns."""
    if sheet.changes and (thinnest := min(walls.values())) < LEAST_WALL - SLACK:
        wording = "A wall is only {} mm thick. The check of --patterns asks for {} mm, so ask the foundry."
        sheet.warn(wording, thinnest, LEAST_WALL)


def _tabled(table: str, size: float) -> float:
    return float(list(row_for(table, size).values())[1])
