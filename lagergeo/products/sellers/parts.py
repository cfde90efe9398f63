"""The parts of the Sellers block."""

from lagergeo.engine.modelling.part import Part
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.parts import made
from lagergeo.products.components.pillow.parts import BASE_HATCHING, LID_HATCHING, base_and_lid, lid_bolts
from lagergeo.products.components.support.parts import foot_parts, stand_parts
from lagergeo.products.components.swivel.parts import shell_parts
from lagergeo.products.sellers.sheets import base_sheet, lid_sheet
from lagergeo.products.sellers.sizes import Sizes


def parts_of(s: Sizes, model: bytes) -> list[Part]:
    (base, lid), housing, ball = base_and_lid(model), s.housing, s.shells.ball
    casting, up = Phrase("casting, cup for a ball Ø{}", ball), 1.75 * ball
    seat = housing.centre_height + housing.lid.top
    return [
        made("base", base, s.metals.iron, casting, BASE_HATCHING, base_sheet),
        made("lid", lid, s.metals.iron, casting, LID_HATCHING, lid_sheet, rise=up),
        *shell_parts(s, 0.95 * ball, 1.2 * up),
        *lid_bolts(housing.lid_bolts.thread, housing.plan, seat, s.lid_bolt_length, s.metals, 0.93 * up),
        *foot_parts(s.support, s.metals),
        *stand_parts(s.support, s.metals),
    ]
