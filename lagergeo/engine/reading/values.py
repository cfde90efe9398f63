"""Read the values that are no plain quantities: choices, switches, threads and the user's own words."""

import re

from lagergeo.engine.quantities import numerals
from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import LONGEST_TEXT, read, unit_in
from lagergeo.engine.quantities.units import ANGLE, INCH, LENGTH
from lagergeo.engine.reading.words import choose
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, Thread, threads
from lagergeo.errors import InputError

LONGEST_LENGTH = 5000.0
_THREAD_MATCH = 0.15
"""How far, in mm, a typed diameter may lie from a thread's and still mean it (15.9 for 5/8")."""
_SMALLEST_THREAD = 3.0
_YES = ("yes", "y", "true", "1", "x", "on", "with", "ja", "j", "wahr", "mit", "✓", "✔")
_NO = ("no", "n", "false", "0", "none", "off", "without", "nein", "falsch", "ohne", "keine")
_INCH_MARKS = {
    "whitworth": re.compile(r"^(?:BS)?W ?| ?(?:BSW|W|Whitworth)$", re.IGNORECASE),
    "unc": re.compile(r"^UNC ?|(?: ?- ?[0-9.]+)? ?UNC$", re.IGNORECASE),
}
_DIRECTIONS = {"down": 0.0, "up": 180.0, "left": -90.0, "right": 90.0, "side": 90.0, "horizontal": 90.0}
DIRECTION_WORDS = {
    "down": "downward, downwards, unten, nach unten, abwärts",
    "up": "upward, upwards, oben, nach oben, aufwärts",
    "left": "links, nach links",
    "right": "rechts, nach rechts",
    "side": "sideways, seitlich, waagerecht, waagrecht",
}


def read_direction(field: str, value: object) -> float:
    """Of a load, in degrees from straight down towards +X."""
    if isinstance(value, str) and value.strip()[:1].isalpha():
        return _DIRECTIONS[choose(field, value, _DIRECTIONS, DIRECTION_WORDS)]
    return turned(read(field, value, ANGLE, -360, 360))


def turned(direction: float) -> float:
    """The same direction, above −180 and up to 180.

    >>> turned(270), turned(-180)
    (-90.0, 180.0)
    """
    return round(180.0 - (180 - direction) % 360, 9) + 0.0


def read_switch(field: str, value: object) -> bool:
    word = str(value).strip().lower()
    if word not in (*_YES, *_NO):
        raise InputError(f"{field} {quoted(value)} is neither yes nor no")
    return word in _YES


def read_thread(name: str, value: object, system: str, fixed: bool = False) -> Thread:
    """Read `M16`, `5/8 BSW` or a length as a size of the system. `--thread` cannot change a `fixed` one."""
    length, text = value, numerals.tidy(str(value)[:LONGEST_TEXT]).strip("Øø⌀∅ ")
    typed = _bare(text.replace("×", "x").replace(",", "."))
    if named := [size for size in threads(system, not fixed) if typed in _spellings(size)]:
        return named[0]
    marked = [each for each, mark in _INCH_MARKS.items() if mark.search(text)]
    if text[:1] in ("M", "m"):
        length = text[1:]
    elif marked or re.fullmatch(r"[0-9 -]+/[0-9]+", text):
        length = (_INCH_MARKS[marked[0]].sub("", text) if marked else text).removesuffix("in").rstrip(
            '"″ '
        ) + " in"
    if text.upper().endswith("NPT"):
        known = ", ".join(size.designation for size in threads("npt"))
        raise InputError(
            f"{name} {quoted(value)} is no {system} size. With --thread unc the plugs are {known}"
        )
    if re.match(r"[GR] ?[0-9]", str(length)) or re.search(r"[0-9] ?(?:[x×] ?[0-9.,]+|UNF|BS[FP])$", text):
        sizes = threads(system, not fixed)
        raise InputError(
            f"{name} {quoted(value)} is no {system} size: use the coarse ones, "
            f"{sizes[0].designation} to {sizes[-1].designation}"
        )
    diameter = read(name, length, LENGTH, 0, LONGEST_LENGTH)
    nearest = {
        each: min(threads(each, not fixed), key=lambda size: abs(size.diameter - diameter))
        for each in (system, *THREAD_SYSTEMS)
    }
    # Whitworth and Unified sizes differ only in the tables' rounding, and the first of equals is taken.
    best = min(marked or nearest, key=lambda each: round(abs(nearest[each].diameter - diameter), 2))
    size = nearest[system]
    if best == system and abs(size.diameter - diameter) <= _THREAD_MATCH:
        return size
    message = (
        f"{name} {quoted(value)} is no {system} size: the nearest is {size.designation} "
        f"({plain(size.diameter)} mm)"
    )
    if not fixed and abs(nearest[best].diameter - diameter) <= _THREAD_MATCH:
        message += f"; for {nearest[best].designation} add --thread {best}"
    if diameter < _SMALLEST_THREAD and not unit_in(length, LENGTH):
        message = (
            f'{name} {quoted(value)} is read as mm, and is no thread; if you mean inches, write "{text} in"'
        )
    raise InputError(message)


def _spellings(size: Thread) -> set[str]:
    """With its pitch or without: M16, M16x2, 5/8-11 BSW, 5/8-11."""
    own = _bare(size.designation)
    if size.system == "metric":
        return {own, f"{own}X{plain(size.pitch)}"}
    if size.system == "npt":
        return {own, own.removesuffix("NPT")}
    counted = f"{re.sub('(-[0-9.]+)?[A-Z]+$', '', own)}-{plain(INCH / size.pitch, 1)}"
    return {own, counted, counted + own[-3:]}


def _bare(designation: str) -> str:
    return re.sub(r'["″\s]', "", designation.upper())


def read_text(field: str, value: object) -> str:
    """One short line of the user's own words."""
    text = str(value).strip()
    if not text.isprintable() or len(text) > LONGEST_TEXT:
        raise InputError(
            f"{field} {quoted(value)} is not one line of up to {LONGEST_TEXT} printable characters"
        )
    return text


def read_name(text: object) -> str:
    name = read_text("name", text)
    if not name.strip(". "):
        raise InputError(f"name {quoted(text)} cannot name a folder: give it a letter or a digit")
    return name
