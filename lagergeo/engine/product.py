"""What the engine needs to know of a product. Nothing here loads the CAD kernel."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.settings import Dimension, Dimensions, Extent, Lever, Limit

if TYPE_CHECKING:
    from lagergeo.engine.calculating.design import Design
    from lagergeo.engine.workshop import Workshop

J = TypeVar("J", bound=Job)
S = TypeVar("S", bound=Hashable)


class Zone(NamedTuple):
    """Where finite elements look for the greatest stress."""

    part: str
    name: str
    beam: str = ""
    """The check that gives the stress there by a beam's formula, if any does."""


class MainSize(NamedTuple):
    """A line of the summary. It is left out for a design that lacks one of its dimensions or results."""

    label: str
    names: tuple[str, ...]
    wording: str = "{}"
    """With `{}` for each value, and `{designation}` for the fit or thread of the dimension `designated`."""
    designated: str = ""


@dataclass(frozen=True)
class SeriesLayout:
    """What the tables and the page of a series show. All are names of options, dimensions or checks."""

    options: tuple[str, ...]
    results: Mapping[str, str]
    """With their units. Not every bearing has them."""
    patterns: tuple[str, ...]
    columns: tuple[str, ...]
    """The dimensions in the page's table."""
    curves: Mapping[str, tuple[str, ...]]
    """By the title of a chart, the dimensions in it."""
    stresses: tuple[str, ...]
    under_load: tuple[str, ...]
    """The other checks that follow the load. The rest are gaps and walls, made just large enough."""
    letters: Mapping[str, str]
    """The sizes of the table drawing, by their letters."""
    from_bar: tuple[str, ...] = ()
    """Those of `patterns` that are not cast. They are numbered all the same, to show which are alike."""


class Product(ABC, Generic[J, S]):
    """`J` is the product's job with its options, and `S` the dataclass of its sizes."""

    name: str
    also: str = ""
    """Other words for its name, in English and German, with commas between."""
    stem: str
    """The start of the name of a bearing that has none."""
    title: str
    """With `{}` for the shaft."""
    plural: str
    job: type[J]
    dimensions: Dimensions
    extents: Sequence[Extent]
    limits: Sequence[Limit]
    choices: Sequence[Lever]
    """What lagergeo may choose again, besides the dimensions."""
    shafts: Sequence[float]
    """The standard ones, smallest first."""
    series: SeriesLayout
    main_sizes: Sequence[MainSize] = ()
    """The handful that a person comes for."""
    topics: Mapping[str, Sequence[str]] = {}
    """By heading, the names of results, which may hold wildcards. A result goes under the first that fits."""
    zones: Sequence[Zone] = ()
    assumptions: Sequence[str] = ()
    """For the report."""
    is_whole = False
    """Whether it is a whole bearing on a foot, which can take the place of another such."""
    aligns_itself = False
    """Whether its shells follow the shaft as it bends."""
    is_automatic = True
    """Whether `auto` may choose it, if it is whole."""
    mends_checks = False
    """Whether it is solved also where the measurements fit the usual choices, but make a check fail."""
    fixed_by: Mapping[str, str] = {}
    """By dimension, an option that sets it as `--set` does."""

    @abstractmethod
    def size(self, sheet: Worksheet, job: J, shaft: float) -> S:
        """Settle every dimension, result and check on the worksheet."""

    @abstractmethod
    def housing_size(self, shaft: float) -> float:
        """The largest shaft that usually has the same housing."""

    @abstractmethod
    def headline(self, job: J) -> str:
        """What it is, in one line for the terminal."""

    @abstractmethod
    def summary(self, job: J, sizes: S) -> Mapping[str, Phrase]:
        """Its main features by their headings, for the report."""

    @abstractmethod
    def designations(self, sizes: S) -> Mapping[str, str]:
        """By dimension, its fit or thread."""

    @abstractmethod
    def shared_shape(self, sizes: S) -> Hashable:
        """All that `Workshop.model_shared` gets to see. Bearings that agree in it share that model."""

    @abstractmethod
    def pattern_keys(self, job: J, sizes: S) -> Mapping[str, Hashable]:
        """By casting, a value that is equal where one pattern serves."""

    @abstractmethod
    def castings(self, job: J, sizes: S) -> Sequence[Casting]:
        """Raises `InputError` where the foundry's figures do not suit them."""

    @abstractmethod
    def workshop(self) -> "Workshop[J, S]":
        """Import it in this method, as it loads the CAD kernel."""

    def unmeasured(self, sizes: S) -> Sequence[str]:
        """The dimensions that must fit an old part, and were only assumed."""
        return ()

    def axis_height(self, design: "Design") -> float:
        """Where the shaft's axis lies in the assembly."""
        return design.values.get("centre_height", 0)

    @property
    def shaft_range(self) -> tuple[float, float]:
        least_and_most = options_of(self.job)["shaft"].range
        assert least_and_most
        return least_and_most

    def read_shaft(self, typed: object) -> float:
        shaft: float = options_of(self.job)["shaft"].read(typed)
        return shaft

    @cached_property
    def settings(self) -> dict[str, Dimension | Limit]:
        """What `--set` takes."""
        return {**self.dimensions, **{each.name: each for each in self.limits}}

    @cached_property
    def bounded(self) -> dict[str, Dimension]:
        """What `--max` takes."""
        return {**self.dimensions, **{each.name: each for each in self.extents}}

    @cached_property
    def levers(self) -> dict[str, Lever]:
        return {**{each.name: each for each in self.choices}, **self.dimensions}

    # A product has no state, so each copy of it, as in a worker process, is the same product.

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self)

    def __hash__(self) -> int:
        return hash(self.name)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), ()

    def __repr__(self) -> str:
        return self.name
