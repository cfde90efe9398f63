"""Options as they were typed in one place, and mistakes collected so that all can be listed at once."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.job import MAX
from lagergeo.engine.reading.options import flag
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.reading.words import nearest, reduced
from lagergeo.errors import InputError

MOST_ROWS = 10_000


@dataclass(frozen=True)
class Stored:
    """What a `dimensions.json` says besides its input, by name."""

    dimensions: Mapping[str, float]
    results: Mapping[str, float]
    changes: Mapping[str, float | str]


@dataclass(frozen=True)
class Record:
    """A row of a list, a job file, or the command line, which has no `place`."""

    place: str
    values: Mapping[str, object]
    """By key, not yet read. Dimensions and their maxima stand beside the options."""
    columns: Mapping[str, str] = field(default_factory=dict)
    stored: Stored | None = None

    def place_of(self, key: str) -> str:
        return f"{self.place}, {self.columns[key]}" if key in self.columns else self.place


def from_options(vocabulary: Vocabulary, options: Mapping[str, object]) -> Record:
    """None leaves an option open. `set` holds the dimensions, and `max` their maxima."""
    values = {key: value for key, value in options.items() if value is not None}
    for group in ("set", "max"):
        figures = values.pop(group, {})
        if not isinstance(figures, Mapping):
            raise InputError(f'{group} is not a mapping: write it like {{"centre_height": 90}}')
        for typed, value in figures.items():
            key = _figure_key(vocabulary, str(typed), group == "max")
            if key in values:
                raise InputError(f"{key} is set twice: give it once")
            values[key] = value
    return Record("", values)


def _figure_key(vocabulary: Vocabulary, typed: str, is_maximum: bool) -> str:
    maximum, key = vocabulary.key_for(MAX + typed), vocabulary.key_for(typed)
    maximum = maximum if maximum and maximum.startswith(MAX) else None
    if is_maximum and maximum:
        return maximum
    if not is_maximum and key in vocabulary.settings:
        return str(key)
    if maximum:
        name = maximum.removeprefix(MAX)
        raise InputError(f"{name} follows from the dimensions and cannot be set: give it with --max")
    if key in vocabulary.options:
        way = "first, without a flag" if key == "shaft" else f"as {flag(str(key))}"
        raise InputError(f"{quoted(typed)} is an option, and no dimension: give it {way}")
    names = vocabulary.bounded if is_maximum else vocabulary.settings
    near = nearest(
        typed,
        {reduced(word): name for name, each in names.items() for word in (name, each.german, *each.also)},
    )
    guess = f"did you mean {near}? " if near else ""
    raise InputError(f"the name {quoted(typed)} is unknown: {guess}The choices are {', '.join(names)}")


class Mistakes:
    def __init__(self) -> None:
        self._lines: dict[str, None] = {}

    def add(self, place: str, message: object) -> None:
        for line in str(message).splitlines():
            self._lines[f"{place}: {line}" if place else line] = None

    @contextmanager
    def at(self, place: str = "") -> Iterator[None]:
        """Note an `InputError`, and go on after the block."""
        try:
            yield
        except InputError as error:
            self.add(place, error)

    def __bool__(self) -> bool:
        return bool(self._lines)

    def raise_any(self) -> None:
        if self:
            raise InputError("\n".join(self._lines))
