"""A line's solids. The shaft's axis is the Y axis, and the shaft starts at 0."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from cadquery import Location, Solid

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.selection import design_for
from lagergeo.engine.modelling.outline import Corner, rectangle
from lagergeo.engine.modelling.part import Body, Part, unwrapped
from lagergeo.engine.modelling.shapes import DOWN, Span, centred, cut, rod_z, turned_about_y
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.standards.materials import material
from lagergeo.engine.workshop import model_parts
from lagergeo.engine.writing.step import Unit, nested_step
from lagergeo.shafting.model import Bearing, Layout
from lagergeo.shafting.pulleys import Pulley, rim_thickness
from lagergeo.shafting.room import PLAY, Collars

_STEEL, _IRON = material("steel-bar"), material("shell-iron")


@dataclass
class Kind:
    """Bearings whose solids are the same."""

    design: Design
    parts: Sequence[Part]
    bearings: list[Bearing] = field(default_factory=list)

    @property
    def axis(self) -> float:
        """Its height in the bearing's own model."""
        return self.design.job.product.axis_height(self.design)


def kinds_of(layout: Layout, first_model: bytes) -> list[Kind]:
    """`first_model` is the shared one of the first bearing."""
    kinds: dict[int, Kind] = {}
    models: dict[Any, bytes] = {}
    for bearing in layout.bearings:
        if bearing.likeness not in kinds:
            design = design_for(bearing.row.job)
            product = design.job.product
            shape = product.shared_shape(design.sizes)
            if (product, shape) not in models:
                models[product, shape] = product.workshop().model_shared(shape) if models else first_model
            kinds[bearing.likeness] = Kind(design, model_parts(design, models[product, shape]))
        kinds[bearing.likeness].bearings.append(bearing)
    return list(kinds.values())


def line_step(layout: Layout, kinds: Sequence[Kind]) -> bytes:
    parts = [shaft_part(layout, (0, layout.shaft.length))]
    parts += [_pulley_part(each, layout.shaft.diameter) for each in layout.pulleys]
    if collars := layout.collars:
        parts.append(collar_part(collars, layout.bearings[collars.bearing].journal.at))
    units = [
        Unit(
            kind.parts,
            {f"bearing-{each.number}": Location(0, each.journal.at, -kind.axis) for each in kind.bearings},
        )
        for kind in kinds
    ]
    return nested_step(layout.name, parts, units)


def shaft_part(layout: Layout, span: Span, origin: float = 0, axis: float = 0) -> Part:
    """A stretch of it, with `origin` at y = 0. A journal of another size is as long as its bearing's ends."""
    radius = layout.shaft.diameter / 2
    steps = [(span[0], radius)]
    for journal in (each.journal for each in layout.bearings if each.journal.diameter != 2 * radius):
        start, end = centred(journal.faces + PLAY, journal.at)
        steps += [(start, journal.diameter / 2), (end, radius)] if span[0] < end and start < span[1] else []
    radii = {max(at, span[0]): own for at, own in steps if at < span[1]}
    ends = [*list(radii)[1:], span[1]]
    outline = [(y, own) for (at, own), end in zip(radii.items(), ends, strict=True) for y in (at, end)]
    corners = [Corner(y - origin, own) for y, own in [(span[0], 0), *outline, (span[1], 0)]]
    designation = Phrase("Ø{} × {}", layout.shaft.diameter, layout.shaft.length)
    return Part("shaft", (Body("shaft", turned_about_y(corners, 0, axis, DOWN), _STEEL, designation),))


def collar_part(collars: Collars, at: float, axis: float = 0) -> Part:
    ring = turned_about_y(
        rectangle(*centred(collars.width), collars.bore / 2, collars.diameter / 2), 0, 0, DOWN
    )
    shape = unwrapped(cut(ring, rod_z(collars.screw.core, 0, 0, (0, collars.diameter))))
    sizes = collars.bore, collars.diameter, collars.width, collars.screw.designation, collars.screw_length
    designation = Phrase("bore {} H8, Ø{} × {}, with headless screw {} × {}", *sizes)
    places = tuple(Location(0, y, axis) for y in centred(collars.between + collars.width, at))
    return Part("set-collar", (Body("set-collar", shape, _STEEL, designation),), places)


def _pulley_part(pulley: Pulley, shaft: float) -> Part:
    name = f"pulley-{pulley.number}"
    body = Body(name, _pulley(pulley, shaft), _IRON, Phrase("Ø{} × {}", pulley.diameter, pulley.width))
    return Part(name, (body,), (Location(0, pulley.at, 0),))


def _pulley(pulley: Pulley, shaft: float) -> Solid:
    """Rim, web and hub, or a plain ring where those have no room."""
    half, rim = pulley.width / 2, rim_thickness(pulley.diameter)
    bore, hub, outer = shaft / 2, 0.9 * shaft, pulley.diameter / 2
    web = min(rim, half) / 2
    side = [(half, bore), (half, outer)]
    if outer - rim > hub + 5:
        side[1:1] = [(half, hub), (web, hub), (web, outer - rim), (half, outer - rim)]
    return turned_about_y([Corner(*each) for each in (*side, *((-y, r) for y, r in side[::-1]))], 0, 0, DOWN)
