"""Options as they were typed in one place, and mistakes collected so that all can be listed at once."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from lagergeo.engine.reading.options import choose
from lagergeo.engine.reading.vocabulary import SETTINGS
from lagergeo.errors import InputError

MOST_ROWS = 10_000


@dataclass(frozen=True)
class Record:
    """A row of a list, a job file, or the command line, which has no `place`."""

    place: str
    values: Mapping[str, object]
    """By key, not yet read. Dimensions stand beside the options."""
    columns: Mapping[str, str] = field(default_factory=dict)

    def place_of(self, key: str) -> str:
        return f"{self.place}, {self.columns[key]}" if key in self.columns else self.place


def from_options(options: Mapping[str, object]) -> Record:
    """None leaves an option open, and `set` holds the dimensions."""
    values = {key: value for key, value in options.items() if value is not None}
    settings = values.pop("set", {})
    if not isinstance(settings, Mapping):
        raise InputError('set is not a mapping: write it like {"centre_height": 90}')
    for typed, value in settings.items():
        name = choose("the name", typed, SETTINGS)
        if name in values:
            raise InputError(f"{name} is set twice: give it once")
        values[name] = value
    return Record("", values)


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
