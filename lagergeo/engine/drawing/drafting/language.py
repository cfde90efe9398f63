"""The words and numbers of a sheet, in English or German and with or without inches."""

import csv
import math
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from lagergeo.engine.calculating.rounding import round_down, round_up
from lagergeo.engine.product import Product
from lagergeo.engine.quantities.display import Phrase, Value, converted, figure, inch_fraction, plain, put_in
from lagergeo.engine.quantities.units import INCH
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.standards.fits import Limits

_WITH_A_UNIT = ("{} mm", "{} kg")


@cache
def _german() -> dict[str, str]:
    """The engine, each component and each product keep their own wording in a `german.tsv`."""
    words = {}
    for path in sorted(Path(__file__).parents[3].rglob("german.tsv")):
        with path.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
                words[row["en"].replace("|", "\n")] = row["de"].replace("|", "\n")
    return words


@dataclass(frozen=True)
class Language:
    code: str
    units: str

    @property
    def decimal_mark(self) -> str:
        return "," if self.code == "de" else "."

    def __call__(self, wording: str, *values: Value) -> str:
        """Translate wording and fill it in. A number is a length; pass anything else as text or a phrase."""
        return self._translated(wording).format(*(self._text(value, with_inches=True) for value in values))

    def phrase(self, phrase: Phrase) -> str:
        """As a part is ordered: without inches."""
        return self(phrase.wording, *(self._text(value, with_inches=False) for value in phrase.values))

    def label(self, name: str, product: Product[Any, Any] | None) -> str:
        """An option, dimension, result or check in words."""
        stem, _, fit = name.rpartition("_")
        if stem and fit in ("tight", "loose"):
            return f"{self.label(stem, product)}, {self.label(fit, product).lower()}"
        if self.code == "en" or product is None:
            return "Product p·v" if name == "pv" else name.replace("_", " ").capitalize()
        options = options_of(product.job) | options_of(Drafting)
        declared = options.get(name) or product.settings.get(name) or product.bounded.get(name)
        return declared.german if declared else _german()[name]

    def number(self, value: float, decimals: int = 4) -> str:
        return plain(value, decimals).replace(".", self.decimal_mark)

    def inches(self, length: float, decimals: int = 3) -> str:
        """What follows a length in mm."""
        return (
            f" [{length / INCH:.{decimals}f}]".replace(".", self.decimal_mark) if self.units == "inch" else ""
        )

    def limits(self, size: float, fit: Limits) -> str:
        """What follows a toleranced size."""
        upper, lower = (("+" if each > 0 else "") + self.number(each) for each in (fit.upper, fit.lower))
        own = (
            f"±{self.number(fit.upper)}"
            if fit.lower == -fit.upper
            else f"{fit.grade} ({upper}/{lower})".lstrip()
        )
        return own + (" [{1}/{0}]".format(*self.inch_limits(size, fit)) if self.units == "inch" else "")

    def inch_limits(self, size: float, fit: Limits) -> tuple[str, str]:
        """The lower and the upper one, rounded inwards so that a part within them is within the mm too."""
        digits = 4 if fit.upper - fit.lower >= 0.008 else 5
        low, high = (
            round_up((size + fit.lower) / INCH, 10**-digits),
            round_down((size + fit.upper) / INCH, 10**-digits),
        )
        low_text, high_text = (f"{each:.{digits}f}".replace(".", self.decimal_mark) for each in (low, high))
        return low_text, high_text

    def fine(self, length: float, at_most: bool = False) -> str:
        """A clearance, or with `at_most` a tolerance, whose inches are rounded down."""
        if at_most and self.units == "inch":
            return f"{self.number(length)} [{self.inch_limits(0, Limits('', 0, length))[1]}]"
        return self.number(length) + self.inches(length, 4)

    def shaft(self, diameter: float) -> str:
        """An inch shop knows it by its fraction."""
        return (self.units == "inch" and inch_fraction(diameter)) or self.number(diameter)

    def amount(self, value: float, unit: str) -> str:
        """A force, stress or the like: in SI, and in the user's units in brackets."""
        text = put_in(value, unit, self.units).replace(".", self.decimal_mark)
        return text.replace("rpm", self.unit("rpm"))

    def figure(self, value: float, unit: str) -> str:
        """In the user's units alone, and without their sign, which `unit` gives."""
        return figure(value, unit, self.units).replace(".", self.decimal_mark)

    def unit(self, unit: str) -> str:
        return "1/min" if (unit, self.code) == ("rpm", "de") else converted(0, unit, self.units)[1]

    def shown(self, value: float, unit: str) -> str:
        return f"{self.figure(value, unit)} {self.unit(unit)}".strip()

    def formula(self, text: str) -> str:
        """A step's formula or symbol. Only one in words needs a row in the table."""
        if self.code == "en":
            return text
        return ", gegen ".join(_german_formula(each) for each in text.split(", against "))

    def reason(self, text: str) -> str:
        """German says that a value was moved into its bounds, but not why."""
        if self.code == "en":
            return text
        own, *moved = re.split(r"(?:^|; )(raised|lowered), as", text, maxsplit=1)
        return "; ".join(_german()[each] for each in (own, *moved[:1]) if each)

    def percent(self, share: float) -> str:
        return f"{100 * share:.0f} %" if math.isfinite(share) else "–"

    def mass(self, kilograms: float) -> str:
        return f"{self.number(float(f'{kilograms:.3g}'), 3 if kilograms >= 0.001 else 4)} kg"

    def _text(self, value: Value, with_inches: bool) -> str:
        if isinstance(value, tuple):
            return self.amount(*value)
        if isinstance(value, str | Phrase):
            return value if isinstance(value, str) else self.phrase(value)
        return self.number(value) + (self.inches(value) if with_inches else "")

    def _translated(self, wording: str) -> str:
        has_words = sum(char.islower() for char in wording) > 1 and wording not in _WITH_A_UNIT
        return _german()[wording] if self.code == "de" and has_words else wording


def _german_formula(text: str) -> str:
    """With decimal commas, and so with semicolons between a function's arguments."""
    if text in _german():
        text = _german()[text]
    else:
        text = re.sub(r"[a-z]{2,}", lambda word: _german().get(word[0], word[0]), text).replace(", ", "; ")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text)
