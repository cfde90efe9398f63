"""Old housings to make shells for: some by name, and seeded ones as a restorer might measure them."""

import random
import tempfile
from functools import cache
from pathlib import Path

import pytest

import lagergeo
from tests.support.measuring import Built

_scratch = tempfile.TemporaryDirectory(prefix="lagergeo-tests-")
INCH = 25.4
QUICK = ("flanged", "inch-brasses", "two-rings")
NAMED = {
    "flanged": {"shaft": 50, "set": {"shell_outer_diameter": 70, "lid_width": 60, "shell_length": 80}},
    "inch-brasses": {
        "shaft": "1 15/16 in",
        "seat": "square",
        "collars": "one",
        "halves": "lower",
        "lock": "hole",
        "set": {
            "shell_outer_diameter": "2 11/16 in",
            "back_height": "1 7/16 in",
            "lid_width": "2 3/8 in",
            "shell_length": "3 1/8 in",
            "collar_width": "5/16 in",
            "collar_diameter": "3 3/16 in",
            "pin_diameter": "3/8 in",
            "pin_depth": "3/16 in",
            "lock_position": "1 1/16 in",
        },
    },
    "two-rings": {
        "shaft": 100,
        "seat": "octagonal",
        "shell": "bronze-lined",
        "set": {
            "shell_outer_diameter": 143.5,
            "seat_diagonal": 146,
            "lid_width": 150,
            "shell_length": 200,
            "collar_width": 12,
            "ring_slot_width": 17.5,
            "ring_spacing": 82,
            "lug_width": 20,
            "lug_length": 16,
            "lug_height": 7,
            "lock_position": 72,
        },
    },
    "bridged": {"shaft": 300, "shell": "iron-lined", "ring_slot": "bridged"},
    "upward": {"shaft": 16, "collars": "none", "lubrication": "grease", "load_direction": "up"},
}


def spares(shaft=50, **options):
    return lagergeo.design(shaft, product="shells", **options)


def seeded(seed):
    """All that is measured lies within what old bearings have. The figures are to a 64th of an inch."""
    draw = random.Random(seed)

    def measured(size):
        return round(size / INCH * 64) * INCH / 64

    d = measured(16.3 * 18 ** draw.random())
    lined, rings = d > 30 and draw.random() < 0.4, draw.choice([0, 0, 0, 1, 1, 2])
    collars, seat = (
        draw.choice(["both", "both", "one", "none"]),
        draw.choice(["round", "square", "octagonal"]),
    )
    wall = draw.uniform(0.08, 0.14) * d + (8 if lined else 4)
    width, collar = (
        measured(draw.uniform(1.1, 2) * d + 12 + 25 * rings),
        measured(0.05 * d + draw.uniform(2, 6)),
    )
    sizes = {"shell_outer_diameter": measured(d + 2 * wall), "lid_width": width}
    sizes["shell_length"] = width + 2 * collar + draw.choice([0, measured(0.3 * d)])
    maybe = {"ring_slot_width": measured(0.08 * d + 6)} if rings else {}
    if collars != "none":
        maybe["collar_width"] = collar
        maybe["collar_diameter"] = measured(sizes["shell_outer_diameter"] * draw.uniform(1.1, 1.25))
    if seat != "round":
        maybe["back_height"] = measured(sizes["shell_outer_diameter"] / 2 * draw.uniform(1, 1.08))
    lock = draw.choice(["pin", "lug", "hole", "none"])
    if lock == "lug":
        maybe |= {"lug_width": measured(0.2 * d), "lug_length": measured(0.15 * d + 1)}
    elif lock != "none":
        maybe["pin_diameter"] = measured(0.1 * d + 2)
    sizes |= {name: size for name, size in maybe.items() if draw.random() < 0.6}
    options = {
        "shaft": d,
        "seat": seat,
        "collars": collars,
        "lock": lock,
        "halves": draw.choice(["both", "both", "lower", "upper"]),
        "shell": draw.choice(["bronze-lined", "iron-lined", "steel-lined"]) if lined else "bronze",
        "lubrication": "ring" if rings else draw.choice(["drip", "grease"]),
        "load_direction": draw.choice([None, None, 60, "up"]),
        "set": sizes | ({"ring_count": rings} if rings else {}),
    }
    if rings and wall > 0.03 * d + 7 and draw.random() < 0.5:
        options["ring_slot"] = "bridged"
    if collars != "none" and draw.random() < 0.25:
        options["collar_form"] = draw.choice(["round", "square"])
    return options


def options_of(case):
    return NAMED[case] if case in NAMED else seeded(case)


@cache
def built(case):
    """With all that the tests read back. The case with inch figures is drawn in German and with inches."""
    drafting = {"lang": "de", "units": "inch"} if case in ("inch-brasses", "bridged") else {}
    only = "step,csv" if isinstance(case, int) else "step,csv,dxf,pdf,html"
    folder = Path(_scratch.name, str(case))
    return Built(lagergeo.build(spares(**options_of(case)), folder, only=only, patterns=True, **drafting))


def cases(names):
    """Those that share a build go to one worker."""
    return [
        pytest.param(
            name,
            marks=[pytest.mark.xdist_group(f"shells-{name}"), *[pytest.mark.sweep] * (name not in QUICK)],
        )
        for name in names
    ]
