"""What was typed into the page, as a file that the command line takes."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from lagergeo.engine.reading.job import FORMAT, MAX
from lagergeo.products.registry import VOCABULARY
from lagergeo.web import orders


def job_text(document: orders.Document) -> str:
    orders.bearing(document)
    values = orders.values_of(document)
    settings = {key: each for key, each in values.items() if key in VOCABULARY.settings}
    maxima = {key.removeprefix(MAX): each for key, each in values.items() if key.startswith(MAX)}
    options = {key: each for key, each in values.items() if key in VOCABULARY.options}
    tables = [(heading, each) for heading, each in (("[set]", settings), ("[max]", maxima)) if each]
    return _text("A job for one bearing. Build it with:  lagergeo build job.toml", options, tables)


def line_text(document: orders.Document, nowhere: Path) -> str:
    orders.line(document, nowhere)
    lists = {key: each for key, each in document.items() if isinstance(each, list) and key != "only"}
    top = {key: each for key, each in document.items() if key not in lists and key != "format"}
    tables = [(f"[[{_key(key)}]]", each) for key, listed in lists.items() for each in listed]
    return _text("A line shaft. Build it with:  lagergeo line line.toml", top, tables)


def _text(comment: str, top: orders.Document, tables: list[tuple[str, dict[str, object]]]) -> str:
    blocks = [
        [f"# {comment}", f"format = {FORMAT}", *_entries(top)],
        *([heading, *_entries(table)] for heading, table in tables),
    ]
    return "\n\n".join("\n".join(each) for each in blocks) + "\n"


def _entries(table: orders.Document) -> Iterator[str]:
    return (f"{_key(key)} = {_value(value)}" for key, value in table.items() if value is not None)


def _key(key: str) -> str:
    return key if key.isascii() and key.isidentifier() else _value(key)


def _value(value: object) -> str:
    """TOML spells texts, numbers and lists as JSON does."""
    if isinstance(value, Mapping):
        return f"{{ {', '.join(_entries(value))} }}"
    return json.dumps(value, ensure_ascii=False)
