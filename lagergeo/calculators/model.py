"""A calculator, and what it returns."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from lagergeo.calculators.inputs import REQUIRED, Input
from lagergeo.engine.calculating.formula import (
    Amount,
    Inputs,
    Source,
    given,
    proportion,
    textbook,
)
from lagergeo.engine.calculating.ledger import Findings, Ledger, Remark, Scope
from lagergeo.engine.calculating.steps import Step, tidy
from lagergeo.engine.calculating.verdict import to_json
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.options import flag
from lagergeo.engine.reading.words import choose
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap
from lagergeo.products.registry import VOCABULARY

Cell = Amount | str
Table = Sequence[Mapping[str, Cell]]
Given = SimpleNamespace
"""The inputs by name, in mm, N, MPa and rpm. What is left open is None."""
FORMAT = 1


class Pad(Ledger):
    """The ledger of a calculator. It keeps the symbols that its formulas use, and may hold tables."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: dict[str, Table] = {}
        self.symbols: dict[str, float | Amount] = {}
        self.left_out: list[str] = []
        """The ways to fail that were not checked for want of an input."""

    def let(self, symbols: Inputs) -> None:
        self.symbols |= symbols

    def work(
        self, name: str, unit: str, text: str, symbol: str = "", reason: str = "", source: Source = textbook
    ) -> float:
        """Compute a result. Later formulas know it by `symbol`."""
        value = self.result(name, unit, source(text, self.symbols, reason))
        if symbol:
            self.symbols[symbol] = value, unit
        return value

    def limit(self, name: str, unit: str, text: str, limit: float, *, at_least: bool = False) -> None:
        self.check(name, unit, textbook(text, self.symbols), limit, at_least=at_least)

    def own_limit(
        self, name: str, unit: str, text: str, limit: float, reason: str, *, at_least: bool = False
    ) -> None:
        """A check for which the books give no figure."""
        self.check(name, unit, proportion(text, self.symbols, reason), limit, at_least=at_least)

    def state(self, name: str, unit: str, value: float) -> float:
        """A result that the user gave."""
        return self.result(name, unit, given(value))

    def within(self, name: str, value: float, low: float, high: float, unit: str, scale: float = 1) -> None:
        """Warn outside a rule's range, which is stated in `unit`; that is `scale` of the value's own."""
        if not low * (1 - 1e-9) <= value / scale <= high * (1 + 1e-9):
            texts = (f"{plain(each)} {unit}".strip() for each in (float(f"{value / scale:.4g}"), high))
            self.warn("{} {} lies outside the rule's range of {} to {}.", name, next(texts), low, next(texts))


def require(condition: bool, message: str) -> None:
    if not condition:
        raise InputError(message)


def all_or_none(given: Given, *names: str) -> bool:
    """Whether a group of inputs that only make sense together is given."""
    missing = [name for name in names if getattr(given, name) is None]
    require(len(missing) in (0, len(names)), f"give {_flags(missing)} too, or none of {_flags(names)}")
    return not missing


@dataclass(frozen=True)
class Calculation(Findings):
    name: str
    summary: str
    input: FrozenMap[Cell]
    results: FrozenMap[Step]
    checks: FrozenMap[Step]
    tables: FrozenMap[Table]
    remarks: tuple[Remark, ...]
    scope: Scope | None

    def to_dict(self) -> dict[str, Any]:
        """The object of `calc --json`."""
        return {
            "format": FORMAT,
            "calculator": self.name,
            "input": _json(self.input),
            **to_json(self),
            "tables": {title: [_json(row) for row in rows] for title, rows in self.tables.items()},
        }


class Calculator:
    """A function of keyword arguments, which are the options of `lagergeo calc NAME`."""

    def __init__(self, work: Callable[[Pad, Given], None], inputs: Sequence[Input], leaves_out: str) -> None:
        self._work, self.inputs, self.leaves_out = work, inputs, leaves_out
        self.__name__, self.name = work.__name__, work.__name__.replace("_", "-")
        self.summary = inspect.cleandoc(work.__doc__ or "").partition("\n")[0]
        self.__doc__ = "\n".join(
            [inspect.cleandoc(work.__doc__ or ""), "", *(f"{each.name}: {each.help}" for each in inputs)]
        )
        self.__signature__ = inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None)
                for name in (*(each.name for each in inputs), "example")
            ]
        )

    def __call__(self, *, example: bool = False, **options: object) -> Calculation:
        typed = self._typed(options, example)
        values = {each.name: each.read(typed[each.name]) for each in self.inputs if each.name in typed}
        pad = Pad()
        self._work(pad, Given(**dict.fromkeys(each.name for each in self.inputs) | values))
        pad.remark("Not checked: {}.", "; ".join([*pad.left_out, self.leaves_out]))
        units = {each.name: each.unit for each in self.inputs}
        stated: dict[str, Cell] = {
            name: (value, units[name])
            if isinstance(value, int | float) and math.isfinite(value)
            else str(value)
            for name, value in values.items()
        }
        tables = {title: rows for title, rows in pad.tables.items() if rows}
        return Calculation(
            self.name,
            self.summary,
            FrozenMap(stated),
            FrozenMap(pad.results),
            FrozenMap(pad.checks),
            FrozenMap(tables),
            tuple(pad.remarks),
            pad.scope,
        )

    def _typed(self, options: Mapping[str, object], example: bool) -> dict[str, object]:
        names = [each.name for each in self.inputs]
        own: dict[str, object] = {}
        for word, value in options.items():
            key = VOCABULARY.key_for(word) if word not in names else word
            name = key if key in names else choose("the input", word, names)
            require(name not in own or value is None, f"{name} is given twice: give it once")
            own |= {} if value is None else {str(name): value}
        typed: dict[str, object] = {
            each.name: each.default for each in self.inputs if each.default is not None
        }
        if example:
            typed |= {each.name: each.example for each in self.inputs if each.example}
        for each in self.inputs:
            if each.name in own and each.instead_of:
                require(
                    each.instead_of not in own, f"give only one of {_flags([each.name, each.instead_of])}"
                )
                typed.pop(each.instead_of, None)
        missing = [name for name, value in typed.items() if value == REQUIRED and name not in own]
        require(
            not missing,
            f"{self.name} needs {_flags(missing)}; --help explains, and --example fills in a case",
        )
        return typed | own


def calculator(*inputs: Input, leaves_out: str) -> Callable[[Callable[[Pad, Given], None]], Calculator]:
    """The function's name and the first line of its docstring become the calculator's.

    It `leaves_out` these ways in which its part can fail, and says so with each verdict.
    """
    return lambda work: Calculator(work, inputs, leaves_out)


def cell_text(cell: Cell, units: str) -> str:
    return cell if isinstance(cell, str) else shown(*cell, units)


def _json(cells: Mapping[str, Cell]) -> dict[str, Any]:
    return {
        name: cell if isinstance(cell, str) else {"value": tidy(cell[0]), "unit": cell[1]}
        for name, cell in cells.items()
    }


def _flags(names: Sequence[str]) -> str:
    return ", ".join(map(flag, names))
