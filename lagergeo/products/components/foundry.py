"""The foundry's options, and the figures that a casting gets where they are left open."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.casting import LEAST_WALL, Casting, Stock, tolerance_on
from lagergeo.engine.calculating.rounding import SLACK, round_up
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.doubts import doubt
from lagergeo.engine.quantities.reading import InUnit, read, unit_in
from lagergeo.engine.quantities.units import ANGLE, LENGTH, PERCENT, convert
from lagergeo.engine.reading.options import amount
from lagergeo.engine.standards.materials import Material
from lagergeo.engine.standards.tables import row_for
from lagergeo.errors import InputError
from lagergeo.products.components.grades import GradedJob

_LONGEST_TABLED, _DEEPEST_TABLED = 1600, 1000
_SHRINKAGES, _DRAFTS = (0, 4), (0.25, 3)
_LEAST_REAL_SHRINKAGE = 1 / 3
"""In per cent. A smaller figure is within range as inches to the foot."""
_RATIO = re.compile(r"1 ?(?::|in|zu) ?([1-9][0-9]{0,3})")
_LEAST_ALLOWANCE = 2
_PRINTED_DRAFT = 1.5
"""In degrees. The layers of a printed pattern hold the sand more than painted wood does."""


def _read_shrinkage(name: str, typed: object) -> float:
    """Pattern makers give it in per cent, in inches to the foot, or as a ratio."""
    if ratio := _RATIO.fullmatch(str(typed).strip()):
        typed = InUnit(round(100 / int(ratio[1]), 4), "%")
    percent = read(name, typed, PERCENT, *_SHRINKAGES)
    if 0 < percent < 0.1:
        raise InputError(
            f'{name} {quoted(typed)} is in per cent: for a share, write "{plain(100 * percent)} %"'
        )
    if not unit_in(typed, PERCENT) and 0 < percent < _LEAST_REAL_SHRINKAGE:
        number, other = str(typed).strip(), plain(convert(percent, "in/ft", "%"), 2)
        readings = (
            f"{name} {quoted(typed)} is {plain(percent)} %, which is less than any metal shrinks; "
            f'if you mean inches to the foot, write "{number} in/ft", which is {other} %'
        )
        if "/" in numerals.tidy(number):
            raise InputError(readings)
        doubt(name, readings)
    return percent


def _read_draft(name: str, typed: object) -> float:
    """An angle, or a taper as a ratio, in per cent or in inches to the foot."""
    if ratio := _RATIO.fullmatch(str(typed).strip()):
        taper = 1 / int(ratio[1])
    elif isinstance(typed, str | InUnit) and PERCENT.unit_for(unit_in(typed, PERCENT)):
        taper = read(name, typed, PERCENT, 0, 100) / 100
    elif re.fullmatch(r"[0-9]+/[0-9]+", fraction := numerals.tidy(str(typed)[:20])):
        others = f'if you mean a taper, write "{fraction} in/ft" or {fraction.replace("/", ":")}'
        try:
            angle = read(name, typed, ANGLE, *_DRAFTS)
        except InputError as error:
            raise InputError(f"{error}; {others}") from error
        doubt(name, f"{name} {quoted(typed)} is read as {plain(angle)}°; {others}")
        return angle
    else:
        return read(name, typed, ANGLE, *_DRAFTS)
    angle = round(math.degrees(math.atan(taper)), 3)
    if not _DRAFTS[0] <= angle <= _DRAFTS[1]:
        raise InputError(f"{name} {quoted(typed)} is {plain(angle)}°: give {_DRAFTS[0]} to {_DRAFTS[1]} °")
    return angle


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
        also=("Schwindung", "contraction"),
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
        also=("Zugabe", "Aufmaß", "machining allowance"),
    )
    draft: float | None = amount(
        "Formschräge",
        "Draft of patterns and core boxes",
        ANGLE,
        *_DRAFTS,
        1,
        _read_draft,
        usual="1.5°, and more for a flat casting",
        also=("Aushebeschräge", "taper"),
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
