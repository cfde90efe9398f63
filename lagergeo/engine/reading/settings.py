"""How a dimension or a limit is declared, and what else lagergeo may choose again.

The names are part of the stored formats: add to them, and never rename one.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, TypeVar

from lagergeo.engine.quantities.reading import read, read_count
from lagergeo.engine.quantities.units import LENGTH, PRESSURE, QuantityType
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.values import LONGEST_LENGTH, read_thread

STRESS_LIMITS = 0.05, 500
"""In MPa, the least and the most that an allowed stress can be set to."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Lever:
    """Something that lagergeo chooses, and chooses again where it collides with a measurement."""

    name: str
    unit: str = "mm"
    reluctance: float = 1
    """What a change counts for, against the change of an ordinary dimension."""
    cost: str = ""
    """What a smaller value or another choice means for the bearing, in a sentence."""
    takes_room: bool = True
    """Whether the most compact design has it as small as it can be."""
    eases_film: Literal[-1, 0, 1] = 0
    """Whether the oil film gains by a smaller or by a greater value."""
    alternatives: Callable[[Any, float], Sequence[float | str]] | None = None
    """Gives the other choices for a job and its shaft. Without it the lever is a number between bounds."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Dimension(Lever):
    """A length that the user may set."""

    german: str
    meaning: str
    step: float = 1
    """To a multiple of this it is rounded."""
    needs: str = ""
    """Where not every design has it: why it cannot be set on one that has not."""
    also: tuple[str, ...] = ()
    grows: bool = True
    """Whether it should never shrink as the shaft grows."""
    shared_among: "Dimension | None" = None
    """A count. Where that rises, this dimension may shrink."""
    quantity: ClassVar[QuantityType | None] = LENGTH

    def read(self, value: object, thread: str) -> float:
        """`thread` is the job's system of threads."""
        return read(self.name, value, LENGTH, 0, LONGEST_LENGTH)


@dataclass(frozen=True, eq=False, kw_only=True)
class Count(Dimension):
    unit: str = ""
    takes_room: bool = False
    quantity = None

    def read(self, value: object, thread: str) -> float:
        return read_count(self.name, value)


@dataclass(frozen=True, eq=False, kw_only=True)
class ThreadSize(Dimension):
    own_system: Callable[[str], str] | None = None
    """Where it has not the job's system of threads: the one that goes with that."""

    def system(self, thread: str) -> str:
        return self.own_system(thread) if self.own_system else thread

    def read(self, value: object, thread: str) -> float:
        return read_thread(self.name, value, self.system(thread), bool(self.own_system)).diameter


@dataclass(frozen=True, eq=False, kw_only=True)
class Extent(Dimension):
    """A length that follows from the dimensions. It can be given a maximum, but cannot be set."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Limit:
    """An allowed stress that the user may set."""

    name: str
    german: str
    meaning: str
    default: float
    """In MPa, for the usual grade."""
    by_grade: Callable[[Any], float] = lambda _: 1.0
    """The factor for a job's grade of material."""
    also: tuple[str, ...] = ()
    unit: ClassVar[str] = "MPa"
    quantity: ClassVar[QuantityType | None] = PRESSURE

    def read(self, value: object, thread: str) -> float:
        return read(self.name, value, PRESSURE, *STRESS_LIMITS)


def other_choices(option: str) -> Callable[[Any, float], list[str]]:
    """The `alternatives` of a lever that is an option."""
    return lambda job, _: [
        each for each in options_of(type(job))[option].choices if each != getattr(job, option)
    ]


D = TypeVar("D", bound=Dimension)


class Dimensions(dict[str, Dimension]):
    """Those of a product or a component by name, in the order of their tables."""

    def __init__(self) -> None:
        self.parts: dict[str, str] = {}
        """By dimension, the heading under which it is shown."""
        self._part = "Dimensions"

    def part(self, heading: str) -> None:
        """Those that are added from now on belong to this part."""
        self._part = heading

    def length(self, name: str, german: str, meaning: str, **traits: Any) -> Dimension:
        return self.add(Dimension(name=name, german=german, meaning=meaning, **traits))

    def count(self, name: str, german: str, meaning: str, **traits: Any) -> Count:
        return self.add(Count(name=name, german=german, meaning=meaning, **traits))

    def thread(self, name: str, german: str, meaning: str, **traits: Any) -> ThreadSize:
        return self.add(ThreadSize(name=name, german=german, meaning=meaning, **traits))

    def add(self, dimension: D) -> D:
        assert dimension.name not in self, f"{dimension.name} is declared twice"
        self[dimension.name], self.parts[dimension.name] = dimension, self._part
        return dimension

    def include(self, dimensions: Iterable[Dimension]) -> None:
        for each in dimensions:
            self.add(each)

    def include_parts(self, other: "Dimensions") -> None:
        """All of the other's, each under the heading that it has there."""
        self.include(other.values())
        self.parts |= other.parts
