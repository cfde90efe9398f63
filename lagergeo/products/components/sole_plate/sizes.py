"""The options, dimensions and sizes of a sole plate. Heights are measured from its pads."""

from dataclasses import dataclass

from lagergeo.engine.quantities.units import AT
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import choice, switch
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.products.components.foot.sizes import bolt_places

_GROUND_WORDS = {
    "grout": "concrete, cement, mortar, Beton, Zement, Mörtel, Verguss",
    "masonry": "brick, brickwork, stone, Mauerwerk, Mauer, Ziegel, Stein",
    "wood": "timber, Holz, Balken, Holzbalken",
}
GROUNDS = {"grout": 10.0, "masonry": 5.0, "wood": 5.0}
"""The pressure that each bears by the books, in kgf/cm²."""
WEDGE_SLOPE = 1 / 20
"""Flat enough not to work loose."""


@dataclass(frozen=True, kw_only=True)
class SolePlateJob(Job):
    sole_plate: bool = switch("Sohlplatte", "Add a sole plate under the foot", shapes=True)
    ground: str | None = choice(
        "Untergrund",
        "What the sole plate or other support bears on",
        GROUNDS,
        _GROUND_WORDS,
        default=None,
        usual="grout; masonry in a wall, wood under a ceiling",
        also=("Fundament", "foundation"),
    )

    @property
    def usual_ground(self) -> str:
        return "grout"

    @property
    def ground_limit(self) -> float:
        return GROUNDS[self.ground or self.usual_ground] * AT


_PLATE = {"needs": "needs --sole-plate", "takes_room": False}
_NOSE = {"needs": "needs --sole-plate or --support, and a bore above 90 mm", "takes_room": False}
DIMENSIONS = Dimensions()
PLATE_LENGTH = DIMENSIONS.length(
    "sole_plate_length", "Sohlplattenlänge", "length of the sole plate, across the shaft", step=5, **_PLATE
)
PLATE_WIDTH = DIMENSIONS.length(
    "sole_plate_width", "Sohlplattenbreite", "width of the sole plate, along the shaft", step=5, **_PLATE
)
PLATE_THICKNESS = DIMENSIONS.length(
    "sole_plate_thickness", "Sohlplattendicke", "the sole plate without its pads", **_PLATE
)
ANCHOR_SPACING = DIMENSIONS.length(
    "anchor_spacing",
    "Ankerabstand",
    "distance between the plate's anchor bolts, across the shaft",
    step=5,
    **_PLATE,
)
NOSE_HEIGHT = DIMENSIONS.length(
    "plate_nose_height",
    "Nasenhöhe",
    "height of the plate's noses over its pads; above a bore of 90 only",
    **_NOSE,
)
NOSE_THICKNESS = DIMENSIONS.length("plate_nose_thickness", "Nasendicke", "least thickness of a nose", **_NOSE)


@dataclass(frozen=True)
class Seats:
    """The slots and pockets that hold the foot's T-head bolts, and the seats of the anchor bolts."""

    head_length: float
    slot_length: float
    slot_width: float
    pocket_length: float
    pocket_width: float
    pocket_depth: float
    pocket_corner: float
    anchor_boss: float
    anchor_hole: float


@dataclass(frozen=True)
class Noses:
    """With the wedges between them and the foot."""

    x: float
    """Of a nose's face, on the centre line."""
    height: float
    thickness: float
    foot_end: float
    wedge_length: float
    wedge_thickness: float

    @property
    def shift(self) -> float:
        """How far the foot may stand off the middle. The thinner wedge then keeps half its thickness."""
        return self.wedge_thickness // 2


@dataclass(frozen=True)
class Bay:
    """Hollows in the underside between two cross ribs, at both ends of the plate."""

    start: float
    end: float
    """From the middle."""
    width: float
    """Of each hollow."""
    pitch: float
    """Between two that lie side by side; 0 for one."""

    @property
    def rows(self) -> tuple[float, ...]:
        return (-self.pitch / 2, self.pitch / 2) if self.pitch else (0.0,)

    @property
    def area(self) -> float:
        return 2 * len(self.rows) * self.width * (self.end - self.start)


@dataclass(frozen=True)
class SolePlate:
    length: float
    width: float
    thickness: float
    corner: float
    pad_height: float
    pad_width: float
    pad_start: float
    pad_end: float
    """The pads under the foot's ends lie between these distances from the middle."""
    strip: float
    """The pad under the shaft."""
    bolt_spacing: float
    bolt_pitch: float
    anchor_spacing: float
    anchor_top: float
    seats: Seats
    noses: Noses | None
    deck: float
    """The metal over the hollows between the ribs."""
    bays: tuple[Bay, ...] = ()

    @property
    def bottom(self) -> float:
        return -self.pad_height - self.thickness

    @property
    def head_seat(self) -> float:
        return self.bottom + self.seats.pocket_depth

    @property
    def bolt_y(self) -> float:
        return self.bolt_pitch / 2

    @property
    def bolt_places(self) -> list[tuple[float, float]]:
        return bolt_places(self.bolt_spacing, self.bolt_pitch)

    @property
    def anchor_places(self) -> list[tuple[float, float]]:
        return [(x * self.anchor_spacing / self.bolt_spacing, y) for x, y in self.bolt_places]
