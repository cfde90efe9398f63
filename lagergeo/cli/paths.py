"""Wildcards and `~` in the names of files. Windows leaves both to the program, and other shells some.

A name that exists as it was typed is never changed. Only `*` and `?` are wildcards, as on Windows.
"""

import glob
import os
import re
import sys
from pathlib import Path

from lagergeo.engine.ordering.sources import file_named
from lagergeo.errors import InputError

_OFFICE_LOCK = "~$"
"""The start of the hidden file that Excel keeps beside an open workbook."""


def sources(typed: str) -> list[str | Path]:
    """The files that an argument stands for, or else the argument itself, which may be a shaft."""
    word = _from_home(typed)
    if not _is_pattern(word):
        return [word]
    if found := [each for each in _matches(word) if each.is_file()]:
        return [*found]
    if re.match(r"\s*[-\d]", word) and not file_named(word):
        return [word]  # The reader of lengths knows better what is wrong with 2*25.
    raise InputError(f"no file matches {typed}: check the pattern and its folder")


def one_source(typed: str | None) -> str | Path | None:
    return typed and _only(typed, sources(typed), "name one, or use `lagergeo series`")


def file_to_read(typed: str) -> str:
    return str(_only(typed, sources(typed), "name one"))


def place_to_write(typed: str) -> str:
    """Only on Windows is a wildcard one here, as elsewhere a new name may hold it."""
    word = _from_home(typed)
    if sys.platform != "win32" or not _is_pattern(word):
        return word
    if not (found := _matches(word)):
        raise InputError(f"nothing matches {typed}, and a new name cannot hold * or ?: write it out")
    return str(_only(typed, [*found], "name one"))


def _from_home(word: str) -> str:
    at_home = re.match(r"~($|[/\\])", word) and not os.path.lexists(word)
    return os.path.expanduser("~") + word[1:] if at_home else word


def _is_pattern(word: str) -> bool:
    # Windows starts a very long path with \\?\.
    return bool(re.search(r"[*?]", word.removeprefix("\\\\?\\"))) and not os.path.lexists(word)


def _matches(pattern: str) -> list[Path]:
    found = map(Path, sorted(glob.glob(pattern.replace("[", "[[]"), recursive=True), key=str.casefold))
    return [each for each in found if not each.name.startswith(_OFFICE_LOCK)]


def _only(typed: str, found: list[str | Path], remedy: str) -> str | Path:
    if len(found) > 1:
        raise InputError(f"{typed} matches {len(found)} files, such as {found[0]} and {found[1]}: {remedy}")
    return found[0]
