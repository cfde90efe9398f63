"""A user's TOML file, within limits that keep the parser quick."""

import re
import tomllib
from pathlib import Path
from typing import Any

from lagergeo.engine.quantities.display import quoted
from lagergeo.engine.quantities.reading import Written
from lagergeo.engine.reading.text_file import decoded, read_bytes
from lagergeo.errors import InputError

MOST_KEY_PARTS = 8
"""The parser's time and memory grow with the square of this."""
_TEXT_OR_COMMENT = re.compile(
    r'''"""(?:[^\\]|\\.)*?(?:"{3,5}|\Z)|\'\'\'.*?(?:'{3,5}|\Z)|"(?:[^"\\\n]|\\.)*+"?|'[^'\n]*'?|\#[^\n]*''',
    re.DOTALL,
)
_DEEP_KEY = re.compile(rf"(?:\.[^.=,\n]*+){{{MOST_KEY_PARTS}}}")
_KEY = re.compile(
    r"""^([ \t]*+\[?)([^\s"'#=\[\]][^\n"'#=\[\]]{0,100}?)(?=[ \t]*+(?:=|\][ \t]*+(?:#|$)))""", re.MULTILINE
)
_HOW_TO_QUOTE = "Put text that has a backslash or an inch mark in single quotes"


def read_toml(
    path: Path, largest: int, encoding: str | None = None, most_entries: int | None = None
) -> dict[str, Any]:
    """A key may have umlauts and spaces without quotes. A number with a point is `Written`."""
    text = decoded(path, read_bytes(path, largest), encoding).replace("\xa0", " ")
    frame = _TEXT_OR_COMMENT.sub("", text)
    if _DEEP_KEY.search(frame):
        raise InputError(
            f"{path} has a key of more than the limit of {MOST_KEY_PARTS} dotted parts: shorten it"
        )
    if most_entries and sum(map(frame.count, "=,[")) > most_entries:
        raise too_many_entries(path, most_entries)
    try:
        return _parsed(text)
    except (ValueError, RecursionError) as error:
        raise _not_toml(path, text, error) from error


def too_many_entries(path: Path, most: int) -> InputError:
    return InputError(f"{path} has more than the limit of {most:,} keys and values: a job is for one bearing")


def refuse_escapes(key: str, value: object) -> None:
    """Between double quotes the \\n of C:\\new is the end of a line."""
    if isinstance(value, str) and re.search("[\b\f\n\r\t]", value.strip("\n")):
        typed = value.translate(
            str.maketrans({char: f"\\{each}" for char, each in zip("\b\f\n\r\t", "bfnrt", strict=True)})
        )
        raise InputError(
            f"{key} has a backslash between double quotes, which stands for a control character there. "
            f"{_HOW_TO_QUOTE}: {key} = {quoted(typed)}"
        )


def _parsed(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text, parse_float=Written.of)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(_KEY.sub(_in_quotes, text), parse_float=Written.of)


def _in_quotes(key: re.Match[str]) -> str:
    group, dot, name = key[2].partition(".")
    if re.fullmatch(r"[\w. -]*", key[2], re.ASCII) and not re.search(r"\w \w|\.$", key[2]):
        return key[0]
    is_dotted = dot and group.lower() in ("set", "max") and not name.startswith(" ")
    return f"{key[1]}{group}.'{name}'" if is_dotted else f"{key[1]}'{key[2]}'"


def _not_toml(path: Path, text: str, error: Exception) -> InputError:
    found = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(found[1]) - 1 if found else -1].strip()
    advice = 'Give each key once, and put all but plain numbers in straight quotes, such as load = "20 kN"'
    if re.search(r"= *-?(\d*,|\.)\d+ *$", line):
        advice = "Write a number with a point, and a digit before that, such as 0.5"
    if "\\" in line or line.count('"') % 2:
        advice = f"""{_HOW_TO_QUOTE}, such as frames = 'C:\\mill\\frames.csv' or shaft = '2"'"""
    return InputError(f"{path}: {quoted(line)} is not TOML: {str(error)[:200]}. {advice}")
