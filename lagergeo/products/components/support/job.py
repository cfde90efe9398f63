"""The options and dimensions of the supports."""

from dataclasses import dataclass

from lagergeo.engine.product import Zone
from lagergeo.engine.quantities.display import plain
from lagergeo.engine.reading.options import choice
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.errors import InputError
from lagergeo.products.components.bolts import BoltedJob
from lagergeo.products.components.reach import ReachJob
from lagergeo.products.components.sole_plate import sizes as sole_plate

SOLE_PLATE, BRACKET, PEDESTAL, CEILING_FRAME, WALL_BOX = SUPPORTS = (
    "sole-plate",
    "wall-bracket",
    "pedestal",
    "ceiling-frame",
    "wall-box",
)
_WORDS = {
    SOLE_PLATE: "base plate, Sohlplatte",
    BRACKET: "bracket, Wandarm, Wandkonsole, Konsole",
    PEDESTAL: "floor stand, Stehbock, Lagerbock",
    CEILING_FRAME: "sling hanger, Hängebock, Deckenbock",
    WALL_BOX: "wall frame, Mauerkasten",
}


@dataclass(frozen=True, kw_only=True)
class SupportJob(sole_plate.SolePlateJob, ReachJob, BoltedJob):
    support: str | None = choice(
        "Unterbau",
        "Add a casting that carries the bearing",
        SUPPORTS,
        _WORDS,
        default=None,
        usual="none",
        also=("Lagerträger",),
        shapes=True,
    )

    def refuse_contradictions(self) -> None:
        super().__post_init__()
        if self.sole_plate and self.carrier != SOLE_PLATE:
            raise InputError(
                f"support {self.support} takes the place of the sole plate: leave out one of them"
            )
        if self.reach is not None and self.carrier in (None, SOLE_PLATE):
            raise InputError(
                f"reach {plain(self.reach)} mm needs a support that has one: "
                f"give --support {', '.join(SUPPORTS[1:-1])} or {SUPPORTS[-1]}, or leave it out"
            )

    @property
    def carrier(self) -> str | None:
        """The support, by whichever option it was asked for."""
        return self.support or (SOLE_PLATE if self.sole_plate else None)

    @property
    def usual_ground(self) -> str:
        return {BRACKET: "masonry", WALL_BOX: "masonry", CEILING_FRAME: "wood"}.get(
            self.support or "", "grout"
        )


_ANY = {
    "needs": "needs a --support other than sole-plate",
    "takes_room": False,
    "grows": False,
    "reluctance": 0.2,
}
"""A support gives way before the bearing on it does."""
_ANCHORED = {**_ANY, "needs": "needs --support wall-bracket, pedestal or ceiling-frame"}
DIMENSIONS = Dimensions()
DIMENSIONS.part("Sole plate")
DIMENSIONS.include(sole_plate.DIMENSIONS.values())
DIMENSIONS.part("Support")
RIB = DIMENSIONS.length("support_rib_thickness", "Rippendicke", "web and flanges of the support", **_ANY)
TABLE_THICKNESS = DIMENSIONS.length(
    "support_table_thickness", "Tischdicke", "the support's table at its slots, with the pad", **_ANY
)
TABLE_DEPTH = DIMENSIONS.length(
    "support_table_depth", "Tischhöhe", "from the pad to the lower edge of the table's rib", **_ANCHORED
)
LEG_DEPTH = DIMENSIONS.length(
    "support_leg_depth", "Strebenhöhe", "depth of a strut, leg or side of the support, with its rib", **_ANY
)
WIDTH = DIMENSIONS.length(
    "support_width", "Unterbaubreite", "overall size of the support along the shaft", step=2, **_ANY
)
FLANGE_THICKNESS = DIMENSIONS.length(
    "support_flange_thickness", "Ankerflanschdicke", "the flanges that bear on wall, floor or ceiling", **_ANY
)
ANCHOR_DIAMETER = DIMENSIONS.thread(
    "support_anchor_diameter", "Ankerdurchmesser", "thread of the support's anchor bolts", **_ANCHORED
)
ANCHOR_SPACING = DIMENSIONS.length(
    "support_anchor_spacing",
    "Unterbauankerabstand",
    "distance between the support's anchors across the shaft; on a bracket, from upper to lower",
    step=10,
    **_ANCHORED,
)
ANCHOR_PITCH = DIMENSIONS.length(
    "support_anchor_pitch", "Ankerteilung", "distance between a pair of anchors along the shaft", **_ANCHORED
)
ANCHOR_GRIP = DIMENSIONS.length(
    "support_anchor_grip",
    "Ankerklemmlänge",
    "thickness of the wall or beam through which the anchors pass",
    **{**_ANY, "needs": "needs --support wall-bracket or ceiling-frame"},
)
ZONES = (
    Zone(BRACKET, "bracket_table", "support_table_bending"),
    Zone(BRACKET, "bracket_strut", "support_leg_bending"),
)
