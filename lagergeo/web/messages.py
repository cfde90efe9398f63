"""The engine's refusals in German. The engine words them in English alone, for logs and programs too.

`messages.tsv` has the forms that they take, with a named gap for each thing that varies. A gap `{said}`
holds a further message, or a reason from a product's `german.tsv`. Nothing is translated in part.
"""

import csv
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path

Gap = Callable[[str], str | None]
"""Gives what stands in a gap in German, or None for what cannot stand there."""
GAP = re.compile(r"\{(\w+)\}")
_LONGEST = 600
"""The search for the forms takes more than the square of a message's length."""


def _kept(pattern: str) -> Gap:
    return lambda text: text if re.fullmatch(pattern, text) else None


def _with_commas(pattern: str) -> Gap:
    return lambda text: text.replace(".", ",").replace("rpm", "1/min") if _kept(pattern)(text) else None


def _names(text: str) -> str | None:
    """Of units, grades or threads. They have no sentence in them."""
    if re.search(r"[;:]|\b(?:if|is|the|to)\b", text):
        return None
    return re.sub(r",? or ", " oder ", text)


def _rows(text: str) -> str | None:
    if not re.fullmatch(r"(?:(?:bearing|pulley) \d+(?: and |$))+", text):
        return None
    return text.replace("bearing", "Lager").replace("pulley", "Scheibe").replace("and", "und")


_GAPS: Mapping[str, Gap] = {
    "typed": _kept(r"'.{0,60}'"),
    "example": _kept(r'"[^"]*"'),
    "ratio": _kept(r"\d+:\d+"),
    "noun": _kept(r"[A-Za-z_]+"),
    "amount": _with_commas(r"-?\d[\d.e+]*(?: ?(?:°\S*|%|[kM]?[NW]|mm\S*|MPa|rpm|kg))?"),
    "numbers": _with_commas(r"-?\d[\d./ ]*"),
    "names": _names,
    "row": _rows,
    "rows": _rows,
}


@cache
def forms() -> dict[str, str]:
    with Path(__file__).with_name("messages.tsv").open(encoding="utf-8", newline="") as file:
        return {row["en"]: row["de"] for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)}


def in_german(message: str, reason: Gap, gaps: Mapping[str, Gap]) -> str | None:
    """`gaps` are those that need the products' declarations."""

    @cache
    def said(text: str) -> str | None:
        if found := reason(text):
            return found
        for pieces, german in _split_forms():
            if text.endswith(pieces[-1]) and (filled := _filled(pieces, text, every)) is not None:
                return _put_in(german, filled)
        return None

    every: dict[str, Gap] = {**_GAPS, **gaps, "said": said}
    return said(message) if len(message) <= _LONGEST else None


@cache
def _split_forms() -> list[tuple[list[str], str]]:
    """Words and gaps' names in turn. The forms with the most words of their own come first."""
    ordered = sorted(forms(), key=lambda form: -len(GAP.sub("", form)))
    return [(GAP.split(form), forms()[form]) for form in ordered]


def _filled(pieces: Sequence[str], text: str, gaps: Mapping[str, Gap]) -> list[tuple[str, str]] | None:
    """Each gap's name and its German, if the text has this form."""
    words, *rest = pieces
    if not rest or not text.startswith(words):
        return [] if text == words else None
    (name, *rest), text = rest, text[len(words) :]
    for end in (each.start() for each in re.finditer(f"(?={re.escape(rest[0]) or '$'})", text)):
        if (
            end
            and (german := gaps[name](text[:end]))
            and (more := _filled(rest, text[end:], gaps)) is not None
        ):
            return [(name, german), *more]
    return None


def _put_in(german: str, filled: Sequence[tuple[str, str]]) -> str:
    """Gaps of one name keep their order."""
    waiting = {name: iter([text for own, text in filled if own == name]) for name, _ in filled}
    return GAP.sub(lambda gap: next(waiting[gap[1]]), german)
