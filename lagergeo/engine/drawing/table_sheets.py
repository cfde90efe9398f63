"""The table drawing of a series: one bearing with letters for its dimensions, and the values of all."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.board import Desk
from lagergeo.engine.drawing.drafting.blocks import Note, notes_block, open_table, title_block
from lagergeo.engine.drawing.drafting.details import scale_for
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.elements import Element
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import MainViews, Paper, Sheet, arrange
from lagergeo.engine.modelling.part import Part
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.title_block import FIELDS
from lagergeo.engine.reading.vocabulary import label
from lagergeo.products.ring_oiled.sheets import assembly, housing

LETTERS = {
    "d": "bore",
    "L": "shell_length",
    "H": "centre_height",
    "A": "foot_length",
    "B": "foot_width",
    "C": "pad_top",
    "M": "foot_bolt_spacing",
    "N": "foot_bolt_pitch",
    "E": "lid_bolt_spacing",
    "F": "housing_length",
}
_ROWS_ON_A_SHEET = 40


def table_sheets(
    shown: Design, parts: Sequence[Part], name: str, designs: Iterable[Design], drafting: Drafting
) -> list[Sheet]:
    say = Language(drafting.lang, drafting.units)
    letters = {letter: size for letter, size in LETTERS.items() if size in shown.values}
    scale = scale_for(shown.sizes.foot_length, 105)
    views = _lettered_views(Desk(shown, parts, replace(drafting, units="si")), scale, letters)
    heading = [say("Name"), *letters, say("Foot bolts"), say("Lid bolts"), say("Rated load"), say("Checks")]
    rows = [_row(say, design, letters) for design in designs]
    pages = [rows[start : start + _ROWS_ON_A_SHEET] for start in range(0, len(rows), _ROWS_ON_A_SHEET)]
    legend = "; ".join(f"{letter}: {label(size, say.code)}" for letter, size in letters.items())
    notes = [
        Note(
            say(
                "Dimensions in mm. The views show the size Ø{}; other sizes differ.",
                say.number(shown.sizes.bore),
            )
        ),
        Note(f"{legend}."),
    ]
    fields = dict.fromkeys(FIELDS, "-") | drafting.fields(name)
    fields |= {
        "title": say("Plummer blocks"),
        "document_type": say("Table drawing"),
        "sheets": str(len(pages)),
        "status": say("checks pass" if all(row[-1] == say("pass") for row in rows) else "Check fails"),
    }
    sheets = []
    for number, page in enumerate(pages, 1):

        def corner_block(paper: Paper, number: int = number) -> list[Element]:
            return title_block(drafting.title_block, fields | {"sheet": str(number), "paper": paper.name})

        table = open_table([heading, *page], left_aligned=(0, len(heading) - 1))
        arranged = arrange(views, [table, notes_block("", notes)], corner_block)
        assert arranged
        paper, elements = arranged
        file = "series" if number == 1 else f"series-{number}"
        sheets.append(
            Sheet(file, f"{fields['title']} {number}", paper, scale, say.decimal_mark, tuple(elements))
        )
    return sheets


def _row(say: Language, design: Design, letters: dict[str, str]) -> list[str]:
    values = design.values
    return [
        design.name,
        *(say("{}", values[size]) if size in values else "-" for size in letters.values()),
        *(
            f"{values[f'{place}_bolt_count']:g}× {design.threads[place].designation}"
            for place in ("foot", "lid")
        ),
        say.amount(design.sizes.rated_load, "N"),
        say("pass") if design.ok else say("Check fails").upper(),
    ]


def _lettered_views(desk: Desk, scale: float, letters: dict[str, str]) -> MainViews:
    s = desk.sizes
    across, along, above = assembly.views(desk)
    front, side = assembly.half_sections(desk, desk.figure(across, scale), desk.figure(along, scale))
    plan = assembly.plan_view(desk, above, scale)
    assembly.show_shell_end(desk, side)
    housing.mark_foot_bolts(s, plan)
    places: dict[str, tuple[Figure, Side]] = {
        "d": (side, "left"),
        "L": (side, "top"),
        "F": (side, "top"),
        "H": (front, "left"),
        "C": (front, "right"),
        "E": (front, "top"),
        "M": (plan, "bottom"),
        "A": (plan, "bottom"),
        "N": (plan, "right"),
        "B": (plan, "right"),
    }
    for letter, name in letters.items():
        size, (figure, where) = desk.design.values[name], places[letter]
        span = (0, size) if letter in "HC" else centred(size, s.centre_height if letter == "d" else 0)
        figure.dimension(where, span, name, wording="Ød" if letter == "d" else letter)
    return MainViews(front.drawn(), side.drawn(), plan.drawn())
