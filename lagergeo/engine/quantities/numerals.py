"""Split typed text into a number and a unit. Nothing is ever evaluated."""

import re
import unicodedata

_PLAIN_SIGNS = str.maketrans("⁄∕−–‐‑０１２３４５６７８９．，", "//----0123456789.,")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_RAISED_FRACTION = re.compile("[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+")
# "200 1/min" is no mixed fraction, as a fraction needs digits below the stroke.
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?[-+] ?| ))?([0-9]+) ?/ ?([0-9]+)")
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?:[.,][0-9]+)?(?![0-9])")
_DIGITS = re.compile(r"([0-9.,]*[0-9]\.?)([eE][-+]?[0-9]{1,2})?")
_PLAIN = re.compile(r"[0-9]*[.,]?[0-9]*")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def tidy(text: str) -> str:
    """Write fractions, dashes and spaces in their plain forms.

    >>> tidy(" 1½″ ")
    '1 1/2″'
    """
    for pattern in (_VULGAR, _RAISED_FRACTION):
        text = pattern.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    return " ".join(text.translate(_PLAIN_SIGNS).split())


def split(text: str) -> tuple[list[float], str]:
    """Return every reading of the leading number of tidy text, and the rest of the text.

    A lone separator before three digits may mark decimals or thousands, so it has two readings.
    Text that starts with no number has none.

    >>> split("1 15/16 in")
    ([1.9375], 'in')
    >>> split("1.400 kg")
    ([1.4, 1400.0], 'kg')
    """
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if match := _FRACTION.match(text):
        readings = _fraction(*match.groups())
    elif match := _SPACED.match(text):
        readings = [float(re.sub("[ '’]", "", match[0]).replace(",", "."))]
    elif match := _DIGITS.match(text):
        readings = [float(digits + (match[2] or "")) for digits in _decimals(match[1])]
    else:
        return [], text
    return [sign * reading for reading in readings], text[match.end() :].strip()


def fraction_in(text: str) -> str:
    """The fraction, mixed or not, with which tidy text starts. Empty if there is none."""
    match = _FRACTION.match(text)
    return match[0] if match else ""


def with_lost_space(text: str) -> str:
    """Tidy text as it would be if its fraction had a whole number before it. Empty if it cannot have.

    >>> with_lost_space("115/16 in"), with_lost_space("101/2"), with_lost_space("5/8")
    ('1 15/16 in', '10 1/2', '')
    """
    match = _FRACTION.match(text)
    if match and not match[1]:
        digits, below = match[2], int(match[3])
        for cut in range(1, len(digits)):
            if digits[cut] != "0" and int(digits[cut:]) < below:
                return f"{digits[:cut]} {digits[cut:]}/{below}{text[match.end() :]}"
    return ""


def _fraction(whole: str | None, above: str, below: str) -> list[float]:
    if int(below) == 0 or (whole and int(above) >= int(below)):
        return []
    return [int(whole or 0) + int(above) / int(below)]


def _decimals(digits: str) -> list[str]:
    readings = []
    if _PLAIN.fullmatch(digits):
        readings.append(digits.replace(",", "."))
    if match := _GROUPED.fullmatch(digits):
        readings.append(f"{match[1].replace(match[2], '')}.{match[3] or 0}")
    return readings
