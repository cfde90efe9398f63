"""A split journal bearing that exists, whatever its housing."""

from functools import partial
from typing import TYPE_CHECKING

from lagergeo.calculators.inputs import Input, choice, measure
from lagergeo.calculators.model import Given, Pad, calculator, require
from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.ledger import Scope
from lagergeo.engine.calculating.verdict import Capacity, least, state_capacity
from lagergeo.engine.quantities.display import AtMost, plain
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, SPEED, TEMPERATURE
from lagergeo.engine.reading.values import read_direction
from lagergeo.products.components.film import heat
from lagergeo.products.components.film.options import read_oil
from lagergeo.products.components.fits import TIGHT, WORN, permissible_slope
from lagergeo.products.components.loading import ROTATION_WORDS, ROTATIONS, conditions
from lagergeo.products.components.lubrication import LUBRICATION_WORDS
from lagergeo.products.components.rubbing import (
    SLOW,
    Limits,
    Rubbing,
    estimate_warmth,
    judge_rubbing,
    rubbing_limits,
)

if TYPE_CHECKING:
    from lagergeo.products.components.film.running import Running

_GREASE = "grease"
_METALS = {
    "white-metal": "babbitt, Weißmetall, Lagermetall",
    "lead-base": "lead, Blei, Bleilagermetall",
    "bronze": "brass, gunmetal, Rotguss, Messing",
    "cast-iron": "iron, Gusseisen, Grauguss, Guss",
    "wood": "timber, Holz",
}
_LONGEST = 20
"""Times the diameter."""
_BOOKS_PRESSURE = 30 * AT
"""The most that the books allow white metal and bronze on a line shaft."""
_LIGHT_PRESSURE = 0.05
"""In MPa. A bearing that can carry nothing is shown under this, which is little more than a bare shaft."""
_POCKET_ARC, _POCKET_LENGTH, _RING_SLOT = 25, 0.8, 0.13
"""About as in lagergeo's own shells: in degrees, and as shares of the length."""
_ONLY_ESTIMATED = "the temperature, which is only estimated"


def _read_lubricant(typed: object) -> str:
    return _GREASE if str(typed).strip().lower() in (_GREASE, "fett") else f"VG {read_oil('oil', typed)}"


@calculator(
    measure("shaft", LENGTH, "Diameter", (8, 600), "1 3/8 in"),
    measure("length", LENGTH, "Of the running face; at least a quarter of the diameter", (2, 3000), "3 in"),
    measure(
        "clearance",
        LENGTH,
        "Bore less shaft, as measured; by default that of a new bearing",
        (0.001, 20),
        "0.004 in",
        None,
    ),
    measure("speed", SPEED, "Of the shaft", (0.01, 20_000), "800 rpm"),
    measure("load", FORCE, "On this bearing; by default the most that it carries", (1, 2e7), "100 lbf", None),
    Input(
        "oil",
        "ISO or SAE grade, or grease; by default the oil that suits",
        "GRADE",
        "",
        _read_lubricant,
        "SAE 20",
        None,
    ),
    choice("material", rubbing_limits(), "Of the running face", "cast-iron", words=_METALS),
    choice(
        "lubrication",
        ("ring", "drip", _GREASE),
        "By default a ring, but for grease and wood",
        is_open=True,
        words=LUBRICATION_WORDS,
    ),
    Input(
        "load_direction",
        "down, up, left, right, or degrees from straight down towards the right; the joint lies level",
        "ANGLE",
        "°",
        partial(read_direction, "load_direction"),
        None,
        "down",
        range=(-360, 360),
    ),
    choice("rotation", ROTATIONS, "In that view; by default the worse", is_open=True, words=ROTATION_WORDS),
    measure("ambient", TEMPERATURE, "Of the air", (-30, 100), None, f"{heat.AMBIENT:g} °C"),
    choice("air", heat.AIR, "Round the bearing", words=heat.AIR_WORDS),
    leaves_out="the housing and its bolts, the shaft's slope, scores, grooves across the loaded face, "
    "shocks, and wear at starts",
)
def journal(pad: Pad, given: Given) -> None:
    """Whether an existing bearing floats, how warm it runs, and what it can carry."""
    d, length = given.shaft, given.length
    require(
        d / 4 * (1 - 1e-9) <= length <= _LONGEST * d,
        f"length {plain(length)} mm is out of range: give {plain(d / 4)} to {plain(_LONGEST * d)} mm",
    )
    lubrication = _lubrication(given)
    pad.let({"d": d, "l": length, "n": (given.speed, "rpm")})
    clearance = _clearance(pad, given, loose=lubrication == _GREASE or given.material == "wood")
    pad.result("permissible_slope", "rad", permissible_slope(clearance, length))
    tight = pad.checks.get("clearance_not_tight")
    faults = [Capacity(0, tight.name)] if tight and not tight.ok else []
    limits = rubbing_limits()[given.material]
    if lubrication == "ring" and given.material != "wood":
        load, capacity = _on_a_film(pad, given, clearance, limits, faults)
    else:
        load, capacity = _without_a_film(pad, given, limits, faults)
    if not given.load:
        which = "the greatest that it carries" if capacity.load else "a light one"
        pad.remark("No load is given, so the checks are made for {}.", which)
    pad.scope = Scope(load, conditions(given.load_direction, given.speed, given.rotation), not given.load)
    state_capacity(pad, capacity)


