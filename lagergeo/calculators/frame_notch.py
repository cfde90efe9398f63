"""The corner of a bearing frame as a curved beam."""

import math
import re
from itertools import pairwise

from lagergeo.calculators.inputs import FORCES, REQUIRED, SIZES, Input, measure
from lagergeo.calculators.model import Given, Pad, calculator, require
from lagergeo.engine.calculating.formula import Formula, Source, geometry, mechanics
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import AT, FORCE, LENGTH, NUMBER, PRESSURE
from lagergeo.errors import InputError

_RECTANGLE = re.compile(r"(.+?)[x×*](.+?)(?:(?:\bat\b|@)(.+))?", re.IGNORECASE)
_BACH = Source("rule", "Bach's tests of cast-iron frames")
_SAFE = 600 * AT
_UNIT_AT_END = re.compile(r"[^\d\s.,/]+$")


class _Rectangles(tuple[Rectangle, ...]):
    def __str__(self) -> str:
        return "; ".join(
            f"{plain(w)} x {plain(top - bottom)} at {plain(bottom)} mm" for w, bottom, top in self
        )


def _rectangles(name: str, meaning: str, example: str, default: str | None) -> Input:
    """A unit at the end counts for the numbers that have none."""

    def one(text: str) -> Rectangle:
        match = _RECTANGLE.fullmatch(text.strip()[:200])
        if not match:
            raise InputError(
                f'{name} {quoted(text)} is no rectangle: write width x depth at start, like "{example}"'
            )
        unit = "".join(_UNIT_AT_END.findall(match[0]))
        sizes = [part.strip() for part in match.groups("0")]
        width, depth, start = (
            read(name, size if _UNIT_AT_END.search(size) else f"{size} {unit}", LENGTH, least, SIZES[1])
            for size, least in zip(sizes, (0.001, 0.001, 0), strict=True)
        )
        return Rectangle(width, start, start + depth)

    def reader(value: object) -> _Rectangles:
        texts = value if isinstance(value, list | tuple) else str(value).split(";")
        return _Rectangles(one(str(text)) for text in texts if str(text).strip() not in ("", "none"))

    return Input(name, meaning, "RECTANGLES", "", reader, example, default)


def weighted_stress(bending: float, tension: float, strength_ratio: float) -> Formula:
    """Cast iron is stronger in bending than in tension, so tension counts more.

    >>> round(weighted_stress(502.3, 117.5, 1.76).value)
    709
    """
    return _BACH("σb + k·σt", {"σb": (bending, "MPa"), "σt": (tension, "MPa"), "k": (strength_ratio, "")})


@calculator(
    _rectangles(
        "section",
        "Width x depth at the distance from the inner fibre; several with ; between",
        "19.5 x 11.65 cm",
        REQUIRED,
    ),
    _rectangles("voids", "Rectangles that are taken away, or none", "14.5 x 7 at 3 cm", None),
    measure("radius", LENGTH, "Of the corner, at the inner fibre", (0.1, 1e6), "0.8 cm"),
    measure("force", FORCE, "Normal to the section; it opens the corner", FORCES, "13300 kgf"),
    measure("lever", LENGTH, "From the force's line to the centroid", (0, 10_000), "16.7 cm"),
    measure(
        "strength_ratio",
        NUMBER,
        "The iron's strength in bending over that in tension",
        (1, 2.5),
        "1.79",
        "1.79",
    ),
    measure(
        "shape_factor",
        NUMBER,
        "The section's strength over a test bar's; 0.89 if hollow",
        (0.5, 1.5),
        "0.89",
        "1",
    ),
    measure(
        "limit", PRESSURE, "Allowed for a test bar; in the example, what broke one", (1, 600), "2343 at", None
    ),
    leaves_out="fatigue, the outer fibre, and flaws in the casting",
)
def frame_notch(pad: Pad, given: Given) -> None:
    """Straight-beam and curved-beam stress in the corner of a frame."""
    parts = [*given.section, *(void._replace(width=-void.width) for void in given.voids or ())]
    levels = sorted({0.0, *(round(level, 6) for part in parts for level in part[1:])})
    require(bool(given.section), "the section is empty: give at least one rectangle")
    for low, high in pairwise(levels):
        width = sum(part.width for part in parts if part.bottom < (low + high) / 2 < part.top)
        require(
            width > 1e-9,
            f"the section has no metal from {plain(low)} to {plain(high)} mm: mend --section or --voids",
        )
    area, centroid, inertia, *_ = section(parts)
    inner = given.radius
    pad.result("area", "mm²", geometry.found(area, "the sum of the rectangles"))
    pad.result("centroid", "mm", geometry.found(centroid, "the distance from the inner fibre"))
    pad.result("inertia", "mm⁴", geometry.found(inertia, "the integral ∫z² dA"))
    pad.let({"P": (given.force, "N"), "a": given.lever, "rᵢ": inner, "f": (given.shape_factor, "")})
    pad.let({"A": (area, "mm²"), "e": centroid, "J": (inertia, "mm⁴")})
    pad.work("moment", "N·mm", "P·a", "M")
    tension = pad.work("tension", "MPa", "P/A", "σt")
    bending = pad.work("straight_bending", "MPa", "M·e/J", "σb")
    straight = pad.work("straight_stress", "MPa", "σb + σt", "σ₀")
    pad.result("weighted_stress", "MPa", weighted_stress(bending, tension, given.strength_ratio))

    pad.let({"I": sum(w * math.log1p((top - bottom) / (inner + bottom)) for w, bottom, top in parts)})
    neutral = pad.work("neutral_radius", "mm", "A/I", "rₙ", "I is the integral ∫dA/r", mechanics)
    shift = inner + centroid - neutral
    require(shift > 1e-11 * inner, f"radius {plain(inner)} mm leaves the beam straight: give a smaller one")
    curved = pad.work("curved_stress", "MPa", "σt + M·(rₙ − rᵢ)/(A·(rᵢ + e − rₙ)·rᵢ)", "σ", source=mechanics)
    ratio = pad.work("notch_factor", "", "σ/σ₀", reason="curved over straight", source=mechanics)
    pad.tables["inner_fibre"] = [
        {"straight_beam": (straight, "MPa"), "curved_beam": (curved, "MPa"), "ratio": (ratio, "")}
    ]
    pad.work("test_bar_stress", "MPa", "σ/f", "σ′", source=_BACH)
    if given.limit:
        pad.limit("corner", "MPa", "σ′", given.limit)
        if given.limit > _SAFE:
            pad.remark(
                "The limit is above the {} that is safe for grey iron, so a pass is no proof of safety.",
                (_SAFE, "MPa"),
            )
    else:
        pad.left_out.append("the corner's stress, without --limit")
