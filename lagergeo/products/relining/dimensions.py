"""The dimensions of a relining. All but the oil pockets are measured on the old shells."""

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.shell import sizes as shell

ALL = Dimensions()
ALL.include([BORE, shell.SHELL_LENGTH])
RAW_BORE = ALL.length(
    "raw_bore",
    "Rohbohrung",
    "bore of the old shells behind the lining, without their grooves",
    reluctance=2,
    cost=shell.LINING_THICKNESS.cost,
)
ALL.include([shell.LINING_THICKNESS, shell.SHELL_OUTER_DIAMETER, shell.SHELL_THICKNESS, shell.DOVETAIL_DEPTH])
SHIM_THICKNESS = ALL.length(
    "shim_thickness",
    "Beilagendicke",
    "the pack of shims on each side of the joint",
    step=0.1,
    grows=False,
)
ALL.add(shell.OIL_POCKET_DEPTH)
_WITH_A_RING = "needs --lubrication ring"
RING_COUNT = ALL.count("ring_count", "Ringanzahl", "oil rings", needs=_WITH_A_RING)
RING_SLOT_WIDTH = ALL.length(
    "ring_slot_width",
    "Ringschlitzbreite",
    "width of the slot and the cut-outs for the ring",
    needs=_WITH_A_RING,
    cost="A narrower ring brings up less oil.",
)
RING_SPACING = ALL.length(
    "ring_spacing",
    "Ringabstand",
    "distance along the shaft between the rings; two rings only",
    step=2,
    needs=f"{_WITH_A_RING} and ring_count=2",
)
