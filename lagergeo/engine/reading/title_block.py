"""Read a title block template. `templates/title-block.toml` explains the format."""

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.reading.toml_file import read_toml
from lagergeo.engine.reading.words import choose
from lagergeo.errors import REINSTALL, BuildError, InputError

LANGUAGES = ("en", "de")
FIELDS = (
    *("owner", "author", "drawing_number", "date", "name", "title", "document_type", "material"),
    *("mass", "scale", "paper", "sheet", "sheets", "lang", "tolerances", "status"),
    *("grade", "units", "revision", "approver", "version"),
)
FIELD = re.compile(r"\{([^{}]*)\}")
LARGEST_TEMPLATE = 100_000
_LARGEST_BLOCK = 180, 120


@dataclass(frozen=True)
class Cell:
    corner: complex
    size: complex
    label: str
    text: str
    text_height: float
    symbol: bool


def template_path(name: str) -> Path:
    """A wheel holds the templates inside the package, a checkout beside it."""
    package = Path(__file__).parents[2]
    inside = package / "templates" / name
    return inside if inside.exists() else package.parent / "templates" / name


def read_title_block(path: Path | None, lang: str) -> tuple[Cell, ...]:
    if path is None:
        path = template_path("title-block.toml")
        if not path.exists():
            raise BuildError(f"the file {path} is missing: {REINSTALL}")
    document = read_toml(path, LARGEST_TEMPLATE)
    try:
        table = {choose("the key", key, ["cell"]): value for key, value in document.items()}
        cells = table.get("cell")
        if not cells or not isinstance(cells, list) or not all(isinstance(cell, dict) for cell in cells):
            raise InputError("it needs at least one [[cell]]")
        return tuple(_cell(number, cell, lang) for number, cell in enumerate(cells, 1))
    except InputError as error:
        raise InputError(
            f"template {path}: {error}; {template_path('title-block.toml')} shows the format"
        ) from error


def _cell(number: int, typed: dict[str, Any], lang: str) -> Cell:
    try:
        cell = {
            choose("the key", key, ["box", "label", "text", "size", "symbol"]): typed[key] for key in typed
        }
        box, size = cell.get("box"), cell.get("size", 3.5)
        if not (isinstance(box, list) and len(box) == 4 and all(map(_is_length, box)) and min(box[2:]) > 0):
            raise InputError(f"box {quoted(box)} is not [x, y, width, height] in mm")
        if box[0] + box[2] > _LARGEST_BLOCK[0] or box[1] + box[3] > _LARGEST_BLOCK[1]:
            raise InputError("box {} reaches beyond {} × {} mm".format(box, *_LARGEST_BLOCK))
        if not _is_length(size) or size < 2.5:
            raise InputError(f"size {quoted(size)} is not a number of at least 2.5")
        if "symbol" in cell:
            choose("symbol", cell["symbol"], ["projection"])
        text = FIELD.sub(
            lambda match: f"{{{choose('the field', match[1], FIELDS)}}}", _wording(cell, "text", lang)
        )
        return Cell(
            complex(*box[:2]), complex(*box[2:]), _wording(cell, "label", lang), text, size, "symbol" in cell
        )
    except InputError as error:
        raise InputError(f"cell {number}: {error}") from error


def _is_length(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and 0 <= value < math.inf


def _wording(cell: dict[str, Any], key: str, lang: str) -> str:
    value = cell.get(key, "")
    if isinstance(value, dict):
        value = {choose("the language", each, LANGUAGES): text for each, text in value.items()}.get(lang)
    if not isinstance(value, str) or not value.replace("\n", "").isprintable():
        raise InputError(f"{key} needs a printable text in quotes for the language {lang}")
    return value
