"""The engine's refusals and doubts, each at the field that it concerns, with the values that work."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from lagergeo.engine.ordering.inches import doubt_bare_lengths
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.quantities.doubts import gathering
from lagergeo.engine.quantities.reading import unit_in
from lagergeo.engine.quantities.units import LENGTH
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.standards.threads import threads
from lagergeo.errors import InputError, Remedy, remedies_of
from lagergeo.products.registry import VOCABULARY
from lagergeo.web.forms import AnyProduct
from lagergeo.web.orders import JOB, LINE
from lagergeo.web.wording import Wording

_LINE = re.escape(LINE)
_PLACE = re.compile(
    rf"(?:{JOB}(?:, (?P<key>\w+))?|{_LINE}(?:, (?P<row>\w+ \d+)(?P<is_shared>, with {_LINE})?)?): "
)
_FIRST_WORD = re.compile(r"(?:as [\w-]+: |shaft [\d.]+: )?(?!no |the )([a-z_]+) ")
"""The engine starts a refusal with the key at fault, after the product or shaft that it was tried with."""
_QUOTE_FLAG_OR_KEY = re.compile(r"'[^']*'|(?<![\w-])--[a-z][a-z-]*|\b[a-z]+(?:_[a-z]+)+\b(?!\.\w)")


@dataclass
class Complaint:
    key: str
    """Of the field. In a line's table it starts with the row, as in `bearing.2.at`. It may be unknown."""
    text: str
    refuses: bool
    lang: str = "en"
    """Of the text, which stays English where `messages.tsv` lacks its form."""
    lead: str = ""
    """What then goes before it."""
    offers: list[dict[str, str]] = field(default_factory=list)


def complaints(
    say: Wording, error: InputError | None, warnings: Iterable[str], values: Mapping[str, object]
) -> list[Complaint]:
    """`values` are those of a single bearing, for which alone other values are offered."""
    product = _product(values)
    found = [_complaint(say, each, True, product) for each in str(error or "").splitlines()]
    found += [_complaint(say, each, False, product) for each in warnings]
    # Some dimensions are typed as an option, as a hanger's centre height is its reach.
    fields = {"bore": "shaft", **product.fixed_by} if product else {}
    for complaint in found:
        complaint.key = fields.get(complaint.key, complaint.key)
    for remedy in remedies_of(error) if error and values else []:
        remedy = remedy._replace(key=fields.get(remedy.key, remedy.key))
        # Another product or option is offered where the refusal ends.
        own = (each for each in found if each.key == remedy.key)
        at = next(own, None) or [each for each in found if each.refuses][-1]
        if not at.key and remedy.key in values and remedy.key != "product":
            at.key = remedy.key
        at.offers.append(_offer(say, remedy, at.key, values))
    for at in {each.key: each for each in reversed(found)}.values():
        if _may_be_inches(at.key, values):
            typed = f"{values[at.key]} in"
            at.offers.insert(0, {"label": say("Take {}", typed), "key": at.key, "value": typed})
        if say.code != at.lang:
            at.lead = say("This does not work as it is." if at.refuses else "Please check this.")
    return found


def _product(values: Mapping[str, object]) -> AnyProduct | None:
    with suppress(InputError):
        return VOCABULARY.product(values)
    return None


def _complaint(say: Wording, line: str, refuses: bool, product: AnyProduct | None) -> Complaint:
    place = _PLACE.match(line)
    text = line[place.end() :] if place else line
    first_word = _FIRST_WORD.match(text)
    key = (place and place["key"]) or (first_word[1] if first_word else "")
    if place and place["is_shared"]:
        text = f"{place['row']}: {text}"
    elif place and place["row"]:
        key = f"{place['row'].replace(' ', '.')}.{key}"
    if german := say.message(text, product):
        return Complaint(key, f"{german[0].upper()}{german[1:]}.", refuses, "de")
    text = _QUOTE_FLAG_OR_KEY.sub(_in_words, text)
    text = re.sub(r"^[a-z]+ ", lambda word: word[0].capitalize(), text)
    return Complaint(key, text if text.endswith((".", "?")) else f"{text}.", refuses)


def _in_words(found: re.Match[str]) -> str:
    """The page has no flags and no keys. What the user typed stays as it is."""
    if found[0].startswith("'"):
        return found[0]
    words = re.sub("[_-]", " ", found[0].removeprefix("--"))
    return words.capitalize() if found.string.endswith(". ", 0, found.start()) else words


def _offer(say: Wording, remedy: Remedy, at: str, values: Mapping[str, object]) -> dict[str, str]:
    key, value, unit, passes = remedy
    if value is None:
        label = say("Leave it out") if key == at else say("Leave out: {}", say.label(key))
        return {"label": label, "key": key, "value": ""}
    if isinstance(value, str):
        typed, shown = value, say.product(value) if key == "product" else say(value)
    elif thread := _thread(key, value, values):
        typed = shown = thread
    else:
        # A point before exactly three digits could mark thousands.
        number = re.sub(r"(\.\d{3})$", r"\g<1>0", plain(value))
        typed, shown = f"{number} {unit}".strip(), say.amount(value, unit)
    shown = shown if key in (at, "product") else f"{say.label(key)}: {shown}"
    return {"label": say("Take {}, which passes" if passes else "Take {}", shown), "key": key, "value": typed}


def _thread(key: str, diameter: float, values: Mapping[str, object]) -> str:
    if not isinstance(declared := VOCABULARY.declared(key), ThreadSize):
        return ""
    sizes = threads(declared.system(vars(VOCABULARY.read_job(values))["thread"]))
    return next((each.designation for each in sizes if abs(each.diameter - diameter) < 1e-6), "")


def _may_be_inches(key: str, values: Mapping[str, object]) -> bool:
    """Whether this bare length suits the bearing better as inches."""
    if key not in values or VOCABULARY.quantity_of(key) is not LENGTH or unit_in(values[key], LENGTH):
        return False
    with gathering() as doubts, suppress(InputError):
        if key == "shaft":
            return bool(VOCABULARY.product(values).read_shaft(f"{values[key]} in"))
        doubt_bare_lengths(VOCABULARY, values)
    return any(each.key == key for each in doubts)