def _lubrication(given: Given) -> str:
    if not given.lubrication:
        if given.oil == _GREASE:
            return _GREASE
        return "ring" if given.material != "wood" else "drip" if given.oil else _GREASE
    require(
        not given.oil or (given.oil == _GREASE) == (given.lubrication == _GREASE),
        f"oil {given.oil} does not go with the lubrication {given.lubrication}: leave out one of them",
    )
    return str(given.lubrication)


def _clearance(pad: Pad, given: Given, loose: bool) -> float:
    """Grease needs twice the room that oil does, and so does wood, which swells."""
    if not given.clearance:
        usual = "2·(0.001·d + 0.04)" if loose else "0.001·d + 0.04"
        clearance = pad.work(
            "clearance", "mm", usual, reason="the middle of a new running fit", source=proportion
        )
        pad.remark("No clearance is given, so {} is assumed, as in a new bearing.", (clearance, "mm"))
        pad.left_out.append("whether it is too tight or worn out, without --clearance")
        return clearance
    require(
        given.clearance <= given.shaft / 5,
        f"clearance {plain(given.clearance)} mm is over a fifth of the shaft: give the bore less the shaft",
    )
    pad.let({"s": pad.state("clearance", "mm", given.clearance), "k": (1 + loose, "")})
    measured, doubled = proportion("s", pad.symbols), "k is 2 for grease or wood"
    tightest = proportion(f"k·{TIGHT}", pad.symbols, f"room to warm up and for a film; {doubled}")
    widest = proportion(f"k·({WORN})", pad.symbols, f"about three times a new bearing's; {doubled}")
    pad.check("clearance_not_tight", "mm", measured, tightest, at_least=True)
    pad.check("clearance_not_worn", "mm", measured, widest)
    if not pad.checks["clearance_not_tight"].ok:
        pad.warn(
            "The clearance is too tight, and it may seize: scrape or shim it to {} or more.",
            (tightest.value, "mm"),
        )
    elif not pad.checks["clearance_not_worn"].ok:
        pad.warn("The bearing is worn out: take it up or reline it. The permissible load is for it as it is.")
    else:
        pad.remark("The clearance is in order, from {} to {}.", (tightest.value, "mm"), (widest.value, "mm"))
    return float(given.clearance)


def _checked_load(given: Given, capacity: Capacity) -> float:
    return float(given.load or 0) or AtMost(capacity.load or _LIGHT_PRESSURE * given.shaft * given.length)


def _on_a_film(
    pad: Pad, given: Given, clearance: float, limits: Limits, faults: list[Capacity]
) -> tuple[float, Capacity]:
    from lagergeo.products.components.film.checks import check_film, film_capacity  # These load numpy.

    running, named = _running(given, clearance, limits), given.oil and read_oil("oil", given.oil)
    allowed = limits.pressure if running.sliding_speed < SLOW else min(limits.pressure, _BOOKS_PRESSURE)
    otherwise = least([*faults, Capacity(allowed * given.shaft * given.length, "bearing_pressure")])
    load = _checked_load(given, film_capacity(running, named, otherwise)[0])
    pad.let({"P": (load, "N")})
    pad.own_limit("bearing_pressure", "MPa", "P/(d·l)", allowed, "against what this metal bears")
    capacity = check_film(pad, running, load, named, otherwise)
    film, warmth = pad.checks["film_thickness"], pad.checks["oil_temperature"]
    if film.waived:
        estimate_warmth(pad, _rubbing(given, limits), load)
        pad.left_out.append(_ONLY_ESTIMATED)
    elif film.solved:
        floats = "floats on" if film.ok else "does not float safely: it has only"
        pad.remark(
            "The shaft {} a film of {}, and the oil runs at {}.",
            floats,
            (film.value, "mm"),
            (warmth.value, "°C"),
        )
    return load, capacity


def _running(given: Given, clearance: float, limits: Limits) -> "Running":
    from lagergeo.engine.calculating.film.bore import Bore, Opening, pockets
    from lagergeo.products.components.film.running import Running

    openings = *pockets(_POCKET_ARC, _POCKET_LENGTH), Opening(90, 270, 0, _RING_SLOT)
    return Running(
        bore=Bore(given.length / given.shaft, openings),
        diameter=given.shaft,
        length=given.length,
        clearances={"": clearance},
        speed=given.speed,
        direction=given.load_direction,
        rotation=given.rotation,
        air=heat.AIR[given.air],
        ambient=given.ambient,
        rubbing=limits,
        rubbing_length=given.length,
    )


def _rubbing(given: Given, limits: Limits) -> Rubbing:
    return Rubbing(limits, given.shaft, given.length, given.speed, heat.AIR[given.air], given.ambient)


def _without_a_film(pad: Pad, given: Given, limits: Limits, faults: list[Capacity]) -> tuple[float, Capacity]:
    rubbing = _rubbing(given, limits)
    capacity = least([*faults, rubbing.capacity])
    load = _checked_load(given, capacity)
    judge_rubbing(pad, rubbing, load)
    pad.left_out.append(_ONLY_ESTIMATED)
    return load, capacity
