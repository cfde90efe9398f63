"""The page's words. It has a table of its own, `wording.tsv`, which the browser gets too."""

import csv
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.product import Product
from lagergeo.engine.quantities.display import Phrase, inch_fraction
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import MAX
from lagergeo.engine.reading.options import options_of
from lagergeo.errors import InputError
from lagergeo.products.registry import VOCABULARY
from lagergeo.web.orders import Document


@cache
def german() -> dict[str, str]:
    with Path(__file__).with_name("wording.tsv").open(encoding="utf-8", newline="") as file:
        return {row["en"]: row["de"] for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)}


@dataclass(frozen=True)
class Wording(Language):
    """What has no German row stays English, so that a new product is never kept from the page."""

    @classmethod
    def of(cls, document: Document) -> "Wording":
        """A language or units that cannot be read are refused elsewhere, in the usual ones."""
        chosen = {"lang": "en", "units": "si"}
        for key in chosen:
            with suppress(InputError, KeyError):
                chosen[key] = options_of(Drafting)[key].read(document[key])
        return cls(*chosen.values())

    def _translated(self, wording: str) -> str:
        if self.code == "de" and wording in german():
            return german()[wording]
        with suppress(KeyError):
            return super()._translated(wording)
        return wording

    def hint(self, text: str) -> str:
        """A declaration's help. German leaves out what it would have to say in English."""
        return "" if self.code == "de" and self._translated(text) == text else self._translated(text)

    def label(self, name: str, product: Product[Any, Any] | None = None) -> str:
        if name.startswith(MAX) and name.removeprefix(MAX) in VOCABULARY.bounded:
            return self("{}, at most", self.label(name.removeprefix(MAX), product))
        if self.code == "de":
            with suppress(KeyError):
                if product:
                    return super().label(name, product)
            if declared := VOCABULARY.declared(name):
                return declared.german
        return super().label(name, None)

    def product(self, name: str) -> str:
        known = VOCABULARY.products.get(name)
        if known is None:
            return self("Let the measurements choose")
        # A sheet's title may be too broad to tell products apart. Then the table has another.
        own = f"{name.capitalize()} block"
        return self(own) if own in german() else self(known.title, "").strip(" Ø")

    def size(self, value: float, unit: str) -> str:
        """Whoever measures in inches wants 1 15/16, and not 1.9375."""
        fraction = inch_fraction(value) if (self.units, unit) == ("inch", "mm") else ""
        return fraction.replace('"', " in") or self.shown(value, unit)

    def sentence(self, phrase: Phrase) -> str:
        """With the keys in it as the form names them."""
        return self.phrase(self._labelled(phrase))

    def _labelled(self, phrase: Phrase) -> Phrase:
        def value(each: Any) -> Any:
            if isinstance(each, Phrase):
                return self._labelled(each)
            return self.label(each) if isinstance(each, str) and each in VOCABULARY.job_keys else each

        return Phrase(phrase.wording, *map(value, phrase.values))
