"""The corner of a bearing frame as a curved beam."""

import math
import re
from itertools import pairwise

from lagergeo.calculators.inputs import REQUIRED, Input, measure
from lagergeo.calculators.kinds import NUMBER
from lagergeo.calculators.model import Given, Pad, calculator, require
from lagergeo.engine.calculating.sections import Rectangle, section
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import FORCE, LENGTH, PRESSURE
from lagergeo.errors import InputError

_RECTANGLE = re.compile(r"(.+?)[x×*](.+?)(?:(?:\bat\b|@)(.+))?", re.IGNORECASE)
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
            read(name, size if _UNIT_AT_END.search(size) else f"{size} {unit}", LENGTH, least, 20_000)
            for size, least in zip(sizes, (0.001, 0.001, 0), strict=True)
        )
        return Rectangle(width, start, start + depth)

    def reader(value: object) -> _Rectangles:
        texts = value if isinstance(value, list | tuple) else str(value).split(";")
        return _Rectangles(one(str(text)) for text in texts if str(text).strip() not in ("", "none"))

    return Input(name, meaning, "RECTANGLES", "", reader, example, default)


def weighted_stress(bending: float, tension: float, strength_ratio: float) -> float:
    """Cast iron is stronger in bending than in tension, so tension counts more: σ_b + k·σ_t.

    >>> round(weighted_stress(502.3, 117.5, 1.76))
    709
    """
    return bending + strength_ratio * tension


@calculator(
    _rectangles(
        "section",
        "Width x depth at the distance from the inner fibre; several with ; between",
        "19.5 x 11.65 cm",
        REQUIRED,
    ),
    _rectangles("voids", "Rectangles that are taken away, or none", "14.5 x 7 at 3 cm", None),
    measure("radius", LENGTH, "Of the corner, at the inner fibre", "0.8 cm", most=1e6),
    measure("force", FORCE, "Normal to the section; it opens the corner", "13300 kgf"),
    measure("lever", LENGTH, "From the force's line to the centroid", "16.7 cm", least=0),
    measure("strength_ratio", NUMBER, "The iron's strength in bending over that in tension", "1.79", "1.79"),
    measure("shape_factor", NUMBER, "The section's strength over a test bar's; 0.89 if hollow", "0.89", "1"),
    measure("limit", PRESSURE, "Allowed for a test bar; in the example, what broke one", "2343 at", None),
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
    force, inner = given.force, given.radius
    pad.result("area", area, "mm²", "∫dA", {})
    pad.result("centroid", centroid, "mm", "e, from the inner fibre", {})
    pad.result("inertia", inertia, "mm⁴", "∫z² dA", {})
    moment = pad.result("moment", force * given.lever, "N·mm", "P·a", {"P": (force, "N"), "a": given.lever})
    M, A = (moment, "N·mm"), (area, "mm²")
    tension = pad.result("tension", force / area, "MPa", "P/A", {"P": (force, "N"), "A": A})
    bending = pad.result(
        "straight_bending",
        moment * centroid / inertia,
        "MPa",
        "M·e/J",
        {"M": M, "e": centroid, "J": (inertia, "mm⁴")},
    )
    both = {"σb": (bending, "MPa"), "σt": (tension, "MPa")}
    straight = pad.result("straight_stress", bending + tension, "MPa", "σb + σt", both)
    weighted = weighted_stress(bending, tension, given.strength_ratio)
    pad.result("weighted_stress", weighted, "MPa", "σb + k·σt", {**both, "k": (given.strength_ratio, "")})

    neutral = area / sum(w * math.log1p((top - bottom) / (inner + bottom)) for w, bottom, top in parts)
    pad.result("neutral_radius", neutral, "mm", "A/∫dA/r", {"A": A, "rᵢ": inner})
    shift = inner + centroid - neutral
    require(shift > 1e-11 * inner, f"radius {plain(inner)} mm leaves the beam straight: give a smaller one")
    curved = tension + moment * (neutral - inner) / (area * shift * inner)
    put_in = {"σt": (tension, "MPa"), "M": M, "rₙ": neutral, "rᵢ": inner, "A": A, "e": centroid}
    pad.result("curved_stress", curved, "MPa", "σt + M·(rₙ − rᵢ)/(A·(rᵢ + e − rₙ)·rᵢ)", put_in)
    pad.result("notch_factor", curved / straight, "", "curved over straight", {})
    pad.tables["inner_fibre"] = [
        {"straight_beam": (straight, "MPa"), "curved_beam": (curved, "MPa"), "ratio": (curved / straight, "")}
    ]
    bar = curved / given.shape_factor, "MPa", "σ/f", {"σ": (curved, "MPa"), "f": (given.shape_factor, "")}
    pad.result("test_bar_stress", *bar)
    if given.limit:
        pad.check("corner", bar[0], given.limit, *bar[1:])
