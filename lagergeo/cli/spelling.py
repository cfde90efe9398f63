"""Spell out the signs that a code page lacks, so that a formula or a limit keeps its sense."""

import re
import unicodedata

_SIGNS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "→": "->", "…": "...", "‰": " per mille"},
    **{"·": "*", "•": "*", "×": "x", "÷": "/", "⁄": "/", "∕": "/", "∂": "d", "─": "-"},
    **{"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss", "Ł": "L", "ł": "l"},
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("′‘’‚", "'"),
    **dict.fromkeys("″“”„", '"'),
}
_WORDS = {
    **{"√": "sqrt", "∫": "integral", "∞": "infinity", "°": "deg", "µ": "mu", "λ": "lambda"},
    **dict.fromkeys("Øø∅⌀", "dia."),
}
"""They are set apart from a letter or a digit beside them."""
_TWINS = {"μ": "µ", "∅": "Ø", "⌀": "Ø"}
_MARKS = {"<super>": "^", "<sub>": "_"}


def can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def spelled(text: str, encoding: str) -> str:
    """The text in nothing but characters of that encoding.

    >>> spelled("σ₁ ≤ π·√(d′² − 10⁻¹²), Ø1½″ at 20 °C and 40°, 5 µm", "ascii")
    'sigma_1 <= pi*sqrt(d\\'^2 - 10^-12), dia. 1 1/2" at 20 deg C and 40 deg, 5 um'
    >>> spelled("μ·d² ≥ 2", "cp1252")
    'µ·d² >= 2'
    """
    if can_encode(text, encoding):
        return text
    # An exponent or an index is respelled whole, even if the code page has a part of it.
    runs = re.compile("[⁰-ⁿ¹²³]+|[₀-ₜᵢ-ᵥ]+|[^\0-\x7f]")
    return runs.sub(lambda found: _stand_in(found, encoding), unicodedata.normalize("NFC", text))


def _stand_in(found: re.Match[str], encoding: str) -> str:
    sign, text = found[0], found.string
    if can_encode(sign, encoding):
        return sign
    before, after = text[found.start() - 1 : found.start()], text[found.end() : found.end() + 2]
    sign = _TWINS.get(sign, sign)
    if can_encode(sign, encoding):
        return sign
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sign == "µ" and re.fullmatch(r"m\W?", after):
        return "u"
    if sign in "Øø" and (before.isalpha() or (len(after) == 2 and after.isalpha())):
        return "O" if sign == "Ø" else "o"
    name, form = unicodedata.name(sign[0], ""), unicodedata.decomposition(sign[0]).partition(" ")[0]
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", name)
    if word := _WORDS.get(sign) or (
        greek and (greek[2].lower() if greek[1] == "SMALL" else greek[2].title())
    ):
        follows = bool(re.match("[0-9A-Za-zΑ-ω]", after))
        return " " * (before.isascii() and before.isalnum()) + word + ("_" if greek else " ") * follows
    parts = (each for each in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(each))
    bare = "".join(_SIGNS.get(each, each) for each in parts)
    mark = " " if form == "<fraction>" and before.isdigit() else _MARKS.get(form, "")
    return mark + bare if bare.isascii() else sign.encode("ascii", "backslashreplace").decode()
