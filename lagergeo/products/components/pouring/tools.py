"""Mandrel, dams and separators as the tools of a workshop, each with all that is said of it."""

from functools import partial

from cadquery import Location

from lagergeo.engine.drawing.board import FlatPart
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.parts import STEEL_BAR, made
from lagergeo.products.components.pouring import sheets, solids
from lagergeo.products.components.pouring.sizes import Pouring


def pouring_tools(pouring: Pouring) -> list[Part]:
    return [_mandrel(pouring), _dam(pouring, upper=False), _dam(pouring, upper=True), _separators(pouring)]


def _mandrel(pouring: Pouring) -> Part:
    sizes = pouring.mandrel
    length = sizes.lower_neck + pouring.halves.length + sizes.upper_neck
    stock = Phrase("from tube, Ø{} × {}" if sizes.hollow else "from bar, Ø{} × {}", sizes.diameter, length)
    sheet = partial(sheets.mandrel_sheet, pouring)
    return made("mandrel", solids.mandrel(pouring), STEEL_BAR, stock, Hatching(45), sheet)


def _dam(pouring: Pouring, upper: bool) -> Part:
    dams, name = pouring.dams, "upper-dam" if upper else "lower-dam"
    shape = solids.upper_dam(pouring) if upper else solids.lower_dam(pouring)
    thickness = dams.upper_thickness if upper else dams.lower_thickness
    stock = Phrase("from plate, Ø{} × {}, with 4 pins Ø{}", dams.diameter, thickness, dams.pins.diameter)
    return FlatPart(
        name,
        (Body(name, unwrapped(shape), STEEL_BAR, stock, Hatching(135, 0.7)),),
        sheet=partial(sheets.dam_sheet, pouring, upper),
        blank=solids.dam_blank(dams, upper),
    )


def _separators(pouring: Pouring) -> Part:
    sizes = pouring.halves.length, pouring.separator_width, pouring.separator_thickness
    stock = Phrase("from sheet, {} × {} × {}", *sizes)
    return FlatPart(
        "separator",
        (Body("separator", solids.separator(pouring), STEEL_BAR, stock, Hatching(grey=0.15)),),
        (Location(), Location(0, 0, 0, 0, 0, 180)),
        sheet=partial(sheets.separator_sheet, pouring),
        blank=solids.separator_blank(pouring),
    )
