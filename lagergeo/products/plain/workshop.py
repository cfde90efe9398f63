"""What the plain block does with the CAD kernel."""

from collections.abc import Sequence
from functools import partial

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.modelling.part import Body, Hatching, Part
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.workshop import Footing
from lagergeo.products.components.footings import footings
from lagergeo.products.components.parts import BRASS, made
from lagergeo.products.components.pillow import parts as shared
from lagergeo.products.components.pillow.sheets.base import base_sheet
from lagergeo.products.components.pillow.sheets.lid import lid_sheet
from lagergeo.products.components.pillow.workshop import Moulder, PillowWorkshop
from lagergeo.products.plain import solids
from lagergeo.products.plain.instructions import instructions
from lagergeo.products.plain.sheets import dimension_shims, shell_sheet
from lagergeo.products.plain.sizes import PlainJob, Sizes


class PlainWorkshop(PillowWorkshop[PlainJob, Sizes]):
    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return _parts(sizes, shared)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return instructions(board)

    def own_moulders(self, sizes: Sizes) -> Sequence[Moulder]:
        return [partial(solids.shell_moulding, sizes)]

    def footings(self, job: PlainJob, sizes: Sizes) -> Sequence[Footing]:
        return list(footings(job, sizes.duty, sizes.metals, sizes.metal, sizes.bore))


def _parts(s: Sizes, model: bytes) -> list[Part]:
    (base, lid), (upper, lower), up = shared.base_and_lid(model), solids.shells(s), shared.rise(s)
    outline, tube, iron = s.outline, s.tube, s.metals.iron
    seat = Phrase("casting, seat Ø{} {} × {}", outline.diameter, s.fits.seat.grade, outline.seat_width)
    shell = Phrase("casting, Ø{} {} × {}", outline.diameter, s.fits.shell.grade, outline.length)
    stock = Phrase("tube Ø{} × {}, bore Ø{}", tube.diameter, tube.length, tube.bore)
    return [
        made("base", base, iron, seat, shared.BASE_HATCHING, base_sheet),
        made("lid", lid, iron, seat, shared.LID_HATCHING, lid_sheet, rise=up),
        made(
            "upper-shell",
            upper,
            s.metal,
            shell,
            Hatching(45, 0.5),
            partial(shell_sheet, True),
            rise=0.65 * up,
        ),
        made(
            "lower-shell",
            lower,
            s.metal,
            shell,
            Hatching(135, 0.5),
            partial(shell_sheet, False),
            rise=0.45 * up,
        ),
        shared.shims(s, solids.shim_blank(s), dimension_shims),
        Part(
            "oil-tube",
            (Body("oil-tube", solids.oil_tube(s), BRASS, stock, Hatching(grey=0.3)),),
            away=(0, 0, 0.8 * up),
        ),
        *shared.fittings(s),
    ]
