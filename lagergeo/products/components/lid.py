"""The dimensions of a lid and its bolts, in every product that has one."""

from lagergeo.engine.reading.settings import Count, Dimension, ThreadSize
from lagergeo.products.components.bolts import BoltGroup

LID_HEIGHT = Dimension(
    name="lid_height",
    german="Deckelhöhe",
    meaning="height of the rectangular section over the shell that the lid's crown at least equals",
    also=("cap height",),
)
LID_BOLT_COUNT = Count(
    name="lid_bolt_count", german="Deckelschraubenanzahl", meaning="lid bolts: 2 or 4", reluctance=3
)
LID_BOLT_DIAMETER = ThreadSize(
    name="lid_bolt_diameter",
    german="Deckelschraubendurchmesser",
    also=("lid bolt", "lid bolt size", "cap bolt", "cap bolt diameter", "Deckelschraube"),
    meaning="thread of the lid bolts",
    shared_among=LID_BOLT_COUNT,
)
LID_BOLT_SPACING = Dimension(
    name="lid_bolt_spacing",
    german="Deckelschraubenabstand",
    meaning="distance between the lid bolts, across the shaft",
    step=5,
    also=("lid bolt centres", "cap bolt centres", "cap bolt spacing"),
)
LID_BOLT_LENGTH = Dimension(
    name="lid_bolt_length",
    german="Deckelschraubenlänge",
    meaning="shank of a lid bolt, without its head or a stud's screwed-in end",
    step=5,
)
LID_BOSS_DIAMETER = Dimension(
    name="lid_boss_diameter",
    german="Deckelaugendurchmesser",
    meaning="diameter of the bosses under the lid nuts",
    shared_among=LID_BOLT_COUNT,
)
LID_BOSS_HEIGHT = Dimension(
    name="lid_boss_height",
    german="Deckelaugenhöhe",
    meaning="height of the lid nuts' seats over the shaft axis",
    takes_room=False,
)
SPIGOT_WIDTH = Dimension(
    name="spigot_width",
    german="Zentrierbreite",
    meaning="width of the lid's spigot, across the shaft",
    takes_room=False,
)
SPIGOT_DEPTH = Dimension(
    name="spigot_depth",
    german="Zentriertiefe",
    meaning="depth to which the spigot enters the base",
    takes_room=False,
)
PIN_DIAMETER = Dimension(
    name="pin_diameter", german="Stiftdurchmesser", meaning="the pin that stops the shells turning"
)
LID_BOLTS = BoltGroup("lid", LID_BOLT_COUNT, LID_BOLT_DIAMETER)
