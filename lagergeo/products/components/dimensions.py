"""The main dimensions. They have these names in every product."""

from lagergeo.engine.reading.settings import Dimension, Extent

BORE = Dimension(
    name="bore",
    german="Bohrung",
    meaning="nominal diameter of shaft and bore",
    grows=False,
    also=("bore diameter", "Bohrungsdurchmesser"),
)
CENTRE_HEIGHT = Dimension(
    name="centre_height",
    german="Achshöhe",
    also=(
        "Mittenhöhe",
        "base to centre",
        "base to centreline",
        "centreline height",
        "shaft height",
        "height of centre",
        "Spitzenhöhe",
        "Wellenhöhe",
        "Achsenhöhe",
    ),
    meaning="height of the shaft axis over the sole",
    step=5,
    takes_room=False,
)
HOUSING_LENGTH = Dimension(
    name="housing_length",
    german="Gehäuselänge",
    meaning="overall length along the shaft",
    also=("length along shaft", "Baulänge"),
)
LID_WIDTH = Dimension(
    name="lid_width",
    german="Deckelbreite",
    meaning="width of the seat between the collars, in lid and base",
    step=5,
    takes_room=False,
    also=("cap width", "seat width", "Sitzbreite"),
)
WALL_THICKNESS = Dimension(
    name="wall_thickness",
    german="Wanddicke",
    meaning="wall of the housing",
    reluctance=2.5,
    cost="Thinner walls are harder to cast sound.",
    also=("wall",),
)
OVERALL_HEIGHT = Extent(
    name="overall_height",
    german="Gesamthöhe",
    meaning="from the sole to the highest point",
    also=("total height", "Bauhöhe"),
)
