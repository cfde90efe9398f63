"""The wedges and the cap of a four-part crankshaft bearing."""

from lagergeo.calculators.inputs import (
    AREAS,
    FORCES,
    INERTIAS,
    SIZES,
    SIZES_OR_NONE,
    STRESS_LIMITS,
    Input,
    choice,
    count,
    measure,
)
from lagergeo.calculators.model import Given, Pad, all_or_none, calculator, require
from lagergeo.calculators.quantity_types import AREA, INERTIA
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.units import ANGLE, FORCE, LENGTH, NUMBER, PRESSURE
from lagergeo.engine.reading.values import read_thread
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, THREAD_WORDS, threads
from lagergeo.products.components.bolts import THREAD_TABLE
from lagergeo.products.components.duty import BOLT_STRESS_LIMIT


def _section(name: str, lever: str, fibre: str, inertia: str, area: str) -> list[Input]:
    return [
        measure(
            f"{name}_lever", LENGTH, f"From the side load to the centroid of the {name}", SIZES, lever, None
        ),
        measure(f"{name}_fibre", LENGTH, "From that centroid to the fibre in tension", SIZES, fibre, None),
        measure(f"{name}_inertia", INERTIA, f"Second moment of area of the {name}", INERTIAS, inertia, None),
        measure(f"{name}_area", AREA, f"Of the section at the {name}", AREAS, area, None),
    ]


@calculator(
    measure("load", FORCE, "Horizontal, on the wedge", FORCES, "24150 kgf"),
    measure("slope", NUMBER, "Of the wedge", (0.01, 0.5), "1:10", "1:10"),
    measure("bolt_stress", PRESSURE, "For which the bolts are sized", STRESS_LIMITS, "500 at", "500 at"),
    choice("thread", THREAD_SYSTEMS, "Of all bolts", words=THREAD_WORDS),
    Input("cap_bolt", "Size of the cap bolts", "THREAD", "", str, "1 1/2 BSW", None),
    count("cap_bolts", "Their number", 12, "4", "4"),
    measure("bolt_distance", LENGTH, "From the cap's middle to its bolts", SIZES, "24.7 cm", None),
    measure(
        "load_distance",
        LENGTH,
        "From the cap's middle to where each half of the load acts",
        SIZES_OR_NONE,
        "7.1 cm",
        None,
    ),
    measure("crown_fibre", LENGTH, "From the centroid of the cap's middle to its top", SIZES, "6.8 cm", None),
    measure("crown_inertia", INERTIA, "Second moment of area there", INERTIAS, "3296 cm4", None),
    measure(
        "side_load", FORCE, "Half of it acts on the cap's rim; by default the load", FORCES, "23820 kgf", None
    ),
    measure("rim_lever", LENGTH, "From the side load to the rim's section", SIZES, "5.3 cm", None),
    measure("rim_width", LENGTH, "Of that section", SIZES, "27 cm", None),
    measure("rim_height", LENGTH, "Of that section", SIZES, "5.7 cm", None),
    measure("rim_angle", ANGLE, "Between the side load and that section", (0, 90), "55", "55"),
    *_section("shoulder", "12.8 cm", "10.3 cm", "3380 cm4", "156 cm2"),
    *_section("middle", "14.1 cm", "6.3 cm", "3350 cm4", "202 cm2"),
    measure("limit", PRESSURE, "Allowed in the cap; the default is our own", STRESS_LIMITS, None, "600 at"),
    leaves_out="the pressure and heat in the shells, the friction on the wedge, fatigue, and the frame",
)
def crank_cap(pad: Pad, given: Given) -> None:
    """Wedge bolts, cap bolts and the sections of a crankshaft bearing's cap.

    Each section is worked out if its inputs are given.
    """
    _wedge(pad, given)
    if all_or_none(given, "cap_bolt", "bolt_distance", "load_distance", "crown_fibre", "crown_inertia"):
        _crown(pad, given)
    pad.let({"A": (given.side_load or given.load, "N")})
    if all_or_none(given, "rim_lever", "rim_width", "rim_height"):
        pad.let(
            {"a": given.rim_lever, "b": given.rim_width, "h": given.rim_height, "α": (given.rim_angle, "°")}
        )
        pad.work("rim_bending", "MPa", "6·A·a/(2·b·h²)", "σb")
        pad.work("rim_tension", "MPa", "A·sin(α)/(2·b·h)", "σt")
        pad.limit("rim", "MPa", "σb + σt", given.limit)
    for name in ("shoulder", "middle"):
        keys = [f"{name}_{each}" for each in ("lever", "fibre", "inertia", "area")]
        if all_or_none(given, *keys):
            a, e, J, area = (getattr(given, key) for key in keys)
            pad.let({"a": a, "e": e, "J": (J, "mm⁴"), "F": (area, "mm²")})
            pad.work(f"{name}_bending", "MPa", "A·a·e/(2·J)", "σb")
            pad.work(f"{name}_tension", "MPa", "A/(2·F)", "σt")
            pad.limit(name, "MPa", "σb + σt", given.limit)
    if sections := [name for name in ("crown", "rim", "shoulder", "middle") if name not in pad.checks]:
        pad.left_out.append(f"the cap's {', '.join(sections)}, without their inputs")


def _wedge(pad: Pad, given: Given) -> None:
    """The book takes the nearest size, even if a little small; the usual limit for bolts bounds that."""
    pad.let({"P": (given.load, "N"), "s": (given.slope, ""), "σ": (given.bolt_stress, "MPa")})
    pull = pad.work("wedge_force", "N", "P·s", "F", "s is the slope")
    core = pad.work("wedge_core_area", "mm²", "F/σ")
    limit, sizes = max(BOLT_STRESS_LIMIT.default, given.bolt_stress), threads(given.thread)
    strong = [size for size in sizes if pull / size.core_area <= limit] or [sizes[-1]]
    bolt = min(strong, key=lambda size: abs(size.core_area - core))
    pad.result(
        "wedge_bolt_diameter",
        "mm",
        THREAD_TABLE.found(bolt.diameter, f"the nearest size that passes: {bolt.designation}"),
    )
    pad.let({"A": (bolt.core_area, "mm²")})
    pad.limit("wedge_bolt_stress", "MPa", "F/A", limit)


def _crown(pad: Pad, given: Given) -> None:
    """The cap is to be as strong as its bolts."""
    x, c = given.bolt_distance, given.load_distance
    require(c < x, f"load_distance {plain(c)} mm lies beyond the bolts: make it under {plain(x)} mm")
    pad.let({"A": (read_thread("cap_bolt", given.cap_bolt, given.thread).core_area, "mm²")})
    pad.work("cap_bolt_force", "N", "A·σ", "F")
    pad.let(
        {
            "n": (given.cap_bolts, ""),
            "x": x,
            "c": c,
            "e": given.crown_fibre,
            "J": (given.crown_inertia, "mm⁴"),
        }
    )
    pad.limit("crown", "MPa", "n/2·F·(x − c)·e/J", given.limit)
