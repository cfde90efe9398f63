"""The bearings that the tests build, and seeded random ones."""

import os
import random
from functools import cache
from types import SimpleNamespace

import pytest

import lagergeo
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.products.registry import VOCABULARY

HOUSINGS = (30, 40, 50, 60, 70, 80, 90, 110, 140, 180, 220, 260, 300)
STANDARD_SHAFTS = (25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140, *range(160, 301, 20))
CHOICES = {
    "shell": ("iron-lined", "bronze", "bronze-lined", "steel-lined"),
    "forces": ("steady", "alternating"),
    "thread": ("whitworth", "metric"),
    "bolts": ("stud", "t-head", "through"),
}
HOSTILE_NAMES = ["=1+1", "<b>", "\\P", "%%c", "../x", "@a;=b", "-Mühle #1?", "http://x", "{{ 7 }}"]
OLD_BEARING = {"shaft": "1 15/16 in", "set": {"centre_height": "3 1/2 in", "foot_bolt_spacing": 225}}
WITH_OPTIONS = {
    "bronze-through": {"shaft": 20, "shell": "bronze", "bolts": "through", "thread": "metric"},
    "bronze-lined-t-head": {"shaft": 45, "shell": "bronze-lined", "bolts": "t-head", "forces": "alternating"},
    "steel-lined-through": {"shaft": 160, "shell": "steel-lined", "bolts": "through"},
    "alternating-t-head": {"shaft": 240, "forces": "alternating", "bolts": "t-head", "thread": "metric"},
    "old-bearing": OLD_BEARING,
}
# With the usual choices none of these fits.
SOLVED = {
    "of-1890": {"shaft": "4 in", "set": {"centre_height": "4 3/4 in", "foot_bolt_spacing": "15 in"}},
    "two-inch": {"shaft": "2 in", "set": {"centre_height": "3 1/8 in"}},
    "seven-inch": {"shaft": "7 in", "set": {"centre_height": 199.4}},
    "short": {"shaft": 50, "max": {"housing_length": 120}},
    "lowest": {"shaft": 50, "set": {"centre_height": 49}},
    "close-bolts": {"shaft": 50, "set": {"foot_bolt_spacing": 150}},
    "flat": {"shaft": 140, "max": {"overall_height": 310}},
}
QUICK = (50, "guide")
"""The bearings that `make test` tries in every way. The others are sweeps, unless a test names them."""
# Round figures that make faces touch or coincide, on which the kernel is apt to fail.
COINCIDENT = {
    "fillets-meet": {
        "shaft": 67,
        "bolts": "through",
        "thread": "metric",
        "set": {"foot_bolt_count": 4, "foot_pad_width": 86.4},
    },
    "flange-on-shoulder": {
        "shaft": 47.79,
        "shell": "bronze-lined",
        "bolts": "through",
        "set": {
            "collar_diameter": 106.9,
            "ring_count": 2,
            "shell_thickness": 20.5,
            "lid_boss_diameter": 32,
            "lid_bolt_diameter": 12.7,
        },
    },
    "boss-touches-sphere": {"shaft": 50, "set": {"lid_bolt_spacing": 130, "lid_radius": 83}},
    "sphere-touches-plate": {"shaft": 50, "set": {"centre_height": 103}},
    "sphere-touches-sole": {"shaft": 50, "set": {"centre_height": 80}},
    "pad-as-wide-as-base": {"shaft": 50, "set": {"foot_pad_width": 62}},
    "window-as-wide-as-slot": {"shaft": 50, "set": {"window_width": 18}},
}
# On all but the first of these bearings one feature hides another from a view.
SEEDS = [1, 18, 27, 30]
if "LAGERGEO_SEEDS" in os.environ:  # A longer search: LAGERGEO_SEEDS=100..200 make test-all
    _first, _last = map(int, os.environ["LAGERGEO_SEEDS"].split(".."))
    SEEDS += range(_first, _last + 1)


def as_it_stands(options, settings):
    """The design with the usual choices, or None where they collide with the settings."""
    job = VOCABULARY.read_job(options | settings)
    design = attempt(job, job.shaft)
    return design if isinstance(design, Design) else None


def figures(design):
    """Its dimensions and results as attributes."""
    return SimpleNamespace(**design.values)


def random_options(seed):
    """Any shaft and options, with several dimensions set to odd values; half of them as far as they go."""
    rng = random.Random(seed)
    options = {name: rng.choice(choices) for name, choices in CHOICES.items()}
    options |= {"shaft": round(20 * 15 ** rng.random(), 2), "set": {}}

    def works(name, value):
        try:
            return as_it_stands(options, options["set"] | {name: value})
        except lagergeo.InputError:
            return None

    design = lagergeo.design(**options)
    for name in rng.sample([name for name in design.dimensions if name != "bore"], 8):
        if name not in design.dimensions:
            continue
        usual = design.dimensions[name].value
        if name.endswith("count"):
            values = rng.sample([1, 2, 4], 3)
        elif name.endswith(("bolt_diameter", "plug_diameter")):
            values = rng.sample([8, 10, 12, 16, 20, 24, 30, 12.7, 15.876, 19.051, 25.401, 31.751], 12)
        else:
            reach = rng.choice([-0.5, -0.1, 0.1, 0.5])
            values = [round(usual * (1 + reach * step / 10), rng.choice([0, 1])) for step in range(10, 0, -1)]
        for value in values:
            if changed := works(name, value):
                options["set"][name], design = value, changed
                break
    return options


def cases(names, also_quick=()):
    """Parameters that keep all tests of a housing, or of another bearing, in the worker that built it."""

    def group(name):
        if isinstance(name, str):
            return name
        housing = next(size for size in HOUSINGS if size >= name)
        return "fifty" if housing == 50 else f"housing-{housing}"

    return [
        pytest.param(
            name, marks=[pytest.mark.xdist_group(group(name)), *sweep_unless(name in (*QUICK, *also_quick))]
        )
        for name in names
    ]


def sweep_unless(quick):
    return [] if quick else [pytest.mark.sweep]


def seeds(count, quick):
    """All but the first few are sweeps."""
    return [pytest.param(seed, marks=sweep_unless(seed < quick)) for seed in range(count)]


def seeded_names(seeds):
    return [f"seed-{seed}" for seed in seeds]


@cache
def design_of(case):
    """A shaft, a name in `WITH_OPTIONS` or `SOLVED`, or one of `seeded_names`."""
    if not isinstance(case, str):
        return lagergeo.design(case)
    return lagergeo.design(
        **(WITH_OPTIONS | SOLVED).get(case) or random_options(int(case.removeprefix("seed-")))
    )
