"""The record of the files that lagergeo wrote into a folder, and of what it made them from."""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from lagergeo.engine.reading.title_block import template_path

_LIBRARIES = ("cadquery", "cadquery-ocp", "ezdxf", "ngsolve", "reportlab", "shapely")
_OF_THE_PROGRAM = re.compile(r"([\w-]+/)*[\w-]+(\.min)?\.(py|[ct]sv|js|css|html|svg|toml|txt)")
"""This leaves out what file managers and editors put beside our files."""


@dataclass(frozen=True)
class Manifest:
    checksums: Mapping[str, str] = field(default_factory=dict)
    facts: Mapping[str, Any] = field(default_factory=dict)
    """`recipe`, and what else is known of the files without opening them."""

    @classmethod
    def of(cls, files: Mapping[str, bytes], facts: Mapping[str, Any]) -> "Manifest":
        return cls({name: checksum(data) for name, data in sorted(files.items())}, facts)

    @classmethod
    def read(cls, path: Path) -> "Manifest":
        """Without a readable manifest nothing is ours."""
        try:
            facts = json.loads(path.read_bytes())
            return cls(dict(facts.pop("sha256").items()), facts)
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return cls()

    def to_bytes(self) -> bytes:
        return json.dumps({"format": 1, **self.facts, "sha256": self.checksums}, indent=2).encode()

    def intact(self, folder: Path, name: str) -> bool:
        """Whether a file is there as it was written. A name that leads out of the folder is not opened."""
        path = folder / name
        try:
            inside = path.resolve().is_relative_to(folder.resolve()) and not path.is_symlink()
            return inside and path.is_file() and checksum(path.read_bytes()) == self.checksums.get(name)
        except (OSError, ValueError):
            return False


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def recipe(*ingredients: object) -> str:
    """Equal where the same program makes the same files. The ingredients need a stable `repr`."""
    return checksum(repr((_program(), ingredients)).encode())


@cache
def _program() -> list[str]:
    paths = [
        path
        for folder in (Path(__file__).parents[2], template_path(""))
        for path in folder.rglob("*")
        if _OF_THE_PROGRAM.fullmatch(path.relative_to(folder).as_posix())
    ]
    return sorted(checksum(path.read_bytes()) for path in set(paths)) + list(map(_version, _LIBRARIES))


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return ""
