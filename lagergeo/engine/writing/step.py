"""STEP files in mm, with names and colours, that are the same bytes for the same solids.

Each product's name starts with the bearing's, so that several bearings can stand in one CAD session.
"""

import itertools
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cadquery import Location

from lagergeo.engine.modelling.part import Part
from lagergeo.engine.writing.document import Document, Label
from lagergeo.engine.writing.step_writer import step_text

_STYLES = "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"
_BEARING = "lagergeo-root"
"""Stands in for the user's name, which the kernel would garble."""


class Unit(NamedTuple):
    """An assembly that stands in a greater one."""

    parts: Sequence[Part]
    places: Mapping[str, Location]
    """By the names of its copies, which are lagergeo's own words. Its parts are named for the first."""


def part_step(bearing: str, part: Part) -> bytes:
    """The first copy as one product. Each of its solids has the name and colour of its body."""
    document = Document()
    solids = [(solid, piece.body) for piece in part.first_copy() for solid in piece.shape.Solids()]
    product = document.product(f"{_BEARING} {part.name}", [solid for solid, _ in solids])
    for solid, body in solids:
        document.colour(document.solid(product, body.name, solid), body)
    return _file(document, bearing, f"{bearing} {part.name}")


def assembly_step(bearing: str, parts: Sequence[Part]) -> bytes:
    """Each row of the parts list is a product, placed as in its own file, and each copy an instance."""
    document = Document()
    document.assemble(_BEARING, _instances(document, _BEARING, parts))
    return _file(document, bearing, bearing)


def nested_step(name: str, parts: Sequence[Part], units: Sequence[Unit]) -> bytes:
    """An assembly of parts and of smaller assemblies."""
    document = Document()
    instances = _instances(document, _BEARING, parts)
    for unit in units:
        stem = f"{_BEARING} {next(iter(unit.places))}"
        # Each copy is an assembly of its own, as CadQuery reads none twice. The copies share their parts.
        shared = _instances(document, stem, unit.parts)
        for copy, place in unit.places.items():
            instances.append((copy, document.assemble(f"{_BEARING} {copy}", shared), place))
    document.assemble(_BEARING, instances)
    return _file(document, name, name)


def _instances(document: Document, stem: str, parts: Sequence[Part]) -> list[tuple[str, Label, Location]]:
    instances = []
    for part in parts:
        products = {}
        for first in part.first_copy():
            product = document.product(f"{stem} {first.name}", [first.shape])
            document.colour(product, first.body)
            products[first.name] = product, first.shape.location().inverse
        for piece in part.pieces():
            product, back = products[piece.body.name]
            instances.append((piece.name, product, piece.shape.location() * back))
    return instances


def _file(document: Document, bearing: str, title: str) -> bytes:
    """Drop the time stamp, count occurrences from 1, and put in the names."""
    header = f"FILE_NAME('{encoded(title)}','',(''),(''),'Open CASCADE','lagergeo','');"
    counter = itertools.count(1)
    text = _unfolded(step_text(document, title))
    text = re.sub(r"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+", lambda _: str(next(counter)), text)
    head, data = text.split("\nDATA;", 1)
    head = re.sub(r"FILE_NAME\(.*?\);", lambda _: header, head, count=1, flags=re.DOTALL)
    data = _styles_in_order(data).replace(f"'{_BEARING}", f"'{encoded(bearing)}")
    return f"{head}\nDATA;{data}".encode("ascii")


def _styles_in_order(data: str) -> str:
    """The colours come last, ordered by memory address. Number them in the order of the solids."""
    start = re.search(rf"^#(\d+) = {_STYLES}", data, re.MULTILINE)
    assert start
    end = data.rindex("ENDSEC;")
    found = re.findall(r"#(\d+) = (.*?);\n", data[start.start() : end], re.DOTALL)
    entities = {int(number): re.sub(r"\n *", "", body) for number, body in found}
    numbers: dict[int, int] = {}

    def references(number: int) -> list[int]:
        return [int(each) for each in re.findall(r"#(\d+)", entities[number])]

    def visit(number: int) -> None:
        if number in entities and number not in numbers:
            numbers[number] = int(start[1]) + len(numbers)
            for each in references(number):
                visit(each)

    roots = [number for number, body in entities.items() if body.startswith(_STYLES)]
    for number in [*sorted(roots, key=lambda root: references(root)[-1]), *entities]:
        visit(number)
    lines = "".join(f"#{number} = {entities[number]};\n" for number in numbers)
    renumbered = re.sub(r"#(\d+)", lambda match: f"#{numbers.get(int(match[1]), match[1])}", lines)
    return data[: start.start()] + renumbered + data[end:]


def _unfolded(text: str) -> str:
    """The kernel folds an entity by its length, which the counter's digits change."""
    return re.sub(
        r"NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^;]*;", lambda match: re.sub(r"\n *", "", match[0]), text
    )


def encoded(text: str) -> str:
    r"""Text as the inside of an ISO 10303-21 string.

    >>> print(encoded("Gehäuse 'A'"))
    Geh\X2\00E4\X0\use ''A''
    """

    def escape(char: str) -> str:
        if char in "'\\":
            return 2 * char
        if " " <= char <= "~":
            return char
        return f"\\X2\\{ord(char):04X}\\X0\\" if ord(char) <= 0xFFFF else f"\\X4\\{ord(char):08X}\\X0\\"

    return "".join(map(escape, text))
