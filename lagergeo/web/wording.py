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
from lagergeo.shafting.keys import BearingKeys, PulleyKeys, ShaftKeys
from lagergeo.web.messages import Gap, in_german
from lagergeo.web.orders import Document

_OF_A_LINE = options_of(ShaftKeys) | options_of(BearingKeys) | options_of(PulleyKeys)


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

    def message(self, text: str, product: Product[Any, Any] | None = None) -> str | None:
        """One of the engine's in German, if that is the language and all of it is known."""
        if self.code != "de":
            return None

        def key(name: str) -> str | None:
            if name in VOCABULARY.job_keys or VOCABULARY.declared(name):
                return self.label(name, product)
            if name in _OF_A_LINE:
                return _OF_A_LINE[name].german
            return (self.hint(name) or self.hint(name.capitalize())) if name.isidentifier() else None

        def keys(names: str) -> str | None:
            labels = [key(name) or "" for name in names.split(", ")]
            return ", ".join(labels) if all(labels) else None

        gaps: dict[str, Gap] = {
            "key": key,
            "keys": keys,
            "flag": lambda flag: key(flag[2:].replace("-", "_")) if flag.startswith("--") else None,
            "choice": lambda choice: None if " " in choice else self._translated(choice),
            "product": lambda name: self.product(name) if name in VOCABULARY.products else None,
        }
        return in_german(text, lambda reason: self.hint(reason) if " " in reason else None, gaps)

    def sentence(self, phrase: Phrase) -> str:
        """With the keys in it as the form names them."""
        return self.phrase(self._labelled(phrase))

    def _labelled(self, phrase: Phrase) -> Phrase:
        def value(each: Any) -> Any:
            if isinstance(each, Phrase):
                return self._labelled(each)
            if isinstance(each, str) and phrase.wording in ("{}", "it cannot meet {}"):
                return self.message(each) or each  # Why a product was passed over.
            return self.label(each) if isinstance(each, str) and each in VOCABULARY.job_keys else each

        return Phrase(phrase.wording, *map(value, phrase.values))
