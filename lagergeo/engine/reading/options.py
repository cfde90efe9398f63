"""Turn options, as typed or as passed in Python, into a job."""

import difflib
import re
from collections.abc import Collection, Mapping

from lagergeo.engine.quantities.display import plain, quoted
from lagergeo.engine.quantities.reading import read, read_count
from lagergeo.engine.quantities.units import ANGLE, FORCE, LENGTH, PERCENT, PRESSURE, SPEED, TEMPERATURE
from lagergeo.engine.reading.job import (
    AIR,
    BOLTS,
    FORCES,
    GROUNDS,
    LARGEST_SHAFT,
    SHELLS,
    SMALLEST_SHAFT,
    Job,
)
from lagergeo.engine.reading.settings import COUNTS, DIMENSIONS, LIMITS, THREADS
from lagergeo.engine.standards.fits import RUNNING_FIT
from lagergeo.engine.standards.oils import oils
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, Thread, threads
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap

_LONGEST_LENGTH = 5000.0
_LONGEST_TEXT = 60
_THREAD_MATCH = 0.15
"""How far, in mm, a typed diameter may lie from a thread's and still mean it (15.9 for 5/8")."""
_DIRECTIONS = {"down": 0.0, "up": 180.0, **dict.fromkeys(("side", "left", "right", "horizontal"), 90.0)}
_YES = ("yes", "y", "true", "1", "x", "ja", "wahr")
_NO = ("no", "n", "false", "0", "none", "nein", "falsch")
_WHITWORTH_MARK = re.compile(r"^(?:BS)?W ?| ?(?:BSW|W|Whitworth)$", re.IGNORECASE)


def read_job(
    shaft: object = None,
    *,
    load: object = None,
    speed: object = None,
    pressure: object = None,
    shell: str = SHELLS[0],
    forces: str = FORCES[0],
    thread: str = THREAD_SYSTEMS[0],
    bolts: str = BOLTS[0],
    fit: str | None = None,
    name: str | None = None,
    set: Mapping[str, object] | None = None,
    oil: object = None,
    ambient: object = None,
    air: str | None = None,
    load_direction: object = None,
    sole_plate: object = False,
    ground: str | None = None,
    shrinkage: object = None,
    shell_shrinkage: object = None,
    allowance: object = None,
    draft: object = None,
) -> Job:
    thread = choose("thread", thread, THREAD_SYSTEMS)
    settings = _settings(set or {}, thread)
    diameter = _shaft(shaft, settings.pop("bore", None))
    if diameter is None and load is None:
        raise InputError('give a shaft diameter, such as 50, or a load, such as --load "20 kN"')
    return Job(
        shaft=diameter,
        load=None if load is None else read("load", load, FORCE, 1, 5e6),
        speed=None if speed is None else read("speed", speed, SPEED, 0.01, 20000),
        pressure=None if pressure is None else read("pressure", pressure, PRESSURE, 0.05, 20),
        shell=choose("shell", shell, SHELLS),
        forces=choose("forces", forces, FORCES),
        thread=thread,
        bolts=choose("bolts", bolts, BOLTS),
        fit=None if fit is None else _fit(fit),
        name=None if name is None else read_name(name),
        set=FrozenMap(sorted(settings.items())),
        oil=None if oil is None else _oil(oil),
        ambient=None if ambient is None else read("ambient", ambient, TEMPERATURE, -30, 100),
        air=None if air is None else choose("air", air, AIR),
        load_direction=None if load_direction is None else _direction(load_direction),
        sole_plate=read_switch("sole_plate", sole_plate),
        ground=None if ground is None else choose("ground", ground, GROUNDS),
        shrinkage=_shrinkage("shrinkage", shrinkage),
        shell_shrinkage=_shrinkage("shell_shrinkage", shell_shrinkage),
        allowance=None if allowance is None else read("allowance", allowance, LENGTH, 0.5, 20),
        draft=None if draft is None else read("draft", draft, ANGLE, 0.25, 3),
    )


def choose(field: str, value: object, choices: Collection[str]) -> str:
    """The choice that `value` spells, in any letter case and with hyphen, underscore or space."""
    if isinstance(value, str) and value in choices:
        return value
    by_key = {_key(choice): choice for choice in choices}
    key = _key(str(value))
    if key in by_key:
        return by_key[key]
    guess = "".join(f"did you mean {by_key[near]}? " for near in difflib.get_close_matches(key, by_key, 1))
    raise InputError(f"{field} {quoted(value)} is unknown: {guess}The choices are {', '.join(choices)}")


def _key(text: str) -> str:
    return re.sub(r"[-_\s]+", "_", text.strip().lower())


def read_shaft(shaft: object) -> float:
    return read("shaft", shaft, LENGTH, SMALLEST_SHAFT, LARGEST_SHAFT)


