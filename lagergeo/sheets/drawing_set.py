"""The set of sheets for one bearing."""

from collections.abc import Callable, Collection, Sequence

from lagergeo.drafting.blocks import WIDTH, notes_block, title_block
from lagergeo.drafting.elements import Element, extent, moved
from lagergeo.drafting.layout import PAPERS, MainViews, Paper, Sheet, arrange
from lagergeo.errors import InputError
from lagergeo.job.drafting import Drafting, scale_name
from lagergeo.sheets.assembly import assembly_sheet
from lagergeo.sheets.base import base_sheet
from lagergeo.sheets.desk import Content, Desk
from lagergeo.sheets.lid import lid_sheet
from lagergeo.sheets.shells import lower_shell_sheet, upper_shell_sheet
from lagergeo.sheets.small_parts import cover_sheet, oil_ring_sheet
from lagergeo.sizing.model import Design
from lagergeo.solids.part import Part, total_mass

SHEETS: dict[str, Callable[[Desk], Content]] = {
    "assembly": assembly_sheet,
    "base": base_sheet,
    "lid": lid_sheet,
    "upper-shell": upper_shell_sheet,
    "lower-shell": lower_shell_sheet,
    "oil-ring": oil_ring_sheet,
    "cover": cover_sheet,
}
"""By file name, which for a part is the part's name."""


def draw_sheets(
    design: Design, parts: Sequence[Part], drafting: Drafting, names: Collection[str]
) -> list[Sheet]:
    desk = Desk(design, parts, drafting)
    return [_sheet(desk, number, name) for number, name in enumerate(SHEETS, 1) if name in names]


def _sheet(desk: Desk, number: int, name: str) -> Sheet:
    content, design, say = SHEETS[name](desk), desk.design, desk.say
    scale = content.main["front"].scale
    fields = {**_fields(desk, name), "scale": scale_name(scale), "sheet": str(number)}

    def corner_block(paper: Paper) -> list[Element]:
        block = title_block(desk.drafting.title_block, {**fields, "paper": paper.name})
        return block + moved(content.over_title_block, complex(-WIDTH, extent(block).top))

    warning = (
        ""
        if design.ok
        else say("CHECK FAILS: {}. Do not make this bearing as drawn.", ", ".join(design.failed))
    )
    main = MainViews(**{place: figure.drawn() for place, figure in content.main.items()})
    others = [*(figure.drawn() for figure in content.others), notes_block(warning, content.notes)]
    arranged = arrange(main, others, corner_block)
    if arranged is None:
        raise InputError(
            f"at the scale {scale_name(scale)} the {name} sheet does not fit on {PAPERS[-1].name}: "
            "choose a smaller scale, or --scale auto"
        )
    paper, elements = arranged
    return Sheet(name, fields["title"], paper, scale, say.decimal_mark, tuple(elements))


def _fields(desk: Desk, name: str) -> dict[str, str]:
    say = desk.say
    if name == "assembly":
        title, kind, material = (
            say("Plummer block Ø{}", say.number(desk.sizes.bore)),
            "Assembly drawing",
            say("see parts list"),
        )
        mass = total_mass(desk.parts)
    else:
        part = desk.part(name)
        title, kind = say(part.title), "Part drawing"
        if len(part.places) > 1:
            title += f" ({len(part.places)}×)"
        material = ", ".join(say(body.material.name) for body in part.bodies)
        mass = sum(body.mass for body in part.bodies)
    return {
        **desk.drafting.fields(desk.design.name),
        "title": title,
        "document_type": say(kind),
        "material": material,
        "mass": say.mass(mass),
        "sheets": str(len(SHEETS)),
        "tolerances": "ISO 2768-mK",
        "status": say("checks pass" if desk.design.ok else "Check fails"),
    }
