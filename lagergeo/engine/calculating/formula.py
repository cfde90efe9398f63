"""Formulas that are written once: the text that is printed is the expression that is computed.

>>> wall = proportion("round(0.07·D + 4.5)", {"D": 50}, "the wall grows with the housing")
>>> wall.value, wall.text
(8, 'round(0.07·D + 4.5)')

A text has numbers, symbols, brackets, the signs + − · / ² ³ ⁴ √ π, and the functions of `_FUNCTIONS`.
It works on the bare numbers of its inputs, so a change of unit stands in it as a factor. Only texts
from lagergeo's own source are compiled, and never what a user typed.
"""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.frozen import FrozenMap

Origin = Literal["given", "rule", "table", "proportion"]
Amount = tuple[float, str]
"""A number and its unit."""
Inputs = Mapping[str, float | Amount]
"""The numbers put into a formula, by their symbols. A bare number is in mm."""
NO_INPUTS: Inputs = FrozenMap()

_FUNCTIONS: dict[str, Callable[..., float]] = {
    "round": round_to,
    "roundup": round_up,
    "rounddown": round_down,
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tanh": math.tanh,
    "sqrt": math.sqrt,
}
_SIGNS = {"·": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "√": "sqrt", "π": repr(math.pi), "to": ""}
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[^\W\d²³⁴][^\W²³⁴]*′?|\S")


class Formula(NamedTuple):
    """A number, and how it came about."""

    value: float
    text: str
    inputs: Inputs
    source: "Source"
    reason: str = ""
    in_words: bool = False
    """A table or a search gave the value, so that `text` describes it and cannot be computed."""

    @property
    def amounts(self) -> dict[str, Amount]:
        """Those inputs that the text uses, each with its unit."""
        used = self.inputs if self.in_words else _compiled(self.text)[1]
        return {key: each if isinstance(each := self.inputs[key], tuple) else (each, "mm") for key in used}

    def inside(self, wrapping: str, more: Inputs = NO_INPUTS) -> "Formula":
        """The formula that has this one in the place of `{}`."""
        inputs = {**self.inputs, **more} if more else self.inputs
        return self.source(wrapping.format(self.text), inputs, self.reason)

    def rounded(self, step: float) -> "Formula":
        """Rounded to a multiple of `step`, unless it is a rounding already."""
        if self.in_words or (text := _rounded(self.text, step)) == self.text:
            return self
        return Formula(round_to(self.value, step), text, self.inputs, self.source, self.reason)


@dataclass(frozen=True)
class Source:
    """Where a formula comes from. Call it to compute one."""

    origin: Origin
    name: str = ""

    def __call__(self, text: str, inputs: Inputs, reason: str = "") -> Formula:
        """`inputs` may hold more than the text uses."""
        return Formula(_compiled(text)[0](inputs), text, inputs, self, reason)

    def found(self, value: float, words: str, inputs: Inputs = NO_INPUTS, reason: str = "") -> Formula:
        """A value that no closed formula gives, with the way to it in words."""
        return Formula(value, words, inputs, self, reason, in_words=True)


proportion = Source("proportion")
"""lagergeo's own choice. Where it has factors, it must give their reason."""
textbook = Source("rule", "German machine-design textbooks of the early twentieth century")
geometry = Source("rule", "geometry")
mechanics = Source("rule", "mechanics")


def given(value: float) -> Formula:
    return Source("given").found(value, "")


def rounding(function: str, text: str, step: float) -> str:
    """
    >>> rounding("roundup", "2·r", 5), rounding("round", "2·r", 1)
    ('roundup(2·r, to 5)', 'round(2·r)')
    """
    return f"{function}({text})" if step == 1 else f"{function}({text}, to {step:g})"


@cache
def _compiled(text: str) -> tuple[Callable[[Inputs], float], tuple[str, ...]]:
    """The text as a Python function of the inputs, and the symbols that it uses."""
    symbols, code = {}, []
    for token in _TOKEN.findall(text):
        if token[0].isalpha() and token not in _SIGNS and token not in _FUNCTIONS:
            symbols[token] = True
            token = f"(x[0] if isinstance(x := inputs[{token!r}], tuple) else x)"
        code.append(_SIGNS.get(token, token))
    names = {"__builtins__": {}, "isinstance": isinstance, "tuple": tuple, **_FUNCTIONS}
    return eval(f"lambda inputs: {' '.join(code)}", names), tuple(symbols)


@cache
def _rounded(text: str, step: float) -> str:
    outermost = text
    while (shorter := re.sub(r"\([^()]*\)", "", outermost)) != outermost:
        outermost = shorter
    return text if outermost in ("round", "roundup", "rounddown") else rounding("round", text, step)
