"""The dimensions of an oil ring and its slots, in every product that has them."""

from lagergeo.engine.reading.settings import Count, Dimension

RING_COUNT = Count(
    name="ring_count",
    german="Ringanzahl",
    also=("rings", "Ringe"),
    meaning="oil rings; the ring-oiled block has one for each pair of lid bolts",
)
RING_DIAMETER = Dimension(
    name="ring_diameter",
    german="Ringdurchmesser",
    meaning="inner diameter of the oil ring",
    step=5,
    reluctance=0.6,
    cost="A smaller ring needs the oil to stand nearer the shaft.",
)
RING_THICKNESS = Dimension(
    name="ring_thickness",
    german="Ringdicke",
    meaning="radial thickness of the oil ring",
    step=0.5,
    reluctance=1.5,
    cost="A lighter ring slips more, and brings up less oil.",
)
RING_SLOT_WIDTH = Dimension(
    name="ring_slot_width",
    german="Ringschlitzbreite",
    meaning="width of the slot and the cut-outs for the ring",
    reluctance=1.5,
    cost="A narrower ring brings up less oil.",
)
RING_SPACING = Dimension(
    name="ring_spacing",
    german="Ringabstand",
    meaning="distance along the shaft between two rings, and the lid bolts in their planes",
    step=2,
    needs="needs ring_count=2",
)
BRIDGE_THICKNESS = Dimension(
    name="bridge_thickness",
    german="Brückendicke",
    meaning="wall of the upper shell over the ring",
    step=0.5,
    grows=False,
)
