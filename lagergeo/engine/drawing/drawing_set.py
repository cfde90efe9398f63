"""The set of sheets for one bearing."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from lagergeo.engine.drawing.board import Board, Content, DrawnPart
from lagergeo.engine.drawing.drafting.blocks import WIDTH, Note, notes_block, title_block
from lagergeo.engine.drawing.drafting.elements import Element, extent, moved
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import PAPERS, MainViews, Paper, Sheet, arrange
from lagergeo.engine.drawing.pictorial import isometric
from lagergeo.engine.modelling.part import total_mass
from lagergeo.engine.reading.drafting import scale_name
from lagergeo.engine.release import version
from lagergeo.engine.standards.fits import Toleranced
from lagergeo.errors import InputError


class Title(NamedTuple):
    """What a sheet's title block says of its subject."""

    title: str
    document_type: str
    material: str
    mass: float
    tolerances: str = "ISO 2768-mK"
    grade: str = ""


class Draft(NamedTuple):
    """A sheet's content as elements, before it has a frame and a verdict. It holds no solid."""

    main: MainViews
    others: Sequence[Sequence[Element]]
    notes: Sequence[Note]
    over_title_block: Sequence[Element]
    scale: float
    tolerances: tuple[Toleranced, ...]

    @classmethod
    def of(cls, content: Content) -> "Draft":
        figures = *content.main.values(), *content.others
        return cls(
            MainViews(**{place: figure.drawn() for place, figure in content.main.items()}),
            [figure.drawn() for figure in content.others],
            content.notes,
            content.over_title_block,
            content.main["front"].scale,
            tuple(each for figure in figures for each in figure.tolerances),
        )


def sheet_makers(board: Board[Any], assembly: Callable[[Board[Any]], Content]) -> list[Callable[[], Sheet]]:
    """The assembly's first. A part's sheet has the part's name. Those of the tools come last."""
    say = board.say
    drawn = [part for part in (*board.parts, *board.tools) if isinstance(part, DrawnPart)]

    def of_the_assembly() -> Sheet:
        title = Title(title_of(board), "Assembly drawing", say("see parts list"), total_mass(board.parts))
        return composed(board, "assembly", assembly(board), title, 1, len(drawn) + 1)

    def of_a_part(number: int, part: DrawnPart) -> Sheet:
        content = part.sheet(board)
        content = replace(content, others=[*content.others, isometric(board, part, content.seen_from_below)])
        return composed(board, part.name, content, _title(say, part), number, len(drawn) + 1)

    return [of_the_assembly, *(partial(of_a_part, *each) for each in enumerate(drawn, 2))]


def title_of(board: Board[Any]) -> str:
    return board.say(board.design.job.product.title, board.say.shaft(board.design.shaft))


def failure_warning(board: Board[Any]) -> str:
    failed = ", ".join(board.design.failed)
    return failed and board.say("CHECK FAILS: {}. Do not make this bearing as drawn.", failed)


def composed(board: Board[Any], name: str, content: Content, title: Title, number: int, count: int) -> Sheet:
    return framed(board, name, Draft.of(content), title, number, count)


def framed(board: Board[Any], name: str, draft: Draft, title: Title, number: int, count: int) -> Sheet:
    design, say, scale = board.design, board.say, draft.scale
    fields = {
        **board.drafting.fields(design.name),
        "title": title.title,
        "document_type": say(title.document_type),
        "material": title.material,
        "grade": title.grade,
        "units": "mm [inch]" if say.units == "inch" else "mm",
        "version": version(),
        "mass": say.mass(title.mass),
        "tolerances": title.tolerances,
        "status": say("checks pass" if design.ok else "Check fails"),
        "scale": scale_name(scale),
        "sheet": str(number),
        "sheets": str(count),
    }

    def corner_block(paper: Paper) -> list[Element]:
        block = title_block(board.drafting.title_block, {**fields, "paper": paper.name})
        return block + moved(draft.over_title_block, complex(-WIDTH, extent(block).top))

    others = [*draft.others, notes_block(failure_warning(board), draft.notes)]
    arranged = arrange(draft.main, others, corner_block)
    if arranged is None:
        raise InputError(
            f"at the scale {scale_name(scale)} the {name} sheet does not fit on {PAPERS[-1].name}: "
            "choose a smaller scale, or --scale auto"
        )
    paper, elements = arranged
    return Sheet(name, fields["title"], paper, scale, say.decimal_mark, tuple(elements), draft.tolerances)


def _title(say: Language, part: DrawnPart) -> Title:
    title = say(part.title) + (f" ({len(part.places)}×)" if len(part.places) > 1 else "")
    material = ", ".join(dict.fromkeys(say(body.material.name) for body in part.bodies))
    grade = ", ".join(dict.fromkeys(body.material.grade for body in part.bodies))
    return Title(title, "Part drawing", material, sum(body.mass for body in part.bodies), grade=grade)
