"""The foundry's figures for each casting, and those for lining the shells."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.worksheet import round_down, round_up
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.standards.materials import SHELL_MATERIALS, Material, material
from lagergeo.engine.standards.tables import row_for
from lagergeo.errors import InputError
from lagergeo.products.ring_oiled.sizing.shells import dovetail_rows

LEAST_WALL = 4.0
"""In mm, for sand-cast grey iron. Our own figure."""
TOLERANCE_GRADE = "CT11"
_POURED_OVER = 1.25
"""For the riser and dross."""
_LONGEST_TABLED, _DEEPEST_TABLED = 1600, 1000


@dataclass(frozen=True)
class Stock:
    """What a raw casting has more than the finished part."""

    allowance: float = 0.0
    draft: float = 0.0
    """In degrees."""

    @property
    def slope(self) -> float:
        return math.tan(math.radians(self.draft))


FINISHED = Stock()


@dataclass(frozen=True)
class Casting:
    name: str
    material: Material
    stock: Stock
    shrinkage: float
    """In per cent of the pattern's length."""
    tolerance: float
    """The whole width of the band, over the greatest length."""
    margin: float
    """By which core prints overhang, and the wall of core boxes."""

    @property
    def enlargement(self) -> float:
        return 1 / (1 - self.shrinkage / 100)


def castings_of(design: Design) -> list[Casting]:
    """The allowance goes by the greatest length, and the draft by the depth to which a half is drawn."""
    s, job = design.sizes, design.job
    iron = material("housing-iron")
    sizes = {
        "base": (iron, max(s.foot_length, s.housing_length), s.housing_length / 2),
        "lid": (iron, max(s.flange_length, s.housing_length), s.window_top),
        "shell": (
            material(SHELL_MATERIALS[job.shell]),
            max(s.shell_length, s.collar_diameter),
            s.collar_diameter / 2,
        ),
    }
    if job.sole_plate:
        sizes["sole-plate"] = (
            iron,
            s.sole_plate_length,
            -s.plate_bottom + design.values.get("plate_nose_height", 0),
        )
    castings = []
    for name, (metal, length, depth) in sizes.items():
        allowance = job.allowance or _tabled("machining-allowance", min(length, _LONGEST_TABLED))
        draft = job.draft or _tabled("draft", min(depth, _DEEPEST_TABLED)) / 60
        wished = job.shell_shrinkage if name == "shell" and job.shell_shrinkage is not None else job.shrinkage
        tolerance = _tabled("casting-tolerance", min(length, _LONGEST_TABLED))
        shrinkage = metal.shrinkage if wished is None else wished
        castings.append(
            Casting(name, metal, Stock(allowance, draft), shrinkage, tolerance, round_up(0.04 * length + 8))
        )
    _require_room(design, *(each.stock for each in castings[:3]))
    return castings


def _tabled(table: str, size: float) -> float:
    return float(list(row_for(table, size).values())[1])


def _require_room(design: Design, base: Stock, lid: Stock, shell: Stock) -> None:
    s = design.sizes
    catcher = (s.housing_length - s.lid_width) / 2 - s.catcher_wall
    slopes = [
        0.8 * s.shoulder_radius / (s.housing_length / 2 - s.shoulder_round_y),
        (s.casting_gap - 1.5) / s.catcher_inner_radius / 1.5,
        0.15 * s.window_width / s.chamber_radius,
        0.15 * s.sump_width / (s.sump_length / 2),
        (s.ring_gap + s.thin_wall / 2) / (s.sump_length / 2),
    ]
    steepest = round_down(math.degrees(math.atan(min(slopes))), 0.05)
    if design.job.draft and design.job.draft > steepest:
        raise InputError(
            f"draft {plain(design.job.draft)}° narrows the oil spaces: give at most {plain(steepest)}°"
        )
    thickest = round_down(min(catcher - s.catcher_corner - 2, s.bore / 3, 1.5 * s.wall_thickness), 0.5)
    if (wanted := max(base.allowance, lid.allowance, shell.allowance)) > thickest:
        raise InputError(f"allowance {plain(wanted)} mm fills the hollows: give at most {plain(thickest)} mm")


def with_foundry_figures(design: Design, masses: Mapping[str, float]) -> Design:
    """`masses` are those of the raw castings, in kg by name."""
    ledger, s, job = Ledger(), design.sizes, design.job
    for casting in castings_of(design):
        stem, stock = casting.name.replace("-", "_"), casting.stock
        own_shrinkage = job.shrinkage is not None or (stem == "shell" and job.shell_shrinkage is not None)
        for name, value, unit, table, given in (
            ("shrinkage", casting.shrinkage, "%", "", own_shrinkage),
            ("allowance", stock.allowance, "mm", "ISO 8062 H", job.allowance),
            ("draft", stock.draft, "°", "", job.draft),
        ):
            ledger.result(
                f"{stem}_{name}", value, unit, "" if given else table, {}, "given" if given else "table"
            )
        ledger.result(f"{stem}_raw_mass", masses[casting.name], "kg", "V·ρ", {})
    walls = {"w₁": s.wall_thickness, "w₂": s.catcher_wall, "w₃": s.sump_floor_height - s.sole_relief}
    ledger.check(
        "castable_wall",
        min(walls.values()),
        LEAST_WALL,
        "mm",
        "min(w)",
        walls,
        origin="proportion",
        limit_is_least=True,
    )
    if s.lining_thickness:
        _add_lining(ledger, design)
    return design.with_findings(ledger)


def _add_lining(ledger: Ledger, design: Design) -> None:
    s = design.sizes
    mandrel = round_down(0.98 * s.bore - 3)
    ledger.result("mandrel_diameter", mandrel, "mm", "0.98·d − 3", {"d": s.bore}, "proportion")
    rows, groove = dovetail_rows(s), s.dovetail_depth * s.dovetail_width
    grooves = sum(
        len(row) * math.pi * (s.raw_bore + s.dovetail_depth) + 4 * (row[-1] - row[0]) for row in rows
    )
    volume = math.pi / 4 * (s.raw_bore**2 - mandrel**2) * s.shell_length + groove * grooves
    density = material("white-metal").density
    inputs = {"V": (volume, "mm³"), "ρ": (density, "kg/dm³")}
    ledger.result(
        "white_metal_to_melt", _POURED_OVER * volume * density / 1e6, "kg", "1.25·V·ρ", inputs, "proportion"
    )
