"""The keys of a job file, which are also the columns of a list: every option, dimension and limit."""

import csv
import difflib
import re
import unicodedata
from functools import cache
from pathlib import Path

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.units import ANGLE, FORCE, LENGTH, PERCENT, PRESSURE, SPEED, TEMPERATURE, Kind
from lagergeo.engine.reading.settings import COUNTS, DIMENSIONS, LIMITS
from lagergeo.errors import InputError

RUNNING = ("oil", "ambient", "air", "load_direction")
MOUNTING = ("sole_plate", "ground")
FOUNDRY = ("shrinkage", "shell_shrinkage", "allowance", "draft")
DESIGN = (
    "shaft",
    "load",
    "speed",
    "pressure",
    "shell",
    "forces",
    "thread",
    "bolts",
    "fit",
    "name",
    *RUNNING,
    *MOUNTING,
    *FOUNDRY,
)
DRAFTING = ("scale", "lang", "units", "owner", "author", "drawing_number", "date", "template")
FILES = ("only", "stl", "stress", "patterns")
SETTINGS = (*DIMENSIONS, *LIMITS)
KEYS = (*DESIGN, *DRAFTING, *FILES, "frames", "output", "note", *SETTINGS)
PATHS = ("template", "frames", "output")
OWN_WORDS = ("name", "owner", "author", "drawing_number", "date", "note")

_KINDS = {
    **dict.fromkeys(("shaft", *(name for name in DIMENSIONS if name not in COUNTS)), LENGTH),
    **dict.fromkeys(("pressure", *LIMITS), PRESSURE),
    "load": FORCE,
    "speed": SPEED,
    "ambient": TEMPERATURE,
    **dict.fromkeys(("load_direction", "draft"), ANGLE),
    **dict.fromkeys(("shrinkage", "shell_shrinkage"), PERCENT),
    "allowance": LENGTH,
}
_PLAIN_LETTERS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def kind_of(key: str) -> Kind | None:
    return _KINDS.get(key)


def key_for(typed: str) -> str | None:
    """The key that a word spells, in English or German.

    >>> key_for(" Centre-Height"), key_for("ACHSHÖHE"), key_for("Wellen-Ø")
    ('centre_height', 'centre_height', 'shaft')
    """
    return _spellings().get(_reduced(typed))


def read_key(typed: str) -> str:
    if key := key_for(typed):
        return key
    raise InputError(f"{quoted(typed)} is no option or dimension: {suggestion(typed)}")


def suggestion(typed: str) -> str:
    key = nearest_key(typed, 0.5)
    guess = f"did you mean {key}? " if key else ""
    return f"{guess}`lagergeo init` lists the keys; your own remarks go under note"


def nearest_key(typed: str, likeness: float) -> str | None:
    near = difflib.get_close_matches(_reduced(typed[:100]), _spellings(), 1, likeness)
    return _spellings()[near[0]] if near else None


def label(name: str, lang: str) -> str:
    """An option, dimension, result or check in words."""
    stem, _, fit = name.rpartition("_")
    if stem and fit in ("tight", "loose"):
        return f"{label(stem, lang)}, {label(fit, lang).lower()}"
    return _labels()[name]["de"] if lang == "de" else name.replace("_", " ").capitalize()


def _reduced(text: str) -> str:
    return re.sub(r"[-_\s.:*ø⌀]", "", unicodedata.normalize("NFKC", text).casefold()).translate(
        _PLAIN_LETTERS
    )


@cache
def _labels() -> dict[str, dict[str, str]]:
    with (Path(__file__).parent / "labels.tsv").open(encoding="utf-8", newline="") as file:
        return {row["name"]: row for row in csv.DictReader(file, delimiter="\t", restval="")}


@cache
def _spellings() -> dict[str, str]:
    return {
        _reduced(word): key
        for key in KEYS
        for word in (
            key,
            key.replace("centre", "center"),
            label(key, "de"),
            *_labels()[key]["also"].split(","),
        )
        if word
    }
