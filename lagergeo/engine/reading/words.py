"""How a typed word is matched, be it a key or a choice, in English or German."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Mapping
from functools import lru_cache

from lagergeo.engine.quantities.display import quoted
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap

Words = Mapping[str, str]
"""By choice, the other words for it, with commas between."""
NO_WORDS: Words = FrozenMap()
_LIKENESS = 0.74
"""Two letters of four that have changed places are 0.75 alike. What is less alike is another word."""
_SHORT = 5
"""A word of so few letters is no longer itself with two more, as Länge is not lang."""
_PLAIN_LETTERS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_NOISE = re.compile(r"[-_\s.:*ø⌀∅\u00ad\u2010-\u2015]")
_SAME = {
    "center": "centre",
    "staerke": "dicke",
    "anzahl": "zahl",
    "diameter": "dia",
    "diam": "dia",
    "durchmesser": "durchm",
    "thickness": "thk",
}
_PARTS = re.compile("|".join(_SAME))


@lru_cache(4096)
def reduced(text: str) -> str:
    """Without what people write as they like: case, spaces, hyphens, umlauts and some short forms.

    >>> reduced("Wand-Stärke") == reduced("WANDDICKE"), reduced("ring dia.") == reduced("ring_diameter")
    (True, True)
    """
    letters = _NOISE.sub("", unicodedata.normalize("NFKC", text).casefold()).translate(_PLAIN_LETTERS)
    return _PARTS.sub(lambda part: _SAME[part[0]], letters)


def nearest(typed: str, spellings: Mapping[str, str]) -> str | None:
    """What a misspelt word stands for. The keys of `spellings` are reduced."""
    word = reduced(typed[:100])
    near = difflib.get_close_matches(word, spellings, 1, _LIKENESS)
    is_near = near and (len(near[0]) > _SHORT or abs(len(near[0]) - len(word)) <= 1)
    return spellings[near[0]] if is_near else None


def choose(field: str, value: object, choices: Collection[str], words: Words = NO_WORDS) -> str:
    """The choice that `value` spells, by its own name or by one of its `words`."""
    if isinstance(value, str) and value in choices:
        return value
    spellings = {reduced(word): each for each in choices if each in words for word in words[each].split(",")}
    spellings |= {reduced(each): each for each in choices}
    if choice := spellings.get(reduced(str(value)[:100])):
        return choice
    guess = f"did you mean {near}? " if (near := nearest(str(value), spellings)) else ""
    raise InputError(f"{field} {quoted(value)} is unknown: {guess}The choices are {', '.join(choices)}")
