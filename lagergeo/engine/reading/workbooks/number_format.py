"""What a spreadsheet shows for a cell, by the code of its number format."""

import operator
import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(
    r"""  "(?P<quoted>[^"]*)"? | \\(?P<escaped>.) | (?P<gap>[_*].) | \[(?P<bracket>[^\]]*)\]
    | (?P<end>;) | (?P<percent>%) | (?P<text>@)
    | (?P<digits>(?i:general|standard)
        | [.,]?[\#0?][\#0?.,]* (?:[Ee][-+][\#0]+ | (?:(?:\\?[ -]|"[ -]")[\#0?]+)? / [\#?0-9]+)?)
    | (?P<other>.)""",
    re.VERBOSE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]*)?)")
_COMPARISONS = {
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_FINEST_FRACTION = 128
DASHES = ("-", "–", "—")


class Shown(NamedTuple):
    """A number as its cell shows it, but not rounded, between the words of its format."""

    number: float
    before: str = ""
    after: str = ""
    digits: str = ""
    """The format's places for digits, such as 0.00."""
    held: float | None = None
    """What the cell holds, if the format divides that by thousands."""
    is_dash: bool = False
    """Whether it is a zero that is shown as a dash."""

    @property
    def fraction(self) -> str:
        """Empty unless the cell shows a fraction that is exact."""
        whole, rest = divmod(Fraction(self.number), 1)
        if "/" not in self.digits or whole < 0 or not 1 < rest.denominator <= _FINEST_FRACTION:
            return ""
        return f"{whole} {rest}" if whole else str(rest)

    @property
    def padded(self) -> str:
        """With the zeros that the format adds, as in 007 or 1.10."""
        whole, _, decimals = _plain(self.number).partition(".")
        before, _, after = self.digits.partition(".")
        if "/" not in self.digits and "e" not in self.digits.lower():
            whole, decimals = whole.zfill(before.count("0")), decimals.ljust(after.count("0"), "0")
        return f"{self.before}{whole}{'.' * bool(decimals)}{decimals}{self.after}".strip()

    def __str__(self) -> str:
        return f"{self.before}{self.fraction or _plain(self.number)}{self.after}".strip()


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    words: tuple[str, ...]
    """Before, between and after the `digits`."""
    digits: tuple[str, ...]
    factor: float


def shown_number(number: float, code: str) -> Shown | str:
    """Text where the format shows words alone, or sets them between the digits.

    >>> str(shown_number(20000, '0.0," kN"')), str(shown_number(16, '"M"0')), shown_number(1, '"ja"')
    ('20 kN', 'M16', 'ja')
    """
    _, words, digits, factor = _section_for(number, _sections(code)[:3])
    if number == 0 and "".join(words).strip() in DASHES and "0" not in "".join(digits):
        return Shown(0, is_dash=True)
    held = number if factor < 1 else None
    if factor != 1:
        number = float(f"{number * factor:.12g}")
    if not digits:
        return words[0].strip() or Shown(number)
    if len(digits) == 1 or not "".join(words[1:-1]).strip(" '’\xa0\u202f"):
        # The number has its own sign, which a format may repeat.
        before = words[0].rstrip(" -−+") if number < 0 else words[0].replace("+", "")
        after = words[-1].rstrip(" -−") if number < 0 else words[-1]
        return Shown(number, before, after, digits[0] if len(digits) == 1 else "", held)
    return _spread(number, words, digits)


def shown_text(text: str, code: str) -> str:
    """
    >>> shown_text("20", '@" kN"'), shown_text("20", '0" kN"')
    ('20 kN', '20')
    """
    words = next((each.words for each in _sections(code) if each.digits == ("@",)), ("", ""))
    return text.join(words) if text.strip() else text


def _plain(number: float) -> str:
    return repr(number).removesuffix(".0")


def _section_for(number: float, sections: tuple[_Section, ...]) -> _Section:
    """Without conditions they are for positive numbers, negative ones and zero."""
    sections = tuple(each for each in sections if "@" not in each.digits) or _sections("General")
    if not any(each.condition for each in sections):
        index = 1 if number < 0 else 0 if number else 2
        return sections[index if index < len(sections) else 0]
    for index, each in enumerate(sections):
        condition = each.condition or (("<", 0) if index == 1 and len(sections) == 3 else None)
        if condition is None or _COMPARISONS[condition[0]](number, condition[1]):
            return each
    return _sections("General")[0]


def _spread(number: float, words: tuple[str, ...], digits: tuple[str, ...]) -> str:
    """The digits fill their places from the right, as 12345 does in 00"-"000."""
    left, text = f"{number:.0f}", words[-1]
    for word, places in zip(words[-2:0:-1], digits[:0:-1], strict=True):
        count = len(re.findall("[#0?]", places)) or len(left)
        left, text = left[:-count], word + left[-count:].zfill(places.count("0")) + text
    return f"{words[0]}{left.zfill(digits[0].count('0'))}{text}".strip()


@lru_cache(256)
def _sections(code: str) -> tuple[_Section, ...]:
    sections = []
    condition, words, digits, factor = None, [""], list[str](), 1.0
    for token in _TOKEN.finditer(f"{code[:255]}"):
        kind = token.lastgroup or "other"
        text = token[kind]
        if kind == "end":
            sections.append(_Section(condition, tuple(words), tuple(digits), factor))
            condition, words, digits, factor = None, [""], [], 1.0
        elif kind in ("digits", "text"):
            # Each comma that no digit follows divides by a thousand.
            factor /= 1000 ** sum(map(len, re.findall(r"(?<=[#0?.]),+(?![,#0?])", text)))
            digits.append(text)
            words.append("")
        elif kind == "bracket":
            if found := _CONDITION.fullmatch(text):
                condition = found[1], float(found[2])
            elif text.startswith("$"):  # A currency, which some use for a unit.
                words[-1] += text[1:].partition("-")[0]
        else:
            factor *= 100 if kind == "percent" else 1
            words[-1] += " " if kind == "gap" else text
    return (*sections, _Section(condition, tuple(words), tuple(digits), factor))
