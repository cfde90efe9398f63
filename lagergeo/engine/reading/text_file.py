"""Read a user's text file in the encoding in which it was saved."""

import codecs
import logging
import os
import re
import unicodedata
from pathlib import Path

from lagergeo.engine.quantities.display import quoted
from lagergeo.errors import InputError

LARGEST_FILE = 10_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_LETTER = "A-Za-zÀ-ÖØ-öø-ÿ"
_NOT_WESTERN = re.compile(
    rf"""[^\x00-\x7f\xa0]{{4}}                             # another alphabet
    | [{_LETTER}][¡-¬®-³µ-¿÷„‚†‡ˆ‰‹›ƒ˜™”•][{_LETTER}]      # a sign where a letter belongs
    | [a-z][À-ÖÙ-ÞŠŒŽŸ][a-z]
    | [\x81\x8d\x8f\x90\x9d\ufffd]""",
    re.VERBOSE,
)
_log = logging.getLogger(__name__)


def path_in(file: Path, typed: str) -> Path:
    """A path that a file names. It starts from that file's folder, and may have been written on Windows."""
    path = file.parent / os.path.expanduser(typed)
    with_slashes = file.parent / os.path.expanduser(typed.replace("\\", "/"))
    return with_slashes if not os.path.exists(path) and os.path.exists(with_slashes) else path


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", error)
        raise InputError(f"{path} cannot be read ({cause}): check its name and folder") from error
    if len(data) > largest:
        limit = (
            f"{largest / 1e6:g} MB: split it"
            if largest == LARGEST_FILE
            else f"{largest // 1000} kB: shorten it"
        )
        raise InputError(f"{path} is larger than the limit of {limit}")
    return data


def decoded(path: Path, data: bytes, encoding: str | None = None) -> str:
    """A byte-order mark comes first, then UTF-8, then `encoding`, then the Western Windows code page."""
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None) or _wide(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            raise InputError(f"{path} is not the {marked} that it starts as: save it as UTF-8") from error
        text = _from_code_page(path, data, encoding)
    if "\0" in text:
        raise InputError(f"{path} is not a text file: save it as UTF-8 text")
    return unicodedata.normalize("NFC", re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a")))


def _wide(data: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero bytes of its ASCII letters."""
    start = data[:200]
    for name, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if zeros.count(0) > len(start) / 4:
            return name
    return None


def _from_code_page(path: Path, data: bytes, encoding: str | None) -> str:
    if encoding:
        try:
            return data.decode(encoding)
        except (LookupError, ValueError) as error:
            raise InputError(
                f"{path} cannot be read with the encoding {quoted(encoding)}: name one such as cp1250"
            ) from error
    text = data.decode("cp1252", "replace")
    if odd := _NOT_WESTERN.search(text):
        line = len(text[: odd.start() + 1].splitlines())
        raise InputError(
            f"{path}, line {line}: {quoted(odd[0])} is in neither UTF-8 nor the Western Windows code page: "
            "save the file as UTF-8, or name its code page, such as --encoding cp1250"
        )
    _log.warning("%s is read as Windows-1252; if its names look wrong, give --encoding", path)
    return text
