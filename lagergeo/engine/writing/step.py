"""STEP files in mm, with names and colours, that are the same bytes for the same solids."""

import io
import itertools
import re
from collections.abc import Sequence

from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.STEPControl import STEPControl_StepModelType

from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.writing.document import document_of
from lagergeo.errors import BuildError

_STYLES = "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"
_ROOT = "lagergeo-root"
"""Stands in for the user's name, which the kernel would garble."""


def step_file(name: str, pieces: Sequence[Piece]) -> bytes:
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)  # It reports each transfer on standard output.
    document = document_of(_ROOT, pieces)
    writer = STEPCAFControl_Writer()
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)  # Readers make their own curves on the faces.
    stream = io.BytesIO()
    writer.Transfer(document, STEPControl_StepModelType.STEPControl_AsIs)
    if writer.WriteStream(stream) != IFSelect_ReturnStatus.IFSelect_RetDone:
        raise BuildError(f"the CAD kernel could not write {name} as STEP")
    return _normalised(stream.getvalue().decode("ascii"), name).encode("ascii")


def _normalised(text: str, name: str) -> str:
    """Drop the time stamp, count occurrences from 1, and put in the name."""
    title = f"'{encoded(name)}'"
    header = f"FILE_NAME({title},'',(''),(''),'Open CASCADE','lagergeo','');"
    counter = itertools.count(1)
    text = re.sub(r"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+", lambda _: str(next(counter)), _unfolded(text))
    head, data = text.split("\nDATA;", 1)
    head = re.sub(r"FILE_NAME\(.*?\);", lambda _: header, head, count=1, flags=re.DOTALL)
    return f"{head}\nDATA;" + _styles_in_order(data).replace(f"'{_ROOT}'", title)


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
