"""Every key that a job, a list, the command line or a Python call may have, gathered from the products."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.units import QuantityType
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import MAX, Job, read_job
from lagergeo.engine.reading.options import Option, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.engine.reading.values import choose
from lagergeo.errors import InputError

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

NOTE, AUTO = "note", "auto"
_NOTES = "notes comment comments remark remarks Bemerkung Bemerkungen Kommentar Notiz Anmerkung".split()
_AT_MOST = ("max {}", "{} max", "maximum {}", "höchstens {}", "maximale {}", "maximaler {}")
_PLAIN_LETTERS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class Vocabulary:
    """The first product is the default. A name means the same in every product that has it."""

    def __init__(self, *products: "Product[Any, Any]") -> None:
        self.products = {each.name: each for each in products}
        self.automatic = tuple(each.name for each in products if each.is_whole)
        """Those among which `auto` chooses, in this order."""
        names = (*self.products, AUTO)
        product = Option(
            "Produkt",
            f"What to make; {AUTO} takes the first whole bearing that meets the measurements and passes",
            "CHOICE",
            lambda name, value: choose(name, value, names),
            names[0],
            usual=names[0],
            choices=names,
            name="product",
        )
        self.job_options = {"product": product}
        for each in products:
            for name, option in options_of(each.job).items():
                self.job_options[name] = _widened(self.job_options.get(name, option), option)
        self.options = (
            self.job_options | options_of(Places) | options_of(OutputOptions) | options_of(Drafting)
        )
        self.settings = {name: setting for each in products for name, setting in each.settings.items()}
        self.bounded = {name: dimension for each in products for name, dimension in each.bounded.items()}
        self.job_keys = {*self.job_options, *self.settings, *(MAX + name for name in self.bounded)}
        """The keys that decide the bearing."""

    def named(self, typed: Mapping[str, object]) -> str:
        """A product, or `auto`."""
        name = typed.get("product")
        return next(iter(self.products)) if name is None else str(self.options["product"].read(name))

    def product(self, typed: Mapping[str, object]) -> "Product[Any, Any]":
        """For `auto`, the first of those that take the smallest shafts."""
        names = self.automatic if (name := self.named(typed)) == AUTO else [name]
        return min((self.products[each] for each in names), key=lambda each: each.shaft_range[0])

    def read_job(self, typed: Mapping[str, object]) -> Job:
        """`typed` holds options, settings and maxima side by side. For `auto`, any product may take them."""
        for name in self.automatic if self.named(typed) == AUTO else ():
            with suppress(InputError):
                return self.read_job({**typed, "product": name})
        product = self.product(typed)
        own = options_of(product.job)
        for key, value in typed.items():
            known = key in own or key in product.settings or key.removeprefix(MAX) in product.bounded
            if key in self.job_keys and key != "product" and value is not None and not known:
                raise InputError(f"{key} means nothing for the product {product.name}: leave it out")
        return read_job(product, typed)

    def quantity_of(self, key: str) -> QuantityType | None:
        declared = self.options.get(key) or self.settings.get(key) or self.bounded.get(key.removeprefix(MAX))
        return declared.quantity if declared else None

    def is_path(self, key: str) -> bool:
        return key in self.options and self.options[key].is_path

    def is_text(self, key: str) -> bool:
        return key in self.options and self.options[key].is_text

    def key_for(self, typed: str) -> str | None:
        """The key that a word spells in English or German, whatever its case, spaces and hyphens."""
        return self._spellings.get(_reduced(typed))

    def read_key(self, typed: str) -> str:
        if key := self.key_for(typed):
            return key
        raise InputError(f"{quoted(typed)} is no option or dimension: {self.suggestion(typed)}")

    def suggestion(self, typed: str) -> str:
        key = self.nearest_key(typed, 0.5)
        guess = f"did you mean {key}? " if key else ""
        return f"{guess}`lagergeo init` lists the keys; your own remarks go under {NOTE}"

    def nearest_key(self, typed: str, likeness: float) -> str | None:
        near = difflib.get_close_matches(_reduced(typed[:100]), self._spellings, 1, likeness)
        return self._spellings[near[0]] if near else None

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {_reduced(word): key for word, key in self._words()}

    def _words(self) -> Iterator[tuple[str, str]]:
        for key, each in (self.options | self.settings | self.bounded).items():
            for word in (key, key.replace("centre", "center"), each.german, *each.also):
                if key in self.options or key in self.settings:
                    yield word, key
                if key in self.bounded:
                    yield from ((form.format(word), MAX + key) for form in _AT_MOST)
        yield from ((word, NOTE) for word in (NOTE, *_NOTES))


def _widened(first: Option, other: Option) -> Option:
    """For the help. A value is always read by the option as its own product declares it."""
    span = (
        first.range
        and other.range
        and (min(first.range[0], other.range[0]), max(first.range[1], other.range[1]))
    )
    return replace(first, choices=tuple(dict.fromkeys(first.choices + other.choices)), range=span)


def _reduced(text: str) -> str:
    return re.sub(r"[-_\s.:*ø⌀]", "", unicodedata.normalize("NFKC", text).casefold()).translate(
        _PLAIN_LETTERS
    )
