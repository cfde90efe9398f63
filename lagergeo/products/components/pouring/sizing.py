"""Size the tools for pouring, and work out the metal that it takes. Nothing here loads the CAD kernel."""

import math

from lagergeo.engine.calculating.formula import Formula, Inputs, Source, proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.standards.materials import Grade, material
from lagergeo.products.components.pouring.sizes import Dams, Halves, Mandrel, Melt, Pins, Pouring

PREHEAT, TINNING = (150, 200), 280
"""In °C."""
_ALLOYS = Source("table", "ASTM B23")
_PLATES = (6, 8, 10, 12, 15, 20, 25, 30, 40)
"""Thicknesses that a steel merchant keeps."""
_LARGEST_BAR = 80
"""A thicker mandrel is a tube, which is lighter to lift and quicker to heat."""
_PLAY = 0.1
"""Of a neck in its dam: too little for the metal to run through."""
_PIN_ANGLE = math.radians(20)
"""From the joint. Nearer to it the pins would centre badly, and further off they would narrow the gates."""


def mandrel_for(bore: float) -> Formula:
    """
    >>> mandrel_for(50).value
    46
    """
    return proportion("rounddown(0.98·d − 3)", {"d": bore}, "it leaves metal to be bored out")


def size_pouring(ledger: Ledger, halves: Halves, alloy: Grade) -> Pouring:
    """The lining must be at least 1 mm thick, and the halves' faces must reach beyond the raw bore."""
    mandrel = ledger.result("mandrel_diameter", "mm", mandrel_for(halves.bore))
    sheet = proportion("max(s, 1)", {"s": halves.gap}, "as the shims s, but thick enough to stay flat")
    separator = ledger.result("separator_thickness", "mm", sheet)
    neck = mandrel - 2 * round_to(0.02 * mandrel + 2)
    dams = _dams(ledger, halves, neck, separator)
    hollow = round_down(neck - 2 * (0.02 * mandrel + 6), 5) if mandrel > _LARGEST_BAR else 0
    return Pouring(
        halves,
        # The lower neck ends within its dam, and the upper one stands clear of the riser.
        Mandrel(mandrel, neck, dams.lower_thickness - 1, dams.upper_thickness + 10, hollow),
        dams,
        separator,
        _melt(ledger, halves, mandrel, dams, alloy),
    )


def _plate(least: float) -> float:
    return next((each for each in _PLATES if each >= least), _PLATES[-1])


def _dams(ledger: Ledger, halves: Halves, neck: float, separator: float) -> Dams:
    raw, pins = halves.raw_bore, _pins(halves, separator)
    # The gates reach over the end face, as far as leaves half of it to seal on.
    gates = max(raw, round_down(min((raw + halves.face) / 2, raw + 0.03 * raw + 8)))
    rim = proportion(
        "roundup(max(f, 1.04·g + 10))",
        {"f": halves.face, "g": gates},
        "it covers the end face f, and keeps a rim round the gates g",
    )
    riser = proportion.found(
        _plate(max(8, 0.1 * halves.length)),
        "the next usual plate from a tenth of the length l",
        {"l": halves.length},
    )
    diameter, height = ledger.result("dam_diameter", "mm", rim), ledger.result("riser_height", "mm", riser)
    bridge = 2 * round_up(pins.y + pins.diameter / 2 + max(1.5, pins.diameter / 2), 0.5)
    if bridge > 0.75 * neck:  # Its ends would be needles beside the neck, so it goes right round that.
        bridge = max(bridge, neck + 4)
    return Dams(diameter, neck + _PLAY, _plate(0.03 * diameter), height, gates, bridge, pins)


def _pins(halves: Halves, separator: float) -> Pins:
    """Where it can be, they are thinner than the lining, so that their holes miss the running face."""
    lining = (halves.raw_bore - halves.bore) / 2
    diameter = min(6, max(2, round_down(0.6 * lining)))
    radius = (halves.raw_bore - diameter) / 2
    y = round_up(max(radius * math.sin(_PIN_ANGLE), (halves.gap + diameter) / 2 + 1), 0.5)
    x = round(round_down(other_side(radius, y), 0.05), 2)
    return Pins(diameter, max(3, diameter), x, y + (separator - halves.gap) / 2)


def _gate_area(dams: Dams) -> float:
    """Of both gates, without the neck that stands in them."""

    def beside_bridge(diameter: float) -> float:
        angle = 2 * math.acos(min(1, dams.bridge / diameter))
        return diameter**2 / 4 * (angle - math.sin(angle))

    return beside_bridge(dams.gates) - beside_bridge(dams.hole)


def _melt(ledger: Ledger, halves: Halves, mandrel: float, dams: Dams, alloy: Grade) -> Melt:
    metal = material("white-metal").of(alloy)
    inputs: Inputs = {
        "D": halves.raw_bore,
        "m": mandrel,
        "l": halves.length,
        "A": (halves.anchors, "mm³"),
        "R": (_gate_area(dams) * dams.upper_thickness, "mm³"),
        "ρ": (metal.density, "kg/dm³"),
    }
    needed = proportion(
        "1.2·(π/4·(D² − m²)·l + A + R)·ρ/1000000",
        inputs,
        "with the anchors A and the riser R, and a fifth more for dross and what stays in the ladle",
    )
    step = 0.01 if needed.value < 1 else 0.1 if needed.value < 100 else 1
    needed = needed.inside(f"roundup({{}}, to {step})")
    mass = ledger.result("white_metal_to_melt", "kg", needed._replace(value=round(needed.value, 2)))
    for name, value in (("melting_temperature", alloy.melting), ("pouring_temperature", alloy.pouring)):
        ledger.result(name, "°C", _ALLOYS.found(value, "the table's figure for the alloy"))
    preheat = proportion(
        "(a + b)/2",
        {"a": (PREHEAT[0], "°C"), "b": (PREHEAT[1], "°C")},
        "the middle of the usual range, in which the metal fills the mould and still sets from outside",
    )
    ledger.result("preheat_temperature", "°C", preheat)
    if halves.tinned:
        ledger.result(
            "tinning_temperature",
            "°C",
            proportion.found(TINNING, "about 50 K above the melting point of tin"),
        )
    return Melt(metal, mass, alloy.pouring, alloy.melting)
