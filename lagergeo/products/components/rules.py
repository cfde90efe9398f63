"""The published rules, as pure functions. Lengths are in mm, forces in N and stresses in MPa."""

import math

from lagergeo.engine.quantities.units import AT
from lagergeo.engine.standards.tables import row_for

LARGEST_WITHOUT_NOSES = 90
"""Above this bore a sole plate or pedestal holds the foot between noses."""


def line_shaft_wall(d: float) -> float:
    """Wall of a lined cast-iron shell for line shafting, lining included: s = 0.12·d + 12.

    >>> line_shaft_wall(50)
    18.0
    """
    return 0.12 * d + 12


# (shell, forces): s = factor·d + constant without overhang, and factor·d + 0.2·u + constant − 1 with it.
_BRONZE_WALLS = {
    ("bronze", "steady"): (0.06, 5),
    ("bronze", "alternating"): (0.08, 6),
    ("bronze-lined", "steady"): (0.08, 8),
    ("bronze-lined", "alternating"): (0.1, 8),
}


def shell_wall(shell: str, forces: str, d: float, u: float, pressure: float) -> tuple[float, str]:
    """Wall at the crown of a shell that overhangs its seat by u, and the formula that gave it.

    The rules assume a stiff housing and do not suit very small bearings. Cast steel has a rule for
    alternating force only, which serves for both. For cast iron under alternating force the books
    give (0.14 to 0.16)·d + (12 to 16); this is the middle.

    >>> shell_wall("bronze", "steady", 50, 20, 2)
    (11.0, 'max(0.06·d + 5, 0.06·d + 0.2·u + 4)')
    """
    if shell == "iron-lined":
        if forces == "steady":
            return line_shaft_wall(d), "0.12·d + 12"
        return 0.15 * d + 14, "0.15·d + 14"
    if shell == "steel-lined":
        return (pressure / AT + 10) / 1000 * (d + 3 * u) + 15, "(p/at + 10)/1000·(d + 3·u) + 15"
    factor, constant = _BRONZE_WALLS[shell, forces]
    wall = factor * d + constant + max(0.0, 0.2 * u - 1)
    return wall, f"max({factor}·d + {constant}, {factor}·d + 0.2·u + {constant - 1})"


def line_shaft_lining(d: float) -> int:
    """White metal in a cast-iron shell: 0.03·d + 3, rounded up to a whole millimetre.

    >>> line_shaft_lining(45), line_shaft_lining(100)
    (5, 6)
    """
    return math.ceil(round(0.03 * d + 3, 9))


def engine_lining(d: float) -> tuple[float, float]:
    """The range of white metal in a bronze or cast-steel shell, for d up to 400.

    >>> engine_lining(100)
    (5.0, 6.0)
    """
    row = row_for("lining", d)
    return float(row["from_mm"]), float(row["to_mm"])


def lid_moment(load: float, bolt_spacing: float, shell_diameter: float) -> float:
    """Bending moment in the crown of a lid under an upward load: M = P/2·(a/2 − d′/4), in N·mm.

    >>> lid_moment(1000, 110, 80)
    17500.0
    """
    return load / 2 * (bolt_spacing / 2 - shell_diameter / 4)


def bolt_stress(load: float, count: float, core_area: float) -> float:
    """Tension in the core of bolts that share a load evenly: σ = P/(n·A).

    >>> bolt_stress(1000, 2, 100)
    5.0
    """
    return load / (count * core_area)
