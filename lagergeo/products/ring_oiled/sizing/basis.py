"""What all parts depend on: housing size, load, walls and bolts."""

from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet, round_up
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.reading.job import SMALLEST_SHAFT
from lagergeo.engine.standards.threads import Thread, threads
from lagergeo.products.components import rules

STANDARD_SHAFTS = (
    *(25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140),
    *(160, 180, 200, 220, 240, 260, 280, 300),
)
HOUSINGS = (30, 40, 50, 60, 70, 80, 90, 110, 140, 180, 220, 260, 300)
"""Each housing by its largest shaft D."""

_RATED_PRESSURE = 20 * AT
_LARGEST_PAIR = {"whitworth": 31.751, "metric": 30.0}
"""Above 1 1/4" and M30, four bolts take the place of two."""
_LONGEST_SHELL_FOR_ONE_RING = 250


def housing_size(shaft: float) -> int:
    return next(largest for largest in HOUSINGS if shaft <= largest)


def size_load(sheet: Worksheet, shaft: float) -> None:
    """Choose the housing. Its parts are sized for its largest shaft and clear the ring of its smallest."""
    d = sheet.fix(
        "bore",
        shaft,
        "the smallest standard shaft that carries the load",
        {},
        origin="given" if sheet.job.shaft else "rule",
    )
    index = HOUSINGS.index(housing_size(d))
    D = sheet.result(
        "housing_size", HOUSINGS[index], "mm", "D, the housing's largest shaft", {}, "proportion"
    )
    sheet.details(smallest_shaft=HOUSINGS[index - 1] if index else SMALLEST_SHAFT)
    proposal, formula = (1.6 * D + 60, "1.6·D + 60") if D <= 150 else (0.8 * D + 180, "0.8·D + 180")
    length = sheet.dimension(
        "shell_length",
        proposal,
        formula,
        {"D": D},
        least={"leaves no running face beside the oil ring": D / 2},
        most={OUT_OF_PROPORTION: 4 * D + 60},
    )
    p = sheet.job.pressure or _RATED_PRESSURE
    sheet.result("rated_load", p * length * d, "N", "p·l·d", {"p": (p, "MPa"), "l": length, "d": d})
    sheet.result("sizing_load", p * length * D, "N", "p·l·D", {"p": (p, "MPa"), "l": length, "D": D})
    sheet.details(rated_pressure=p)


def size_walls(sheet: Worksheet) -> None:
    D = sheet.sizes.housing_size
    too_thin = "is too thin to cast"
    wall = sheet.dimension(
        "wall_thickness",
        0.07 * D + 4.5,
        "0.07·D + 4.5",
        {"D": D},
        least={too_thin: 0.03 * D + 3},
        most={OUT_OF_PROPORTION: 0.12 * D + 8},
    )
    sheet.dimension(
        "catcher_wall",
        0.75 * wall,
        "0.75·w",
        {"w": wall},
        least={too_thin: max(3, 0.4 * wall)},
        most={"is thicker than the oil chamber's wall": wall},
    )
    thin = round_up(wall / 2)
    sheet.details(thin_wall=thin, edge_radius=thin / 2, casting_gap=round_up(0.75 * wall))


def size_bolts(sheet: Worksheet) -> None:
    """A ring hangs in the plane of each pair of lid bolts, so four bolts and two rings go together."""
    s = sheet.sizes
    heavy = _smallest_bolt(sheet, 2).diameter > _LARGEST_PAIR[sheet.job.thread]
    rule = "2, or 4 above 1 1/4″ or M30"
    rings = sheet.wish("ring_count", 2 if heavy or s.shell_length > _LONGEST_SHELL_FOR_ONE_RING else 1)
    sheet.require(rings in (1, 2), "ring_count", "is neither 1 nor 2")
    count = _bolts(sheet, "lid", 2 * rings, rule + " or a shell of 250 mm")
    sheet.require(
        sheet.wish("ring_count", count / 2) == count / 2,
        "ring_count",
        "is not one for each pair of lid bolts",
    )
    sheet.fix("ring_count", count / 2, "one for each pair of lid bolts", {}, unit="")
    _bolts(sheet, "foot", 4 if heavy else 2, rule)

    bolt = sheet.threads["lid"]
    sheet.dimension(
        "lid_boss_diameter",
        2 * round_up(1.1 * bolt.diameter),
        "2.2·dₛ",
        {"dₛ": bolt.diameter},
        least={"gives the nut no seat": bolt.across_corners + 2},
        most={OUT_OF_PROPORTION: 3.5 * bolt.diameter},
    )
    plugs, D = threads("metric"), s.housing_size
    plug = next(size for size in plugs if size.diameter >= sheet.wish("plug_diameter", 0.06 * D + 6) - 1e-6)
    sheet.require(plug.diameter <= 0.15 * D + 10, "plug_diameter", OUT_OF_PROPORTION)
    sheet.threads["plug"] = plug
    sheet.fix("plug_diameter", plug.diameter, "the first metric size from 0.06·D + 6", {"D": D})


def _bolts(sheet: Worksheet, place: str, usual_count: float, count_rule: str) -> float:
    count_name, diameter_name = f"{place}_bolt_count", f"{place}_bolt_diameter"
    count = sheet.wish(count_name, usual_count)
    sheet.require(count in (2, 4), count_name, "is neither 2 nor 4")
    sheet.fix(count_name, count, count_rule, {}, unit="")
    diameter = sheet.wish(diameter_name, _smallest_bolt(sheet, count).diameter)
    bolt = sheet.threads[place] = next(
        size for size in threads(sheet.job.thread) if size.diameter == diameter
    )
    inputs = {
        "P": (sheet.sizes.sizing_load, "N"),
        "n": (count, ""),
        "σ": (sheet.limit("bolt_stress_limit"), "MPa"),
    }
    sheet.fix(diameter_name, diameter, "the smallest whose core A has P/(n·A) ≤ σ", inputs, origin="rule")
    sheet.result(f"{place}_bolt_core_area", bolt.core_area, "mm²", "π/4·dₖ²", {"dₖ": bolt.core}, "table")
    return count


def _smallest_bolt(sheet: Worksheet, count: float) -> Thread:
    """The largest of the table where none passes; the check then says so."""
    sizes, load, limit = threads(sheet.job.thread), sheet.sizes.sizing_load, sheet.limit("bolt_stress_limit")
    return next(
        (size for size in sizes if rules.bolt_stress(load, count, size.core_area) <= limit), sizes[-1]
    )
