"""The fits of bore and seat, and how fast the shaft slides."""

import math

from lagergeo.engine.calculating.worksheet import Worksheet, round_to
from lagergeo.engine.reading.vocabulary import RUNNING
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.frozen import FrozenMap

_BORE_GRADES = ("F8", "E8", "D8")
_LEAST_RELATIVE_CLEARANCE = 0.0008


def choose_fits(sheet: Worksheet) -> FrozenMap[Limits]:
    """Line shafting is bought to size at h8, so the bore makes the clearance."""
    d, seat = sheet.sizes.bore, sheet.sizes.shell_outer_diameter
    if sheet.job.fit:
        bore, shaft = (limits(d, grade) for grade in sheet.job.fit.split("/"))
    else:
        choices = [limits(d, grade) for grade in _BORE_GRADES]
        bore = next(
            (each for each in choices if each.lower >= _LEAST_RELATIVE_CLEARANCE * d - 1e-9), choices[-1]
        )
        shaft = limits(d, "h8")
    fit = f"{bore.grade}/{shaft.grade}"
    least, most = {"EI": bore.lower, "es": shaft.upper}, {"ES": bore.upper, "ei": shaft.lower}
    sheet.result("least_clearance", bore.lower - shaft.upper, "mm", f"EI − es ({fit})", least, "table")
    sheet.result("greatest_clearance", bore.upper - shaft.lower, "mm", f"ES − ei ({fit})", most, "table")
    # The seat's slope against the sole stays within the least clearance over the shell's length.
    slope = (bore.lower - shaft.upper) / sheet.sizes.shell_length
    sheet.details(parallelism=max(0.02, round_to(slope * sheet.sizes.lid_width, 0.01)))
    sheet.details(coaxiality=max(0.01, round_to((bore.lower - shaft.upper) / 2, 0.01)))
    return FrozenMap({"bore": bore, "shaft": shaft, "seat": limits(seat, "H7"), "shell": limits(seat, "k6")})


def check_running(sheet: Worksheet) -> None:
    d, n = sheet.sizes.bore, sheet.job.speed
    if n:
        from lagergeo.products.components.film.checks import (
            check_lubrication,  # Only now: it loads numpy and scipy.
        )

        sheet.result("sliding_speed", math.pi * d * n / 60000, "m/s", "π·d·n", {"d": d, "n": (n, "rpm")})
        check_lubrication(sheet)
    elif any(getattr(sheet.job, key) is not None for key in RUNNING):
        sheet.warn("Oil, air and the load's direction count only with a speed.")
