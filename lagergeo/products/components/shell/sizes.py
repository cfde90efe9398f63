"""The options, dimensions and sizes of a pair of shells."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.reading.options import choice
from lagergeo.engine.reading.settings import Dimension, Dimensions, Lever, other_choices
from lagergeo.engine.standards.materials import Material
from lagergeo.products.components.grades import GradedJob

SHELL_MATERIALS = {
    "iron-lined": "shell-iron",
    "bronze": "bronze",
    "bronze-lined": "bronze",
    "steel-lined": "cast-steel",
}
FORCES = ("steady", "alternating")
FORCE_WORDS = {
    "steady": "static, constant, ruhend, statisch, gleichbleibend, konstant",
    "alternating": "reversing, reciprocating, wechselnd, Wechsellast",
}
_SHELL_WORDS = {
    "iron-lined": "babbitt, babbitted, white metal, lined iron, Weißmetall, Lagermetall, "
    "Gusseisen mit Weißmetall",
    "bronze": "brass, brasses, gunmetal, phosphor bronze, Rotguss, Messing",
    "bronze-lined": "lined bronze, babbitted bronze, Bronze mit Weißmetall, Rotguss mit Weißmetall",
    "steel-lined": "lined steel, babbitted steel, Stahl mit Weißmetall, Stahlguss mit Weißmetall",
}


def shell_option(usual: str, others: Iterable[str] = SHELL_MATERIALS) -> Any:
    """A product whose shells are usually of another metal declares the field `shell` again."""
    metals = dict.fromkeys([usual, *others])
    return choice(
        "Lagerschale",
        "Metal of the shells",
        metals,
        _SHELL_WORDS,
        also=("Schale", "Schalen", "Lagerschalen", "Schalenwerkstoff", "shell material"),
        shapes=True,
    )


@dataclass(frozen=True, kw_only=True)
class ForcedJob(GradedJob):
    forces: str = choice(
        "Lastart",
        "How the load acts",
        FORCES,
        FORCE_WORDS,
        also=("Kräfte", "Belastungsart", "load type"),
        shapes=True,
    )

    @property
    def alternates(self) -> bool:
        return self.forces == "alternating"


@dataclass(frozen=True, kw_only=True)
class ShellJob(ForcedJob):
    shell: str = shell_option("iron-lined")


SHELL_METAL = Lever(
    name="shell",
    unit="",
    reluctance=8,
    cost="That metal costs more than cast iron, and bare bronze needs a hard, smooth shaft.",
    alternatives=other_choices("shell"),
)

DIMENSIONS = Dimensions()
SHELL_LENGTH = DIMENSIONS.length(
    "shell_length",
    "Schalenlänge",
    "length of the shells",
    reluctance=3.5,
    cost="Shorter shells carry less.",
    takes_room=False,
    eases_film=1,
    also=("bearing length", "length through bore", "Lagerlänge", "Lagerbreite"),
)
SHELL_THICKNESS = DIMENSIONS.length(
    "shell_thickness", "Schalendicke", "wall of a shell as built, lining included", grows=False
)
SHELL_OUTER_DIAMETER = DIMENSIONS.length(
    "shell_outer_diameter",
    "Schalenaußendurchmesser",
    "diameter of the shells in their seat",
    step=5,
    reluctance=0.8,
    cost="The shells have less wall to spare over the rule's.",
    also=("shell outside diameter", "shell OD", "Sitzdurchmesser"),
)
LINING_THICKNESS = DIMENSIONS.length(
    "lining_thickness",
    "Ausgussdicke",
    "white metal, without the dovetails; 0 in a bronze shell",
    reluctance=2,
    cost="The lining is thinner than the rule's, and must be renewed sooner.",
    also=("babbitt thickness", "white metal thickness", "Weißmetalldicke"),
)
DOVETAIL_DEPTH = DIMENSIONS.length(
    "dovetail_depth",
    "Schwalbenschwanztiefe",
    "depth of the grooves that hold the lining; lined shells only",
    step=0.5,
    needs="needs a lined shell",
    cost="The lining relies more on its tinning.",
)
OIL_POCKET_DEPTH = DIMENSIONS.length(
    "oil_pocket_depth", "Öltaschentiefe", "depth of the oil pockets at the joint", step=0.5, takes_room=False
)
COLLAR_DIAMETER = DIMENSIONS.length(
    "collar_diameter", "Bunddurchmesser", "outer diameter of the shells' collars"
)
COLLAR_WIDTH = DIMENSIONS.length("collar_width", "Bundbreite", "width of a collar")

# Not every product that has shells lets these be set.
RAW_BORE = Dimension(
    name="raw_bore",
    german="Rohbohrung",
    meaning="bore behind the lining, without its grooves",
    needs="needs a lined shell",
    reluctance=2,
    cost=LINING_THICKNESS.cost,
)
SHIM_THICKNESS = Dimension(
    name="shim_thickness",
    german="Beilagendicke",
    meaning="the pack of shims on each side of the joint",
    step=0.5,
    takes_room=False,
)


@dataclass(frozen=True)
class Outline:
    """A shell from outside."""

    length: float
    diameter: float
    seat_width: float
    """Between the collars."""
    collar_diameter: float
    collar_width: float
    edge_radius: float


@dataclass(frozen=True)
class Dovetails:
    depth: float
    width: float
    """At the bottom of a groove."""
    undercut: float
    """Of each flank."""
    rows: tuple[tuple[int, ...], ...]
    """Where the ring grooves lie along the shaft: one row for each unbroken land."""

    @property
    def key_width(self) -> float:
        """Of the straight grooves along the bore. Their round ends lie within the ring grooves."""
        return max(1, math.floor(self.width - 2 * self.undercut - 0.2))

    @property
    def key_depth(self) -> float:
        return round_down(0.7 * self.depth, 0.5)


@dataclass(frozen=True)
class OilPockets:
    depth: float
    radius: float
    length: float


@dataclass(frozen=True)
class Shell:
    """What the upper and the lower shell have in common."""

    metal: Material
    white_metal: Material
    bore: float
    thickness: float
    outline: Outline
    lining: float
    """Its thickness, or 0."""
    dovetails: Dovetails | None
    """None without a lining."""
    pockets: OilPockets

    @property
    def raw_bore(self) -> float:
        """Behind the lining."""
        return self.bore + 2 * self.lining

    @property
    def groove_volume(self) -> float:
        """Of all that holds the lining of a pair, in mm³."""
        if not (grooves := self.dovetails):
            return 0
        ring = math.pi * (self.raw_bore + grooves.depth) * grooves.depth * (grooves.width - grooves.undercut)
        straight = 4 * grooves.key_width * grooves.key_depth
        return sum(len(row) * ring + (row[-1] - row[0]) * straight for row in grooves.rows)

    @property
    def pocket_arc(self) -> float:
        """In degrees, between the edges of an oil pocket."""
        bore, cutter = self.bore / 2, self.pockets.radius
        apart = bore + self.pockets.depth - cutter
        return 2 * math.degrees(math.acos(min(1, (bore**2 + apart**2 - cutter**2) / (2 * bore * apart))))


@dataclass(frozen=True)
class ShellBlank:
    """The casting from which both shells are made."""

    outline: Outline
    inner_radius: float
    """Of the innermost metal that is left in the finished back."""
