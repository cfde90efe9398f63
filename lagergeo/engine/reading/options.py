"""How an option is declared: once, as a field of a frozen dataclass.

The command line, the keys of a job, the columns of a list, the arguments in Python, the starter job and the
manual's tables all derive from that field.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, TypedDict, Unpack

from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import QuantityType
from lagergeo.engine.reading.values import read_switch, read_text
from lagergeo.engine.reading.words import NO_WORDS, Words, choose

Reader = Callable[[str, object], Any]
"""Takes the option's name and what was typed. Raises `InputError`."""


@dataclass(frozen=True)
class Option:
    german: str
    meaning: str
    metavar: str
    """What stands for the value in the help. A switch has none."""
    reader: Reader
    example: object
    """As it would stand in a job."""
    default: Any = None
    """The value if none is given. None leaves the option open."""
    usual: str = ""
    """What holds if the option is left open, in words."""
    quantity: QuantityType | None = None
    range: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    """Other words for its name."""
    words: Words = NO_WORDS
    flags: tuple[str, ...] = ()
    """Short forms on the command line."""
    shapes: bool = False
    """Whether it changes the parts, so that a series compares only bearings that agree in it."""
    instead_of: str = ""
    """Another option that cannot be given with it."""
    needs: str = ""
    """Another option without which it means nothing, in a product that has both."""
    is_path: bool = False
    is_text: bool = False
    """The user's own words, in which a dash does not stand for an empty cell."""
    name: str = ""

    def read(self, value: object) -> Any:
        return self.reader(self.name, value)

    @property
    def help(self) -> str:
        listed = f": {', '.join(self.choices)}" if self.choices else ""
        return f"{self.meaning}{listed}." + (f" Default: {self.usual}." if self.usual else "")


_OPTIONS: dict[type, dict[str, Option]] = {}


class Traits(TypedDict, total=False):
    """The fields of `Option` that a declaration may add."""

    default: Any
    usual: str
    also: tuple[str, ...]
    flags: tuple[str, ...]
    shapes: bool
    instead_of: str
    needs: str


def option(declared: Option) -> Any:
    """The dataclass field that holds an option."""
    return field(default=declared.default, metadata={"option": declared})


def amount(
    german: str,
    meaning: str,
    quantity: QuantityType,
    least: float,
    most: float,
    example: object,
    reader: Reader | None = None,
    **traits: Unpack[Traits],
) -> Any:
    """A number with a unit. Its own `reader` may take more than that, or refuse more."""
    reader = reader or (lambda name, value: read(name, value, quantity, least, most))
    metavar = quantity.noun.upper()
    return option(
        Option(german, meaning, metavar, reader, example, quantity=quantity, range=(least, most), **traits)
    )


def choice(
    german: str, meaning: str, choices: Collection[str], words: Words = NO_WORDS, **traits: Unpack[Traits]
) -> Any:
    """The first is the default. With `default=None` it holds, but is stored as left open."""
    first = next(iter(choices))
    declared = Option(
        german,
        meaning,
        "CHOICE",
        lambda name, value: choose(name, value, choices, words),
        first,
        first,
        first,
    )
    return option(replace(declared, choices=tuple(choices), words=words, **traits))


def switch(german: str, meaning: str, **traits: Unpack[Traits]) -> Any:
    return option(replace(Option(german, meaning, "", read_switch, True, False), **traits))


def text(german: str, meaning: str, example: str, **traits: Unpack[Traits]) -> Any:
    """One line of the user's own words."""

    def reader(name: str, value: object) -> str:
        return read_text(name.replace("_", " "), value)

    return option(replace(Option(german, meaning, "TEXT", reader, example, "", is_text=True), **traits))


def path(german: str, meaning: str, metavar: str, example: str, **traits: Unpack[Traits]) -> Any:
    """In a file it starts from that file's folder."""
    return option(Option(german, meaning, metavar, lambda _, value: value, example, is_path=True, **traits))


def flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def options_of(holder: type) -> dict[str, Option]:
    """By name, the options that a dataclass declares."""
    if holder not in _OPTIONS:
        declared = (each for each in fields(holder) if "option" in each.metadata)
        _OPTIONS[holder] = {each.name: replace(each.metadata["option"], name=each.name) for each in declared}
    return _OPTIONS[holder]


def read_options(holder: type, typed: Mapping[str, object]) -> dict[str, Any]:
    """Read those of the typed values that are options of a dataclass. None leaves one open."""
    return {
        name: each.read(typed[name])
        for name, each in options_of(holder).items()
        if typed.get(name) is not None
    }
