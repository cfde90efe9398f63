"""Every dimension of the ring-oiled block that can be set, in the order of the tables."""

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components import lid, ring
from lagergeo.products.components.dimensions import (
    BORE,
    CENTRE_HEIGHT,
    HOUSING_LENGTH,
    LID_WIDTH,
    WALL_THICKNESS,
)
from lagergeo.products.components.foot import sizes as foot
from lagergeo.products.components.plug import PLUG_DIAMETER
from lagergeo.products.components.shell import sizes as shell
from lagergeo.products.components.support import job as support

ALL = Dimensions()
ALL.part("Shells")
ALL.include([BORE, *shell.DIMENSIONS.values()])
BRIDGE_THICKNESS = ALL.add(ring.BRIDGE_THICKNESS)
PIN_DIAMETER = ALL.add(lid.PIN_DIAMETER)

ALL.part("Oil ring")
RING_COUNT = ALL.add(ring.RING_COUNT)
RING_DIAMETER = ALL.add(ring.RING_DIAMETER)
RING_THICKNESS = ALL.add(ring.RING_THICKNESS)
RING_WIDTH = ALL.length(
    "ring_width",
    "Ringbreite",
    "width of the oil ring along the shaft",
    cost="A narrower ring brings up less oil.",
    takes_room=False,
)
RING_SLOT_WIDTH = ALL.add(ring.RING_SLOT_WIDTH)
RING_GAP = ALL.length(
    "ring_gap", "Ringspalt", "least gap that is kept round the tilted ring", step=0.5, takes_room=False
)
RING_SPACING = ALL.add(ring.RING_SPACING)

ALL.part("Housing and oil catchers")
ALL.add(WALL_THICKNESS)
CATCHER_WALL = ALL.length(
    "catcher_wall", "Ölfängerwand", "wall of the oil catchers", reluctance=2, cost=WALL_THICKNESS.cost
)
CATCHER_DIAMETER = ALL.length(
    "catcher_diameter",
    "Ölfängerdurchmesser",
    "outer diameter of the oil catchers",
    cost="The casting must be truer to clear the collars.",
)
ALL.add(HOUSING_LENGTH)
SHAFT_OPENING = ALL.length(
    "shaft_opening", "Wellendurchlass", "diameter of the openings in the oil catchers", step=0.5
)

ALL.part("Lid and its bolts")
ALL.add(LID_WIDTH)
LID_HEIGHT = ALL.add(lid.LID_HEIGHT)
LID_RADIUS = ALL.length(
    "lid_radius", "Deckelradius", "radius of the spherical outside of lid and base", takes_room=False
)
LID_BOLT_COUNT = ALL.add(lid.LID_BOLT_COUNT)
LID_BOLT_DIAMETER = ALL.add(lid.LID_BOLT_DIAMETER)
LID_BOLT_SPACING = ALL.add(lid.LID_BOLT_SPACING)
LID_BOLT_LENGTH = ALL.add(lid.LID_BOLT_LENGTH)
LID_BOSS_DIAMETER = ALL.add(lid.LID_BOSS_DIAMETER)
LID_BOSS_HEIGHT = ALL.add(lid.LID_BOSS_HEIGHT)
WINDOW_WIDTH = ALL.length("window_width", "Schaulochbreite", "window over the ring, along the shaft")
WINDOW_LENGTH = ALL.length(
    "window_length",
    "Schaulochlänge",
    "window over the ring, across the shaft",
    takes_room=False,
    reluctance=1.5,
    cost="The ring is harder to see.",
)
FLANGE_LENGTH = ALL.length("flange_length", "Flanschlänge", "length of the joint flange, across the shaft")
SPIGOT_WIDTH = ALL.add(lid.SPIGOT_WIDTH)
SPIGOT_DEPTH = ALL.add(lid.SPIGOT_DEPTH)

ALL.part("Base and sump")
ALL.add(CENTRE_HEIGHT)
BASE_LENGTH = ALL.length("base_length", "Körperlänge", "the base above its foot, across the shaft")
BASE_WIDTH = ALL.length("base_width", "Körperbreite", "the base above its foot, along the shaft")
SUMP_WIDTH = ALL.length(
    "sump_width",
    "Ölraumbreite",
    "distance between the ribs on both sides of a ring",
    shared_among=LID_BOLT_COUNT,
    cost="The sump holds less oil.",
)
SUMP_FLOOR_HEIGHT = ALL.length(
    "sump_floor_height",
    "Ölraumbodenhöhe",
    "height of the sump's floor over the sole",
    reluctance=1.5,
    cost=WALL_THICKNESS.cost,
)
OIL_LEVEL_DEPTH = ALL.length(
    "oil_level_depth",
    "Ölstand unter der Achse",
    "distance of the oil level below the shaft axis",
    cost="The ring runs deeper in the oil, and turns more slowly.",
)
ALL.add(PLUG_DIAMETER)
ALL.part("Foot and its bolts")
ALL.include(foot.DIMENSIONS.values())
ALL.include_parts(support.DIMENSIONS)
