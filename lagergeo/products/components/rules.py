"""The published rules, as pure functions. Lengths are in mm, forces in N and stresses in MPa."""

from lagergeo.engine.calculating.formula import Formula, Inputs, textbook
from lagergeo.engine.quantities.units import AT
from lagergeo.engine.standards.tables import row_for

LARGEST_WITHOUT_NOSES = 90
"""Above this bore a sole plate or pedestal holds the foot between noses."""

_CAST_STEEL = "(p/at + 10)/1000·(d + 3·u) + 15"
_SHELL_WALLS = {
    ("iron-lined", "steady"): "0.12·d + 12",
    ("iron-lined", "alternating"): "0.15·d + 14",
    ("bronze", "steady"): "max(0.06·d + 5, 0.06·d + 0.2·u + 4)",
    ("bronze", "alternating"): "max(0.08·d + 6, 0.08·d + 0.2·u + 5)",
    ("bronze-lined", "steady"): "max(0.08·d + 8, 0.08·d + 0.2·u + 7)",
    ("bronze-lined", "alternating"): "max(0.1·d + 8, 0.1·d + 0.2·u + 7)",
    ("steel-lined", "steady"): _CAST_STEEL,
    ("steel-lined", "alternating"): _CAST_STEEL,
}


def shell_wall(shell: str, forces: str, d: float, u: float, pressure: float) -> Formula:
    """Wall at the crown of a shell that overhangs its seat by u, lining included.

    The rules assume a stiff housing and do not suit very small bearings. Cast steel has a rule for
    alternating force only, which serves for both. For cast iron under alternating force the books
    give (0.14 to 0.16)·d + (12 to 16); this is the middle.

    >>> shell_wall("bronze", "steady", 50, 20, 2).value, shell_wall("iron-lined", "steady", 50, 0, 2).value
    (11.0, 18.0)
    """
    return textbook(_SHELL_WALLS[shell, forces], {"d": d, "u": u, "p": (pressure, "MPa"), "at": (AT, "MPa")})


def line_shaft_lining(d: float) -> Formula:
    """White metal in a cast-iron shell.

    >>> line_shaft_lining(45).value, line_shaft_lining(100).value
    (5, 6)
    """
    return textbook("roundup(0.03·d + 3)", {"d": d})


def engine_lining(d: float) -> tuple[float, float]:
    """The range of white metal in a bronze or cast-steel shell, for d up to 400.

    >>> engine_lining(100)
    (5.0, 6.0)
    """
    row = row_for("lining", d)
    return float(row["from_mm"]), float(row["to_mm"])


def dovetail_depth(lining: float) -> Formula:
    return textbook("2·t/3", {"t": lining}, "t is the lining")


def lid_moment(load: float, bolt_spacing: float, shell_diameter: float) -> Formula:
    """Bending moment in the crown of a lid under an upward load, in N·mm.

    >>> lid_moment(1000, 110, 80).value
    17500.0
    """
    return textbook("(P/2)·(a/2 − d′/4)", {"P": (load, "N"), "a": bolt_spacing, "d′": shell_diameter})


def rectangle_stress(moment: Formula, width: float, height: float) -> Formula:
    """Bending of a straight beam with a rectangular section. `moment` must be a product."""
    return moment.inside("{}·6/(b·h²)", {"b": width, "h": height})


def rectangle_height(moment: Formula, width: float, limit: float) -> Formula:
    """The least whole height at which `rectangle_stress` keeps its limit."""
    return moment.inside("roundup(√({}·6/(b·σ)))", {"b": width, "σ": (limit, "MPa")})


def flange_moment(load: float, lever: float) -> Formula:
    """In a foot or a plate that is held at both ends, at a lever c from its bolts."""
    return textbook("(P/2)·c", {"P": (load, "N"), "c": lever})


def bolt_stress(load: float, count: float, core_area: float) -> Formula:
    """Tension in the core of bolts that share a load evenly.

    >>> bolt_stress(1000, 2, 100).value
    5.0
    """
    inputs: Inputs = {"P": (load, "N"), "n": (count, ""), "A": (core_area, "mm²")}
    return textbook("P/(n·A)", inputs)
