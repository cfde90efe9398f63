"""Every dimension of spare shells that can be set, in the order of the tables."""

from dataclasses import replace

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components import lid, ring
from lagergeo.products.components.dimensions import BORE, LID_WIDTH
from lagergeo.products.components.shell import sizes as shell

_COLLARS = "needs --collars both or one"
_RING = "needs --lubrication ring"
_BRIDGED = "needs a ring, and --ring-slot bridged"
_LUG = "needs --lock lug"
_FEED = "needs an upper shell that has no ring"
_HOLE = f"{_FEED}, and carries no load"

ALL = Dimensions()
ALL.part("Shells and seat")
ALL.include([BORE, shell.SHELL_LENGTH, LID_WIDTH])
SEAT_OFFSET = ALL.length(
    "seat_offset",
    "Sitzabstand",
    "from the shell's near end to the seat; a single collar is at the near end",
    step=0.5,
    grows=False,
)
ALL.include([shell.SHELL_OUTER_DIAMETER, shell.SHELL_THICKNESS])
BACK_HEIGHT = ALL.length(
    "back_height",
    "Rückenhöhe",
    "from the axis to the flat back of a shell; square and octagonal seats only",
    needs="needs --seat square or octagonal",
)
SEAT_DIAGONAL = ALL.length(
    "seat_diagonal",
    "Sitzmaß über die Schrägen",
    "across the slanting flats of an octagonal seat",
    needs="needs --seat octagonal",
)
CORNER_CHAMFER = ALL.length(
    "corner_chamfer",
    "Eckenfase",
    "chamfer that keeps a square shell out of its seat's corners",
    step=0.5,
    needs="needs --seat square",
)
ALL.part("Collars")
COLLAR_DIAMETER = ALL.add(replace(shell.COLLAR_DIAMETER, needs=_COLLARS))
COLLAR_WIDTH = ALL.add(replace(shell.COLLAR_WIDTH, needs=_COLLARS, grows=False))

ALL.part("Running face")
LINING_THICKNESS = ALL.add(replace(shell.LINING_THICKNESS, step=0.5, grows=False))
RAW_BORE = ALL.add(shell.RAW_BORE)
DOVETAIL_DEPTH = ALL.add(replace(shell.DOVETAIL_DEPTH, grows=False))
OIL_POCKET_DEPTH = ALL.add(replace(shell.OIL_POCKET_DEPTH, grows=False))

ALL.part("Lock against turning")
LOCK_POSITION = ALL.length(
    "lock_position",
    "Lage der Verdrehsicherung",
    "from the seat's near face to the middle of the pin, the lug or the hole",
    step=0.5,
    needs="needs --lock pin, lug or hole",
    grows=False,
)
PIN_DIAMETER = ALL.add(replace(lid.PIN_DIAMETER, needs="needs --lock pin or hole"))
PIN_HEIGHT = ALL.length(
    "pin_height", "Stiftüberstand", "how far the pin stands out of the shell", needs="needs --lock pin"
)
PIN_DEPTH = ALL.length(
    "pin_depth",
    "Stiftlochtiefe",
    "depth of the pin's hole in the shell",
    step=0.5,
    needs=PIN_DIAMETER.needs,
    grows=False,
)
LUG_WIDTH = ALL.length("lug_width", "Nockenbreite", "the lug, across the shaft", needs=_LUG)
LUG_LENGTH = ALL.length("lug_length", "Nockenlänge", "the lug, along the shaft", needs=_LUG)
LUG_HEIGHT = ALL.length("lug_height", "Nockenhöhe", "how far the lug stands out of the shell", needs=_LUG)

ALL.part("Lubrication")
RING_COUNT = ALL.add(ring.RING_COUNT)
RING_SLOT_WIDTH = ALL.add(replace(ring.RING_SLOT_WIDTH, needs=_RING))
RING_SPACING = ALL.add(replace(ring.RING_SPACING, step=1))
RING_DIAMETER = ALL.add(replace(ring.RING_DIAMETER, needs=_RING, grows=False))
RING_THICKNESS = ALL.add(replace(ring.RING_THICKNESS, needs=_BRIDGED))
SLOT_FLOOR_HEIGHT = ALL.length(
    "slot_floor_height",
    "Schlitzgrundhöhe",
    "from the joint to the floor of an open ring slot",
    step=0.5,
    needs="needs a ring, and --ring-slot open",
    cost="Less metal holds the upper shell together.",
)
BRIDGE_THICKNESS = ALL.add(replace(ring.BRIDGE_THICKNESS, needs=_BRIDGED))
CUT_OUT_SPACING = ALL.length(
    "cut_out_spacing",
    "Ausschnittabstand",
    "width that is left of the lower shell between the cut-outs for the ring",
    needs=_BRIDGED,
)

OIL_HOLE_POSITION = ALL.length(
    "oil_hole_position",
    "Lage des Schmierlochs",
    "from the seat's near face to the middle of the cap's oil hole",
    step=0.5,
    needs=_FEED,
    grows=False,
)
OIL_HOLE_DIAMETER = ALL.length(
    "oil_hole_diameter", "Schmierlochdurchmesser", "the hole for oil or grease", needs=_HOLE
)
OIL_GROOVE_LENGTH = ALL.length(
    "oil_groove_length", "Schmiernutlänge", "length of the groove that spreads oil or grease", needs=_HOLE
)
OIL_GROOVE_WIDTH = ALL.length("oil_groove_width", "Schmiernutbreite", "width of the oil groove", needs=_FEED)
OIL_GROOVE_DEPTH = ALL.length(
    "oil_groove_depth", "Schmiernuttiefe", "depth of the oil groove", step=0.5, needs=_FEED, grows=False
)
