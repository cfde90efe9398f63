"""Relinings for the tests."""

import random

import lagergeo


def relining(shaft=50, options=(), **measured):
    return lagergeo.design(shaft, product="relining", set=measured, **dict(options))


def random_relining(seed):
    """Old shells as they might be measured, from skin-thin linings to very thick ones."""
    chance = random.Random(seed)
    shaft = round(16 * (300 / 16) ** chance.random(), chance.choice((0, 0, 2)))
    raw = round(shaft + 2 * chance.uniform(1.1, 0.08 * shaft + 7), 1)
    measured = {"raw_bore": raw, "shell_length": round(shaft * chance.uniform(0.6, 4), chance.choice((0, 1)))}
    if chance.random() < 0.7:
        measured["shell_outer_diameter"] = round(raw + 2 * chance.uniform(1.1, 0.1 * shaft + 10), 1)
    if chance.random() < 0.4:
        measured["shim_thickness"] = chance.choice((0.2, 0.8, 1.5, 2.5))
    options = {
        "lubrication": chance.choice(("drip", "grease", "ring")),
        "white_metal": chance.choice("12378"),
        "load_direction": chance.choice((None, None, "up", 60)),
    }
    if options["lubrication"] == "ring" and measured["shell_length"] > 40:
        measured["ring_count"] = chance.choice((1, 2))
    return relining(shaft, options, **measured)
