"""The words and numbers of a sheet, in English or German and with or without inches."""

import csv
import math
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from lagergeo.engine.quantities.display import Phrase, converted, figure, plain, shown
from lagergeo.engine.quantities.units import INCH
from lagergeo.engine.standards.fits import Limits


@cache
def _german() -> dict[str, str]:
    with (Path(__file__).parent / "german.tsv").open(encoding="utf-8", newline="") as file:
        return {
            row["en"].replace("|", "\n"): row["de"].replace("|", "\n")
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        }


@dataclass(frozen=True)
class Language:
    code: str
    units: str

    @property
    def decimal_mark(self) -> str:
        return "," if self.code == "de" else "."

    def __call__(self, wording: str, *values: float | str) -> str:
        """Translate wording and fill it in. A number is a length; pass anything else as text."""
        texts = (
            value if isinstance(value, str) else self.number(value) + self.inches(value) for value in values
        )
        return self._translated(wording).format(*texts)

    def phrase(self, phrase: Phrase) -> str:
        """As a part is ordered: without inches."""
        return self(
            phrase.wording, *(each if isinstance(each, str) else self.number(each) for each in phrase.values)
        )

    def number(self, value: float, decimals: int = 4) -> str:
        return plain(value, decimals).replace(".", self.decimal_mark)

    def inches(self, length: float, decimals: int = 3) -> str:
        """What follows a length in mm."""
        return (
            f" [{length / INCH:.{decimals}f}]".replace(".", self.decimal_mark) if self.units == "inch" else ""
        )

    def limits(self, fit: Limits) -> str:
        upper, lower = (("+" if each > 0 else "") + self.number(each) for each in (fit.upper, fit.lower))
        return f"{fit.grade} ({upper}/{lower})".lstrip()

    def amount(self, value: float, unit: str) -> str:
        """A force, stress or the like: in SI, and in the user's units in brackets."""
        text, other = shown(value, unit), shown(value, unit, self.units)
        return (text if other == text else f"{text} [{other}]").replace(".", self.decimal_mark)

    def figure(self, value: float, unit: str) -> str:
        """In the user's units alone, and without their sign, which `unit` gives."""
        return figure(value, unit, self.units).replace(".", self.decimal_mark)

    def unit(self, unit: str) -> str:
        return "1/min" if (unit, self.code) == ("rpm", "de") else converted(0, unit, self.units)[1]

    def shown(self, value: float, unit: str) -> str:
        return f"{self.figure(value, unit)} {self.unit(unit)}".strip()

    def formula(self, text: str) -> str:
        """A step's formula or symbol. German gives no reason for a value that was moved into its bounds."""
        if self.code == "en":
            return text
        own, moved, _ = [*re.split(r"(; raised|; lowered), as", text, maxsplit=1), "", ""][:3]
        return re.sub(r"(?<=\d)\.(?=\d)", ",", _german().get(own, own)) + _german().get(moved, "")

    def percent(self, share: float) -> str:
        return f"{100 * share:.0f} %" if math.isfinite(share) else "–"

    def mass(self, kilograms: float) -> str:
        return f"{self.number(float(f'{kilograms:.3g}'), 3)} kg"

    def _translated(self, wording: str) -> str:
        has_words = sum(char.islower() for char in wording) > 1
        return _german()[wording] if self.code == "de" and has_words else wording
