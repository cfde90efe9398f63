"""The shaft's own results and checks."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from lagergeo.engine.calculating.formula import Inputs, Source, geometry, mechanics
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.quantities.units import INCH, convert
from lagergeo.shafting.pulleys import Pulley
from lagergeo.shafting.reading import LineJob
from lagergeo.shafting.room import Journal
from lagergeo.shafting.statics import SHEAR_MODULUS, Statics

_BEAM = Source("rule", "the continuous beam, by finite elements")
_CATALOGUE = Source("rule", "a maker's catalogue")


def check_shaft(
    ledger: Ledger, line: LineJob, pulleys: Sequence[Pulley], journals: Sequence[Journal], statics: Statics
) -> None:
    _power(ledger, line, pulleys, statics)
    _stress(ledger, line, journals, statics)
    _deflection(ledger, line, statics)
    _twist(ledger, line, statics)
    first = _BEAM.found(statics.critical_speed, "the lowest bending mode, with the pulleys as point masses")
    known: Inputs = {
        "n": (line.speed, "rpm"),
        "nₖ": (ledger.result("critical_speed", "rpm", first), "rpm"),
    }
    ledger.check("speed_ratio", "", mechanics("n/nₖ", known), line.keys.critical_speed_share)


def _power(ledger: Ledger, line: LineJob, pulleys: Sequence[Pulley], statics: Statics) -> None:
    total = next(each.power for each in pulleys if each.driving)
    ledger.result("power", "kW", mechanics.found(total, "the sum over the machines"))
    rule = f"{convert(1, 'hp', 'kW'):.4f}·(d/{INCH})³·n/50"
    reason = "d³·n/50 hp, for cold-rolled shafting with bearings 8 ft apart; a head shaft takes half"
    usual = ledger.result(
        "customary_power", "kW", _CATALOGUE(rule, {"d": line.shaft, "n": (line.speed, "rpm")}, reason)
    )
    if (most := abs(statics.torques).max() * line.speed * math.pi / 30e6) > usual:
        ledger.warn("The shaft transmits {}, where the makers allowed {}.", (most, "kW"), (usual, "kW"))
    ledger.result(
        "shaft_mass", "kg", geometry("0.00000785·π·d²/4·L", {"d": line.shaft, "L": line.length}, "of steel")
    )


def _stress(ledger: Ledger, line: LineJob, journals: Sequence[Journal], statics: Statics) -> None:
    """At a pulley, the torque is that of its more loaded side."""
    places, bending = statics.places, abs(statics.moments)
    torques = np.maximum(abs(np.append(statics.torques, 0)), abs(np.append(0, statics.torques)))
    diameters = np.full(len(places), line.shaft)
    for each in journals:
        diameters[abs(places - each.at) <= each.length / 2] = min(each.diameter, line.shaft)

    def at(index: int) -> Inputs:
        return {
            "M": (float(bending[index]) / 1000, "N·m"),
            "T": (float(torques[index]) / 1000, "N·m"),
            "d": float(diameters[index]),
            "y": round(float(places[index])),
        }

    for name, values in (("bending_moment", bending), ("torque", torques)):
        where = {"y": at(values.argmax())["y"]}
        ledger.result(name, "N·m", _BEAM.found(float(values.max()) / 1000, "the greatest, at y", where))
    ledger.result("bending_stress", "MPa", mechanics("32000·M/(π·d³)", at((bending / diameters**3).argmax())))
    ledger.result("torsion_stress", "MPa", mechanics("16000·T/(π·d³)", at((torques / diameters**3).argmax())))
    worst = at((np.sqrt(bending**2 + 0.75 * torques**2) / diameters**3).argmax())
    reason = (
        "bending and torsion together, where that is greatest; the limit leaves room for keyways and fatigue"
    )
    both = mechanics("32000·√(M² + 0.75·T²)/(π·d³)", worst, reason)
    ledger.check("shaft_stress", "MPa", both, line.keys.shaft_stress_limit)


def _deflection(ledger: Ledger, line: LineJob, statics: Statics) -> None:
    places, sags, bearings = statics.places, abs(statics.deflections), [each.at for each in line.places]
    where = {"y": round(float(places[sags.argmax()]))}
    ledger.result("deflection", "mm", _BEAM.found(float(sags.max()), "the greatest, at y", where))
    spans = np.diff(bearings)
    ends = max(2 * bearings[0], spans[0]), max(2 * (line.length - bearings[-1]), spans[-1])
    found = (
        (float(sags[(places >= start) & (places <= end)].max()), float(span))
        for (start, end), span in zip(
            pairwise([0, *bearings, line.length]), [ends[0], *spans, ends[1]], strict=True
        )
    )
    sag, span = max(found, key=lambda each: each[0] / each[1])
    reason = "in the worst span; an overhang counts with twice its length, or with the next span's"
    share = mechanics("1000·f/l", {"f": sag, "l": span}, reason)
    ledger.check("deflection_per_metre", "mm/m", share, line.keys.deflection_limit)


def _twist(ledger: Ledger, line: LineJob, statics: Statics) -> None:
    stiffness = SHEAR_MODULUS * math.pi * line.shaft**4 / 32
    angles = np.cumsum(np.append(0, statics.torques * np.diff(statics.places)))
    lag = math.degrees(np.ptp(angles) / stiffness)
    ledger.result("twist", "°", mechanics.found(lag, "from the driving pulley to the machine that lags most"))
    known: Inputs = {
        "T": (ledger.results["torque"].value, "N·m"),
        "G": (SHEAR_MODULUS, "MPa"),
        "d": line.shaft,
    }
    rate = mechanics("180/π·32000000·T/(G·π·d⁴)", known)
    ledger.check("twist_per_metre", "°/m", rate, line.keys.twist_limit)
