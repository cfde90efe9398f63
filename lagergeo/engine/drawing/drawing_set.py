"""The set of sheets for one bearing."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.blocks import WIDTH, notes_block, title_block
from lagergeo.engine.drawing.drafting.elements import Element, extent, moved
from lagergeo.engine.drawing.drafting.layout import PAPERS, MainViews, Paper, Sheet, arrange
from lagergeo.engine.modelling.part import total_mass
from lagergeo.engine.reading.drafting import scale_name
from lagergeo.errors import InputError
from lagergeo.products.components.sole_plate.sheets import sole_plate_sheet, wedge_sheet
from lagergeo.products.ring_oiled.sheets.assembly import assembly_sheet
from lagergeo.products.ring_oiled.sheets.base import base_sheet
from lagergeo.products.ring_oiled.sheets.lid import lid_sheet
from lagergeo.products.ring_oiled.sheets.shells import lower_shell_sheet, upper_shell_sheet
from lagergeo.products.ring_oiled.sheets.small_parts import cover_sheet, oil_ring_sheet

SHEETS: dict[str, Callable[[Desk], Content]] = {
    "assembly": assembly_sheet,
    "base": base_sheet,
    "lid": lid_sheet,
    "upper-shell": upper_shell_sheet,
    "lower-shell": lower_shell_sheet,
    "oil-ring": oil_ring_sheet,
    "cover": cover_sheet,
    "sole-plate": sole_plate_sheet,
    "wedge": wedge_sheet,
}
"""By file name, which for a part is the part's name."""


class Title(NamedTuple):
    """What a sheet's title block says of its subject."""

    title: str
    kind: str
    material: str
    mass: float
    tolerances: str = "ISO 2768-mK"


def draw_sheets(desk: Desk, names: Collection[str] = SHEETS) -> list[Sheet]:
    """Those of the named ones whose part the bearing has."""
    all_names = [
        name for name in SHEETS if name == "assembly" or any(part.name == name for part in desk.parts)
    ]
    return [
        composed(desk, name, SHEETS[name](desk), _title(desk, name), number, len(all_names))
        for number, name in enumerate(all_names, 1)
        if name in names
    ]


def composed(desk: Desk, name: str, content: Content, title: Title, number: int, count: int) -> Sheet:
    design, say = desk.design, desk.say
    scale = content.main["front"].scale
    fields = {
        **desk.drafting.fields(design.name),
        "title": title.title,
        "document_type": say(title.kind),
        "material": title.material,
        "mass": say.mass(title.mass),
        "tolerances": title.tolerances,
        "status": say("checks pass" if design.ok else "Check fails"),
        "scale": scale_name(scale),
        "sheet": str(number),
        "sheets": str(count),
    }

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


def _title(desk: Desk, name: str) -> Title:
    say = desk.say
    if name == "assembly":
        title = say("Plummer block Ø{}", say.number(desk.sizes.bore))
        return Title(title, "Assembly drawing", say("see parts list"), total_mass(desk.parts))
    part = desk.part(name)
    title = say(part.title) + (f" ({len(part.places)}×)" if len(part.places) > 1 else "")
    material = ", ".join(say(body.material.name) for body in part.bodies)
    return Title(title, "Part drawing", material, sum(body.mass for body in part.bodies))
