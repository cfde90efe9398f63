"""The hanger's parts. In the exploded view the shells come forward, and the screws go to the open side."""

import io
from dataclasses import replace

from cadquery import Location, Shape

from lagergeo.engine.modelling.part import Hatching, Part
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.parts import STEEL_BAR, foot_bolts, made
from lagergeo.products.components.swivel.parts import shell_parts
from lagergeo.products.hanger import screws
from lagergeo.products.hanger.frame import HATCHING
from lagergeo.products.hanger.frame_sheet import frame_sheet
from lagergeo.products.hanger.sizes import Sizes

_TURNED_OVER = Location(0, 0, 0, 0, 180, 0)


def parts_of(s: Sizes, model: bytes) -> list[Part]:
    frame, thread, bosses = s.frame, s.screw.thread, s.frame.bosses
    casting = Phrase("casting, drop {}, bolts {} apart", frame.drop, s.foot.bolt_spacing)
    both = [Location(0, 0, s.axis), Location(0, 0, s.axis) * _TURNED_OVER]
    bar = Phrase("{}, {} long", thread.designation, round(s.screw.end - s.shells.rim, 1))
    ring = Phrase("{}, Ø{} × {}", thread.designation, bosses.diameter, bosses.nut_height)
    screw = made(
        "setting-screw",
        screws.screw(s, thread.core),
        STEEL_BAR,
        bar,
        Hatching(135, 0.75),
        screws.screw_sheet,
        both,
    )
    nut = made("screw-nut", screws.nut(bosses), STEEL_BAR, ring, Hatching(45, 0.4), screws.nut_sheet, both)
    bolt, *nuts = foot_bolts(s.foot, s.foot_bolts.thread, s.foot_bolt_top, None, s.metals)
    shank = Phrase("bolt {}, {} below the ceiling", s.foot_bolts.thread.designation, s.foot_bolt_top)
    aside = 0.3 * s.foot.length
    return [
        made("hanger", Shape.importBin(io.BytesIO(model)), s.metals.iron, casting, HATCHING, frame_sheet),
        replace(screw, away=(aside, 0, 0)),
        replace(nut, away=(aside + 0.55 * bosses.diameter, 0, 0)),
        *shell_parts(
            s, -0.2 * s.shells.ball, 0.3 * s.shells.ball, 0.6 * s.foot.length + 0.1 * s.shells.length
        ),
        *map(_hung, [replace(bolt, bodies=(replace(bolt.bodies[0], designation=shank),)), *nuts]),
    ]


def _hung(part: Part) -> Part:
    """A part that was made for a foot on the floor."""
    places = tuple(_TURNED_OVER * each for each in part.places)
    return replace(part, places=places, away=(0, 0, -0.2 * part.away[2]))
