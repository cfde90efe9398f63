"""The parts of a relined pair of shells, in the order of the parts list, and the tools that it takes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from lagergeo.engine.drawing.board import Board, Content, DrawnPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.pouring.tools import pouring_tools
from lagergeo.products.relining import solids
from lagergeo.products.relining.sheets.lining import lining_sheet
from lagergeo.products.relining.sheets.sections import caution_notes
from lagergeo.products.relining.sizes import Sizes


def parts_of(s: Sizes) -> list[Part]:
    """Both linings are one part, as they are bored together."""
    shell, outline = s.shell, s.shell.outline
    existing = Phrase("existing, about Ø{} × {}", outline.diameter, outline.length)
    backs = [
        Part(
            name,
            (Body(name, unwrapped(shape), shell.metal, existing, Hatching(90 - 45 * side)),),
            away=(0, 0, side * 0.35 * outline.diameter),
        )
        for name, side, shape in zip(
            ("upper-shell", "lower-shell"), (1, -1), solids.old_shells(s), strict=True
        )
    ]
    poured = Phrase("cast in, Ø{} {}, {} thick", shell.bore, s.fits.bore.label, shell.lining)
    upper, lower = map(unwrapped, solids.linings(s))
    lands = len(s.slots.planes) + 1 if s.slots else 1
    bodies = (
        Body("upper-lining", upper, shell.white_metal, poured, Hatching(grey=0.7), lands),
        Body("lower-lining", lower, shell.white_metal, poured, Hatching(grey=0.55)),
    )
    return [*backs, DrawnPart("new-lining", bodies, sheet=lining_sheet)]


def tools_of(s: Sizes) -> list[Part]:
    """Each of their sheets warns of what was assumed, as it may go to a shop alone."""
    return [
        replace(tool, sheet=partial(_with_cautions, tool.sheet)) if isinstance(tool, DrawnPart) else tool
        for tool in pouring_tools(s.pouring)
    ]


def _with_cautions(sheet: Callable[[Board[Sizes]], Content], board: Board[Sizes]) -> Content:
    content = sheet(board)
    return replace(content, notes=[*caution_notes(board), *content.notes])
