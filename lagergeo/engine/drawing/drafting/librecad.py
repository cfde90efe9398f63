"""The fonts of LibreCAD 2.2. It takes a text style's name for that of a font, and draws a diamond for each
letter that this font lacks. No font of it has them all, so each text gets the one that suits it.
"""

from typing import NamedTuple

from lagergeo.engine.drawing.drafting import lettering


class Font(NamedTuple):
    name: str
    letters: frozenset[str]
    narrowing: float = 1.0
    """The width factor at which its words stay within the room that is kept for them."""


def _letters(ranges: str) -> frozenset[str]:
    """
    >>> sorted(_letters("41-43 5A"))
    ['A', 'B', 'C', 'Z']
    """
    ends = [[int(end, 16) for end in each.split("-")] for each in ranges.split()]
    return frozenset(chr(code) for each in ends for code in range(each[0], each[-1] + 1))


USUAL = Font(
    "lc_opengost-br",
    _letters(
        """20-7E A1-CF D1-DD DF-EF F1-FD FF 102-107 10C-10F 118-11B 131 139-13A 13D-13E 141-144 147-148
        150-155 158-15B 160-161 164-165 16E-171 179-17E 218-21B 2C6-2C7 2D8-2DA 2DC-2DD 391-3A1 3A3-3A9
        3B1-3C9 400-45F 490-491 2010-2011 2013-2014 2016 2018-201F 2022 2024-2026 2030-2034 2039-203A
        2044 2070-2071 2074-208E 20AC 2103 2109 2116 2122 2126 2150-217F 2196-2199 2205-2207 2212-2213
        2215-221A 221D-2223 2225 222B 2248 2260-2262 2264-2267 22A5 2300 25A0-25A1 25B2-25B3 25CB"""
    ),
)
"""Lettering after ISO 3098, type B."""
FONTS = (
    USUAL,
    Font(
        "iso3098",
        _letters(
            """20-29 2B-5D 5F 61-7B 7D-7E A9 AB AE B0-B1 BB C0-D0 D2-DD DF-EF F2-104 106-10A 10C-10F 111-112
            114 116-119 11B-122 124-12C 12E-130 134 136-137 139-13E 142-145 147-148 14B-14D 150-151 153-15A
            15C-16B 16E 170-173 179 17B 17D"""
        ),
        0.8,
    ),
    Font(
        "unicode",
        _letters(
            """20-7E A1-AE B0-100 102 104-107 10C-10F 118-11B 141-144 147-148 153 158-15B 160-161 164-165
            16E-16F 179-17E 401 404 406-407 410-44F 451 454 456-457 490-491 2020-2021 2190-2193 21D2 21D4
            2605-2606"""
        ),
        0.85,
    ),
    Font("amiri-regular", _letters("20-7E A1-AC AE-17E 2013-2014 2018-201A 201C-201E 2026 20AC"), 0.7),
)

_UNITS_HIGH, _LETTER_GAP, _WORD_GAP = 9, 2.7, 5.4
_WIDTHS = {
    letter: wide
    for wide, letters in {
        0.0: "!.:Ii|·",
        0.45: "',;`",
        0.9: "()[]",
        1.35: "l",
        1.8: "1j{}",
        2.25: '"',
        2.7: "*J^cfrt°",
        3.6: "+-0235679<=>?CEFLbdeghknopqsuvxyz±×öü",
        4.05: "8",
        4.5: "$/4BDGHKNOPRSTUZ\\a~ÖÜßä",
        5.4: "#&AMQVXYmwÄ",
        6.3: "_Ø",
        7.2: "W",
        9.0: "@",
        10.8: "%",
    }.items()
    for letter in letters
}


def font_for(text: str) -> Font:
    """The first of those that lack the fewest of its letters."""
    letters = set(text)
    return min(FONTS, key=lambda font: len(letters - font.letters))


def width(text: str, height: float) -> float:
    """In the usual font. It is exact for the letters of our dimensions, and an estimate for others."""
    return (sum(map(_advance, text)) - _LETTER_GAP) * height / _UNITS_HIGH


def _advance(letter: str) -> float:
    if letter == " ":
        return _WORD_GAP
    return _WIDTHS[letter] + _LETTER_GAP if letter in _WIDTHS else lettering.width(letter, _UNITS_HIGH)
