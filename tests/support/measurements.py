"""Seeded jobs that are known to fit, made without the search."""

import math
import random

from tests.support.bearings import CHOICES, as_it_stands

MEASURED = (
    *("centre_height", "centre_height", "housing_length", "foot_bolt_spacing", "foot_length", "foot_width"),
    "overall_height",
)


def reachable(seed):
    """A job with a few measurements, and the further options and settings with which it passes every check.

    Many dimensions are pushed as far as they go. Some of those that follow become the measurements.
    """
    rng = random.Random(seed)
    options = {name: rng.choice(choices) for name, choices in CHOICES.items() if rng.random() < 0.4}
    options |= {"shaft": round(20 * 15 ** rng.random(), 2)}
    if rng.random() < 0.3:
        options["pressure"] = f"{rng.choice([2, 5, 10, 15])} at"
    if rng.random() < 0.25:
        options["load"] = f"{0.1 * options['shaft'] ** 2:.0f} N"
    design, extra = as_it_stands(options, {}), {}
    lengths = [
        name
        for name in design.dimensions
        if not name.endswith(("bore", "count", "bolt_diameter", "plug_diameter"))
    ]
    growing = rng.random() < 0.25
    for name in 2 * rng.sample(lengths, rng.choice([3, 8, 20, 40])):
        sense = 1 if growing and rng.random() < 0.7 else -1
        for share in (0.5, 0.3, 0.2, 0.1, 0.05, 0.02):
            value = round(design.values.get(name, 0) * (1 + sense * share), 1)
            found = as_it_stands(options, extra | {name: value})
            if found and found.ok:
                extra[name], design = value, found
                break
    figures = {"set": {}, "max": {}}
    for name in rng.sample(MEASURED if rng.random() < 0.7 else lengths, rng.choice([1, 1, 2, 3])):
        if name in design.values:
            value = least(options, extra, name, design) if name != "overall_height" else design.values[name]
            if name == "overall_height" or rng.random() < 0.25:
                figures["max"][name] = math.ceil(value)
            else:
                figures["set"][name] = value
            if name != "overall_height":
                extra[name], design = value, as_it_stands(options, extra | {name: value})
    figures["max"] = {name: math.ceil(design.values[name]) for name in figures["max"]}
    kept = {
        name: value
        for name, value in options.items()
        if name in ("shaft", "load", "forces") or rng.random() < 0.5
    }
    return kept | figures, options | {"set": extra}


def least(options, extra, name, design):
    """Go down in whole millimetres for as long as the job passes."""
    value = round(design.values[name], 4)
    for step in (16, 4, 1):
        while (
            value > step
            and (found := as_it_stands(options, extra | {name: math.ceil(value) - step}))
            and found.ok
        ):
            value = math.ceil(value) - step
    return value
