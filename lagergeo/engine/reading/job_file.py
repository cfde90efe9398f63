"""A TOML job, or the `input` of a `dimensions.json`, as a record."""

import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from lagergeo.engine.calculating.design import FORMAT
from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import InUnit
from lagergeo.engine.reading.options import read_job
from lagergeo.engine.reading.record import Mistakes, Record
from lagergeo.engine.reading.text_file import decoded, read_bytes, read_toml
from lagergeo.engine.reading.vocabulary import DESIGN, PATHS, SETTINGS, kind_of, read_key
from lagergeo.errors import InputError

SUFFIXES = (".toml", ".json")
_log = logging.getLogger(__name__)


def read_job_file(path: Path, encoding: str | None, mistakes: Mistakes) -> Record:
    stored = path.suffix.lower() == ".json"
    document = _stored(path, encoding) if stored else read_toml(path, encoding=encoding)
    version = document.pop("format", FORMAT)
    if str(version) != str(FORMAT):
        raise InputError(f"{path} has the format {quoted(version)}, not {FORMAT}: it needs a later lagergeo")
    values: dict[str, object] = {}
    for typed, value in _entries(document["input"] if stored else document):
        with mistakes.at(str(path)):
            key = read_key(typed)
            if key in values:
                raise InputError(f"{key} is given twice: keep one")
            if isinstance(value, dict) or (isinstance(value, list) and key != "only"):
                raise InputError(f"{key} takes one value; for several bearings use `lagergeo series`")
            if key in PATHS and value is not None:
                value = path.parent / str(value)
            elif stored and (kind := kind_of(key)) and type(value) in (int, float):
                value = InUnit(value, kind.unit)
            if value is not None and key != "note":
                values[key] = value
    if stored:
        _warn_of_changes(path, values, document.get("dimensions"))
    return Record(str(path), values)


def _entries(table: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Dimensions may stand under `set` or beside the options, and options typed after `[set]` count too."""
    for typed, value in table.items():
        if typed.strip().lower() == "set" and isinstance(value, dict):
            yield from value.items()
        else:
            yield typed, value


def _stored(path: Path, encoding: str | None) -> dict[str, Any]:
    text = decoded(path, read_bytes(path), encoding)
    try:
        document = json.loads(text, object_pairs_hook=_without_twins)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}") from error
    if not isinstance(document, dict) or not isinstance(document.get("input"), dict):
        raise InputError(f"{path} has no object input: give the dimensions.json of one bearing")
    return document


def _without_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"{quoted(key)} is given twice")
        found[key] = value
    return found


def _warn_of_changes(path: Path, values: Mapping[str, Any], dimensions: Any) -> None:
    """Only `input` is read, so say where the file's dimensions are not those that follow from it."""
    with suppress(InputError, LookupError, TypeError):
        options = {key: values[key] for key in DESIGN if key in values}
        design = design_for(read_job(**options, set={key: values[key] for key in SETTINGS if key in values}))
        for name, step in design.dimensions.items():
            if name in dimensions and abs(dimensions[name]["value"] - step.value) > 1e-5:
                _log.warning(
                    "%s: %s is %s there, but its input gives %s; to keep it, add --set %s=%s",
                    *(
                        path,
                        name,
                        dimensions[name]["value"],
                        plain(step.value),
                        name,
                        dimensions[name]["value"],
                    ),
                )
