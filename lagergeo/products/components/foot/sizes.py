"""The options, dimensions and sizes of a foot."""

from dataclasses import dataclass

from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import switch
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components.bolts import BoltGroup


@dataclass(frozen=True, kw_only=True)
class FootJob(Job):
    wedged: bool = switch("Verkeilt", "Your own stops or wedges keep the foot from sliding in its slots")


DIMENSIONS = Dimensions()
FOOT_LENGTH = DIMENSIONS.length(
    "foot_length",
    "Fußlänge",
    "length of the foot, across the shaft",
    step=5,
    also=("sole length", "Sohlenlänge"),
)
FOOT_WIDTH = DIMENSIONS.length(
    "foot_width",
    "Fußbreite",
    "width of the foot, along the shaft",
    step=5,
    takes_room=False,
    also=("sole width", "Sohlenbreite"),
)
FOOT_THICKNESS = DIMENSIONS.length(
    "foot_thickness",
    "Fußdicke",
    "the foot's plate, without the sole's rim below and the pads above",
    also=("foot height", "Fußhöhe"),
)
FOOT_FILLET = DIMENSIONS.length(
    "foot_fillet",
    "Fußausrundung",
    "radius in the corner between pad and base",
    reluctance=2,
    cost="A sharper corner has a higher peak of stress, which --stress shows.",
)
FOOT_PAD_WIDTH = DIMENSIONS.length(
    "foot_pad_width", "Auflagenbreite", "width of the raised pads under the foot nuts", takes_room=False
)
FOOT_PAD_HEIGHT = DIMENSIONS.length("foot_pad_height", "Auflagenhöhe", "height of the pads over the plate")
FOOT_BOLT_COUNT = DIMENSIONS.count(
    "foot_bolt_count", "Fußschraubenanzahl", "foot bolts: 2 or 4", reluctance=3
)
FOOT_BOLT_DIAMETER = DIMENSIONS.thread(
    "foot_bolt_diameter",
    "Fußschraubendurchmesser",
    "thread of the foot bolts",
    shared_among=FOOT_BOLT_COUNT,
    also=("foot bolt", "foot bolt size", "holding-down bolt", "Fußschraube"),
)
FOOT_BOLT_SPACING = DIMENSIONS.length(
    "foot_bolt_spacing",
    "Fußschraubenabstand",
    "distance between the foot bolts, across the shaft",
    step=5,
    takes_room=False,
    also=(
        "bolt centres",
        "bolt spacing",
        "foot bolt centres",
        "hole centres",
        "hole spacing",
        "Lochabstand",
        "Schraubenabstand",
    ),
)
FOOT_BOLT_PITCH = DIMENSIONS.length(
    "foot_bolt_pitch",
    "Fußschraubenteilung",
    "distance between the foot bolts along the shaft; four bolts only",
    step=5,
    needs="needs foot_bolt_count=4",
)
FOOT_SLOT_WIDTH = DIMENSIONS.length(
    "foot_slot_width", "Langlochbreite", "width of a bolt slot", shared_among=FOOT_BOLT_COUNT
)
FOOT_SLOT_LENGTH = DIMENSIONS.length(
    "foot_slot_length",
    "Langlochlänge",
    "overall length of a bolt slot",
    shared_among=FOOT_BOLT_COUNT,
    cost="The bearing can be shifted less when it is aligned.",
)
SOLE_RELIEF = DIMENSIONS.length(
    "sole_relief", "Sohlenaussparung", "depth of the unmachined recesses in the sole"
)
SOLE_RIM = DIMENSIONS.length("sole_rim", "Sohlenrand", "width of the sole's machined rim", takes_room=False)
FOOT_BOLTS = BoltGroup("foot", FOOT_BOLT_COUNT, FOOT_BOLT_DIAMETER)


@dataclass(frozen=True)
class Pedestal:
    """What stands on the foot, up to the shaft's axis. Its length lies across the shaft."""

    length: float
    width: float
    corner: float
    height: float


@dataclass(frozen=True)
class Foot:
    """What bolts and sole plate have to know of any foot."""

    pedestal: Pedestal
    length: float
    width: float
    thickness: float
    edge_radius: float
    fillet: float
    """In the loaded corner, at the pedestal."""
    pad_length: float
    pad_width: float
    pad_height: float
    bolt_spacing: float
    bolt_pitch: float
    """Along the shaft; 0 for two bolts."""
    slot_length: float
    slot_width: float
    relief: float
    rim: float

    @property
    def plate_top(self) -> float:
        return self.relief + self.thickness

    @property
    def pad_top(self) -> float:
        return self.plate_top + self.pad_height

    @property
    def strip(self) -> float:
        """The machined one under the shaft."""
        return 2 * self.rim

    @property
    def bolt_y(self) -> float:
        return self.bolt_pitch / 2

    @property
    def bolt_places(self) -> list[tuple[float, float]]:
        return bolt_places(self.bolt_spacing, self.bolt_pitch)


@dataclass(frozen=True)
class RimmedFoot(Foot):
    """One pad runs its whole length, and its sole is recessed within a rim."""

    corner: float
    side_fillet: float
    """Between plate and pedestal."""
    pad_corner: float
    recess_corner: float


def bolt_places(spacing: float, pitch: float) -> list[tuple[float, float]]:
    rows = (-pitch / 2, pitch / 2) if pitch else (0.0,)
    return [(x, y) for y in rows for x in (-spacing / 2, spacing / 2)]
