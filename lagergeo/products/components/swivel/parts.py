"""The parts that block and hanger share: shells, dowels, oil pipe and oiler."""

from dataclasses import replace
from functools import partial

from cadquery import Location

from lagergeo.engine.modelling.part import Body, Hatching, Part
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.parts import STEEL, dowel_pins, made
from lagergeo.products.components.pillow.parts import oiler
from lagergeo.products.components.swivel import solids
from lagergeo.products.components.swivel.shell_sheet import shell_sheet
from lagergeo.products.components.swivel.sizes import Swivelling


def shell_parts(s: Swivelling, rise: float, oiler_rise: float, forward: float = 0) -> list[Part]:
    """In the exploded view they go `forward` along the shaft, and the lower shell goes up by `rise`."""
    shells, pipe, apart = s.shells, s.pipe, 0.2 * s.shells.ball
    casting = Phrase("casting, ball Ø{}, {} long", shells.ball, shells.length)
    upper, lower = (each.translate((0, 0, s.axis)) for each in solids.shells(shells))
    length = pipe.top - shells.ball / 2 + 2 * shells.feed.tapped.useful
    tube = Phrase(
        "steel pipe {} × {}, both ends threaded, with socket", shells.feed.thread.designation, length
    )
    body = Body("oil-pipe", solids.oil_pipe(shells, pipe), STEEL, tube, Hatching(grey=0.3))
    parts = [
        made(
            "upper-shell",
            upper,
            s.shell_metal,
            casting,
            Hatching(45, 0.5),
            partial(shell_sheet, True),
            rise=rise + 2 * apart,
        ),
        made(
            "lower-shell",
            lower,
            s.shell_metal,
            casting,
            Hatching(135, 0.5),
            partial(shell_sheet, False),
            rise=rise,
        ),
        *dowel_pins(shells.dowels, s.axis, rise + 0.6 * apart),
        Part("oil-pipe", (body,), (Location(0, 0, s.axis),), away=(0, 0, oiler_rise)),
        oiler(pipe.cup, shells.feed, s.axis + pipe.oiler_seat, oiler_rise + apart / 2),
    ]
    return [replace(each, away=(0, -forward, each.away[2])) for each in parts]