def read_switch(field: str, value: object) -> bool:
    word = str(value).strip().lower()
    if word not in (*_YES, *_NO):
        raise InputError(f"{field} {quoted(value)} is neither yes nor no")
    return word in _YES


def _shaft(shaft: object, bore: float | None) -> float | None:
    if shaft is None:
        return bore
    diameter = read_shaft(shaft)
    if bore is not None and abs(bore - diameter) > 1e-6:
        raise InputError(
            f"bore {plain(bore)} mm differs from the shaft, {plain(diameter)} mm: both have the same "
            "nominal size, so give only one; --fit sets the clearance"
        )
    return diameter


def _settings(wishes: Mapping[str, object], thread: str) -> dict[str, float]:
    settings: dict[str, float] = {}
    for typed, value in wishes.items():
        name = choose("the name", typed, [*DIMENSIONS, *LIMITS])
        if name in settings:
            raise InputError(f"{name} is set twice: give it once")
        if name in LIMITS:
            settings[name] = read(name, value, PRESSURE, 0.05, 500)
        elif name in COUNTS:
            settings[name] = read_count(name, value)
        elif name in THREADS:
            settings[name] = read_thread(
                name, value, "metric" if name == "plug_diameter" else thread
            ).diameter
        elif name == "bore":
            settings[name] = read(name, value, LENGTH, SMALLEST_SHAFT, LARGEST_SHAFT)
        else:
            settings[name] = read(name, value, LENGTH, 0, _LONGEST_LENGTH)
    return settings


def read_thread(name: str, value: object, system: str) -> Thread:
    """Read `M16`, `5/8 BSW` or a length as one of the system's sizes."""
    length = value
    if isinstance(value, str):
        text = value.strip()
        if text[:1] in ("M", "m"):
            length = text[1:]
        elif _WHITWORTH_MARK.search(text) or re.fullmatch(r"[0-9 -]+/[0-9]+", text):
            length = _WHITWORTH_MARK.sub("", text).removesuffix("in").rstrip('"″ ') + " in"
    diameter = read(name, length, LENGTH, 0, _LONGEST_LENGTH)
    nearest = {
        each: min(threads(each), key=lambda size: abs(size.diameter - diameter)) for each in THREAD_SYSTEMS
    }
    best = min(THREAD_SYSTEMS, key=lambda each: abs(nearest[each].diameter - diameter))
    size = nearest[system]
    if best == system and abs(size.diameter - diameter) <= _THREAD_MATCH:
        return size
    message = (
        f"{name} {quoted(value)} is no {system} size: the nearest is {size.designation} "
        f"({plain(size.diameter)} mm)"
    )
    if name != "plug_diameter" and abs(nearest[best].diameter - diameter) <= _THREAD_MATCH:
        message += f"; for {nearest[best].designation} add --thread {best}"
    raise InputError(message)


def _shrinkage(field: str, typed: object) -> float | None:
    percent = None if typed is None else read(field, typed, PERCENT, 0, 4)
    if percent and percent < 0.1:
        raise InputError(
            f'{field} {quoted(typed)} is in per cent: for a share, write "{plain(100 * percent)} %"'
        )
    return percent


def _oil(typed: object) -> int:
    match = re.fullmatch(r"(?:ISO)?[- ]*(?:VG)?[- ]*(\d{1,4})(?:\.0)?", str(typed).strip(), re.IGNORECASE)
    if not match or int(match[1]) not in oils():
        raise InputError(f"oil {quoted(typed)} is not a known grade: use VG {', '.join(map(str, oils()))}")
    return int(match[1])


def _direction(typed: object) -> float:
    """Both senses of rotation are worked out, so left and right are the same."""
    if isinstance(typed, str) and typed.strip()[:1].isalpha():
        return _DIRECTIONS[choose("load_direction", typed, _DIRECTIONS)]
    return abs((read("load_direction", typed, ANGLE, -360, 360) + 180) % 360 - 180)


def _fit(text: str) -> str:
    bore, _, shaft = str(text).replace(" ", "").partition("/")
    fit = f"{bore.upper()}/{shaft.lower() or 'h8'}"
    if not RUNNING_FIT.fullmatch(fit) or (fit[0] == "H" and "/h" in fit):
        raise InputError(
            f"fit {quoted(text)} is not a running fit: give the bore (D to H) and the shaft (d to h) "
            "in grades 5 to 11 so that they leave a clearance, such as E8/h8 or H7/f7"
        )
    return fit


def read_text(field: str, value: object) -> str:
    """One short line of the user's own words."""
    text = str(value).strip()
    if not text.isprintable() or len(text) > _LONGEST_TEXT:
        raise InputError(
            f"{field} {quoted(value)} is not one line of up to {_LONGEST_TEXT} printable characters"
        )
    return text


def read_name(text: object) -> str:
    name = read_text("name", text)
    if not name.strip(". "):
        raise InputError(f"name {quoted(text)} cannot name a folder: give it a letter or a digit")
    return name
