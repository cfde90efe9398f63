"""What the poured block does with the CAD kernel."""

from collections.abc import Sequence

from lagergeo.engine.drawing.board import Board, DrawnPart
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.instructions import Instructions
from lagergeo.engine.drawing.marks import round_hole
from lagergeo.engine.modelling.part import Body, Hatching, Part, unwrapped
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.workshop import Footing
from lagergeo.products.components.footings import footings
from lagergeo.products.components.pillow import parts as shared
from lagergeo.products.components.pillow.job import PillowJob
from lagergeo.products.components.pillow.sheets.base import base_sheet
from lagergeo.products.components.pillow.sheets.lid import lid_sheet
from lagergeo.products.components.pillow.workshop import PillowWorkshop
from lagergeo.products.components.pouring.tools import pouring_tools
from lagergeo.products.poured import solids
from lagergeo.products.poured.instructions import instructions
from lagergeo.products.poured.sizes import Sizes


class PouredWorkshop(PillowWorkshop[PillowJob, Sizes]):
    def parts(self, sizes: Sizes, shared: bytes) -> list[Part]:
        return _parts(sizes, shared)

    def tools(self, sizes: Sizes) -> list[Part]:
        return pouring_tools(sizes.pouring)

    def instructions(self, board: Board[Sizes]) -> Instructions:
        return instructions(board)

    def footings(self, job: PillowJob, sizes: Sizes) -> Sequence[Footing]:
        return list(footings(job, sizes.duty, sizes.metals, sizes.pouring.melt.alloy, sizes.bore))


def _parts(s: Sizes, model: bytes) -> list[Part]:
    casting = Phrase("casting, raw bore Ø{} × {}", s.housing.seat.diameter, s.length)
    poured = Phrase("cast in, Ø{} {}, {} thick", s.bore, s.fit.bore.label, s.lining)
    looks = (
        ("base", shared.BASE_HATCHING, 0.55, base_sheet, 0),
        ("lid", shared.LID_HATCHING, 0.7, lid_sheet, 1),
    )
    halves: list[Part] = []
    for iron, lining, look in zip(shared.base_and_lid(model), solids.linings(s), looks, strict=True):
        name, hatching, grey, sheet, rises = look
        bodies = (
            Body(name, unwrapped(iron), s.metals.iron, casting, hatching),
            Body(f"{name}-lining", unwrapped(lining), s.pouring.melt.alloy, poured, Hatching(grey=grey)),
        )
        halves.append(DrawnPart(name, bodies, away=(0, 0, rises * shared.rise(s)), sheet=sheet))
    return [*halves, shared.shims(s, solids.shim_blank(s), _dimension_shims), *shared.fittings(s)]


def _dimension_shims(board: Board[Sizes], plan: Figure) -> None:
    s = board.sizes
    bolts, hole = s.housing.plan, s.housing.lid_bolts.thread.hole
    centres = [complex(x, y) for x, y in bolts.bolt_places if x > 0]
    for centre in centres:
        plan.centre_mark(centre, hole / 2, hole / 2)
    plan.dimension("top", (s.shim_edge, bolts.bolt_spacing / 2))
    plan.dimension("top", (s.shim_edge, bolts.length / 2), wording="(<>)" if bolts.eared else "<>")
    if bolts.eared:
        plan.radius(centres, bolts.boss / 2)
    if bolts.bolt_pitch:
        plan.dimension("right", centred(bolts.bolt_pitch), "lid_bolt_pitch")
    edges = [point for centre in centres for point in round_hole(centre, hole)]
    board.callout(plan, edges, "{}× Ø{} through", str(len(centres)), hole)
