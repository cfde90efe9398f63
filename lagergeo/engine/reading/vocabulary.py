"""Every key that a job, a list, the command line or a Python call may have, gathered from the products."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.units import QuantityType
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.job import MAX, Job, read_job
from lagergeo.engine.reading.options import Option, options_of
from lagergeo.engine.reading.outputs import OutputOptions, Places
from lagergeo.engine.reading.settings import Dimension, Limit
from lagergeo.engine.reading.words import choose, nearest, reduced
from lagergeo.errors import InputError

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

NOTE, AUTO = "note", "auto"
_NOTES = (
    "note notes comment comments remark remarks "
    "Bemerkung Bemerkungen Kommentar Notiz Notizen Anmerkung Hinweis"
).split()
_AT_MOST = ("max {}", "{} max", "maximum {}", "höchstens {}", "maximale {}", "maximaler {}")
_A_NOTE = re.compile(rf"\s*(?:{'|'.join(_NOTES)})(?![^\W\d_])", re.IGNORECASE)
_DIAMETER_SIGN = re.compile("[Øø⌀∅]")
_LONGEST_KEY = 100


class Vocabulary:
    """The first product is the default. A name means the same in every product that has it."""

    def __init__(self, *products: "Product[Any, Any]") -> None:
        self.products = {each.name: each for each in products}
        self.automatic = tuple(each.name for each in products if each.is_whole and each.is_automatic)
        """Those among which `auto` chooses, in this order."""
        names = (*self.products, AUTO)
        words = {each.name: each.also for each in products} | {AUTO: "automatic, automatisch"}
        product = Option(
            "Produkt",
            f"What to make; {AUTO} takes the first whole bearing that meets the measurements and passes",
            "CHOICE",
            lambda name, value: choose(name, value, names, words),
            names[0],
            usual=names[0],
            choices=names,
            words=words,
            also=("Bauart", "Lagerart"),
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
        for key, value in typed.items():
            if value is not None and not self._has(product, key):
                raise InputError(f"{key} means nothing for the product {product.name}: leave it out")
        return read_job(product, typed)

    def concerns(self, key: str, typed: Mapping[str, object]) -> bool:
        """Whether this key means anything for the bearing of `typed`. For `auto`, for any of the products."""
        names = self.automatic if (name := self.named(typed)) == AUTO else [name]
        needed = self.options[key].needs if key in self.options else ""
        return any(
            self._has(product, key) and (needed in typed or needed not in options_of(product.job))
            for product in (self.products[each] for each in names)
        )

    def _has(self, product: "Product[Any, Any]", key: str) -> bool:
        if key == "product" or key not in self.job_keys:
            return True
        return (
            key in options_of(product.job)
            or key in product.settings
            or key.removeprefix(MAX) in product.bounded
        )

    def declared(self, key: str) -> Option | Dimension | Limit | None:
        return self.options.get(key) or self.settings.get(key) or self.bounded.get(key.removeprefix(MAX))

    def quantity_of(self, key: str) -> QuantityType | None:
        return declared.quantity if (declared := self.declared(key)) else None

    def is_path(self, key: str) -> bool:
        return key in self.options and self.options[key].is_path

    def is_text(self, key: str) -> bool:
        return key in self.options and self.options[key].is_text

    def key_for(self, typed: str) -> str | None:
        """The key that a word spells in English or German, whatever its case, spaces and hyphens.

        Any words after one for a note make a note too.
        """
        if typed in self.job_keys or typed in self.options:
            return typed
        typed = typed[:_LONGEST_KEY]
        for word in (_DIAMETER_SIGN.sub(sign, typed) for sign in ("diameter", "durchmesser", "")):
            if key := self._spellings.get(reduced(word)):
                return key
        return NOTE if _A_NOTE.match(typed) else None

    def unknown(self, typed: str, word: str) -> str:
        """The start of a refusal, with the key that is most like `word`."""
        key = word and self.nearest_key(word)
        guess = f"did you mean {key}? " if key else ""
        return f"{quoted(typed)} is no option or dimension: {guess}`lagergeo init` lists the keys"

    def nearest_key(self, typed: str) -> str | None:
        return nearest(typed, self._spellings)

    def spellings(self) -> Iterator[tuple[str, str]]:
        """Each word with its key."""
        products = self.products.values()
        for key, each in chain(
            self.options.items(), *(each.settings.items() for each in products), self.bounded.items()
        ):
            for word in (key, each.german, *each.also):
                if key in self.options or key in self.settings:
                    yield word, key
                if key in self.bounded:
                    yield from ((form.format(word), MAX + key) for form in _AT_MOST)
        yield from ((word, NOTE) for word in _NOTES)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {reduced(word): key for word, key in dict.fromkeys(self.spellings())}


def _widened(first: Option, other: Option) -> Option:
    """For the help. A value is always read by the option as its own product declares it."""
    span = (
        first.range
        and other.range
        and (min(first.range[0], other.range[0]), max(first.range[1], other.range[1]))
    )
    return replace(first, choices=tuple(dict.fromkeys(first.choices + other.choices)), range=span)
