"""Bring the typed words into the form that Typer knows. Words that it would take as they are stay so."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from lagergeo.cli.streams import STANDARD_OUTPUT
from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.units import FORCE, LENGTH, PERCENT, PRESSURE, SPEED, TEMPERATURE
from lagergeo.engine.reading.job import MAX
from lagergeo.engine.reading.options import flag
from lagergeo.products.registry import VOCABULARY

_WITH_UNITS = (LENGTH, FORCE, PRESSURE, SPEED, TEMPERATURE, PERCENT)
_FRACTION = re.compile(r"[0-9]+/[0-9]+(?:\.\.[0-9]+)?")
_RANGE_MARKS = ("..", "to", "bis")


def prepared(program: Any, words: Sequence[str]) -> list[str]:
    """`program` is Typer's command."""
    command = program
    for word in words[:2]:
        command = getattr(command, "commands", {}).get(word, command)
    takes_value = {
        name: not each.is_flag for each in command.params for name in each.opts if name.startswith("-")
    }
    # A leading space lets a negative shaft reach our own reader, which names the range.
    words = [f" {word}" if re.match(r"-[0-9.,]", word) else word for word in _rejoined(words)]
    return list(_with_own_flags(words, takes_value))


def _rejoined(words: Sequence[str]) -> list[str]:
    """The shell parts a value that was typed without quotes. A lone unit or fraction is never a shaft.

    >>> _rejoined(["size", "1", "15/16", "in", "--load", "20", "kN"])
    ['size', '1 15/16 in', '--load', '20 kN']
    """
    joined: list[str] = []
    in_range = False
    for word in words:
        before = numerals.tidy(joined[-1]) if joined else ""
        is_unit = any(each.unit_for(word) for each in _WITH_UNITS)
        is_fraction = _FRACTION.fullmatch(numerals.tidy(word)) and "/" not in before.split(" ")[-1]
        goes_on = before[-1:].isdigit() and (is_unit or is_fraction)
        starts_range = before[:1].isdigit() and word in _RANGE_MARKS
        if goes_on or starts_range or in_range:
            joined[-1] += f" {word}"
        else:
            joined.append(word)
        in_range = starts_range
    return joined


def _with_own_flags(words: list[str], takes_value: Mapping[str, bool]) -> Iterator[str]:
    """A flag may be any name that a job takes, such as --drehzahl or --centre-height."""
    while words:
        word = words.pop(0)
        if word == "--":
            yield from (word, *words)
            return
        typed, equals, value = word.partition("=")
        key = VOCABULARY.key_for(typed[2:]) if typed.startswith("--") and typed not in takes_value else None
        if key and flag(key) in takes_value:
            typed, word = flag(key), flag(key) + equals + value
        elif key in VOCABULARY.job_keys and "--set" in takes_value and (equals or words):
            yield from _as_figure(str(key), value if equals else words.pop(0))
            continue
        yield word
        if word == "--html" and (not words or words[0].startswith("--")):
            yield STANDARD_OUTPUT  # Typer knows no option whose value may be left out.
        elif takes_value.get(typed) and not equals and words:
            yield words.pop(0)


def _as_figure(key: str, value: str) -> list[str]:
    if key == "shaft":
        return [value]
    return ["--max" if key.startswith(MAX) else "--set", f"{key.removeprefix(MAX)}={value}"]
