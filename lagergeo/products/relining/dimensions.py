"""The dimensions of a relining. All but the oil pockets are measured on the old shells."""

from dataclasses import replace

from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components import ring
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.shell import sizes as shell

ALL = Dimensions()
ALL.part("Old shells and new lining")
ALL.include([BORE, shell.SHELL_LENGTH])
RAW_BORE = ALL.add(shell.RAW_BORE)
ALL.include([shell.LINING_THICKNESS, shell.SHELL_OUTER_DIAMETER, shell.SHELL_THICKNESS, shell.DOVETAIL_DEPTH])
SHIM_THICKNESS = ALL.add(replace(shell.SHIM_THICKNESS, step=0.1, grows=False))
ALL.part("Lubrication")
ALL.add(shell.OIL_POCKET_DEPTH)
_WITH_A_RING = "needs --lubrication ring"
RING_COUNT = ALL.add(replace(ring.RING_COUNT, needs=_WITH_A_RING))
RING_SLOT_WIDTH = ALL.add(replace(ring.RING_SLOT_WIDTH, needs=_WITH_A_RING))
RING_SPACING = ALL.add(replace(ring.RING_SPACING, needs=f"{_WITH_A_RING} and ring_count=2"))
