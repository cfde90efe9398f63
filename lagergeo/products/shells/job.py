"""The options of spare shells. Where one is left open, the measurements that were given decide it."""

from dataclasses import dataclass

from lagergeo.engine.reading.job import shaft_option
from lagergeo.engine.reading.options import choice
from lagergeo.engine.reading.settings import Dimension, Lever
from lagergeo.errors import InputError
from lagergeo.products.components.dimensions import LID_WIDTH
from lagergeo.products.components.duty import RatedJob
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.fits import FittedJob
from lagergeo.products.components.foundry import CastJob
from lagergeo.products.components.loading import directions_of
from lagergeo.products.components.lubrication import LubricatedJob, lubrication_option
from lagergeo.products.components.shell.sizes import SHELL_LENGTH, ShellJob, shell_option
from lagergeo.products.shells import dimensions as declared

_COLLARS = {"both": 2, "one": 1, "none": 0}
_HALVES = {"both": ("upper", "lower"), "lower": ("lower",), "upper": ("upper",)}
_WORDS = {
    "round": "circular, cylindrical, rund, zylindrisch",
    "square": "rectangular, eckig, viereckig, Vierkant",
    "octagonal": "octagon, achteckig, Achtkant",
    "both": "two, 2, beide, beidseitig, zwei",
    "one": "1, einer, eins, einseitig",
    "none": "no, 0, keine, keiner, ohne, nein",
    "lower": "bottom, unten, untere, Unterschale",
    "upper": "top, oben, obere, Oberschale",
    "pin": "dowel, peg, Stift",
    "lug": "snug, Nocken, Nase",
    "hole": "Loch, Bohrung",
    "open": "offen",
    "bridged": "bridge, Brücke, überbrückt",
}
_CLEAR_OF_THE_CROWN = 110
"""In degrees from straight down. A load within this leaves the crown free for a groove."""


@dataclass(frozen=True, kw_only=True)
class ShellsJob(CastJob, FilmJob, FittedJob, ShellJob, RatedJob, LubricatedJob):
    shaft: float | None = shaft_option(16, 300)
    shell: str = shell_option("bronze")
    lubrication: str | None = lubrication_option("drip", "grease", "ring")
    bolt_class: str | None = None
    """No option here, as the bolts are the old ones."""
    seat: str = choice(
        "Sitzform", "Form of the old seat", ("round", "square", "octagonal"), _WORDS, shapes=True
    )
    halves: str = choice(
        "Schalenhälften", "Which shells to make", _HALVES, _WORDS, also=("Hälften",), shapes=True
    )
    collars: str = choice("Bunde", "At which ends the shells have collars", _COLLARS, _WORDS, shapes=True)
    collar_form: str | None = choice(
        "Bundform",
        "Outline of the collars",
        ("round", "square"),
        _WORDS,
        default=None,
        usual="square for a square seat, and else round",
        shapes=True,
    )
    lock: str | None = choice(
        "Verdrehsicherung",
        "What stops the shells turning; a hole takes a pin that stands in the housing",
        ("pin", "lug", "hole", "none"),
        _WORDS,
        default=None,
        usual="what was measured, or else a pin in an upper shell for a round seat",
        shapes=True,
    )
    lock_in: str | None = choice(
        "Gesicherte Hälfte",
        "The shell that has the pin, the lug or the hole",
        ("upper", "lower"),
        _WORDS,
        default=None,
        usual="the upper one, if that is made",
        shapes=True,
    )
    ring_slot: str | None = choice(
        "Ringschlitzform",
        "Whether the ring's slot goes through the crown, or passes under a bridge",
        ("open", "bridged"),
        _WORDS,
        default=None,
        usual="open, unless a bridge or cut-outs were measured",
        shapes=True,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.lock_in and self.lock_in not in self.made:
            raise InputError(
                f"lock_in {self.lock_in} names a shell that --halves {self.halves} does not make: "
                "leave it out, or make both halves"
            )

    @property
    def made(self) -> tuple[str, ...]:
        return _HALVES[self.halves]

    @property
    def collar_count(self) -> int:
        return _COLLARS[self.collars]

    @property
    def has_square_collars(self) -> bool:
        return (self.collar_form or self.seat) == "square"

    @property
    def lubricant(self) -> str:
        rings = self.set.get(
            declared.RING_COUNT.name,
            self._measured(declared.RING_SLOT_WIDTH, declared.RING_SPACING, declared.RING_DIAMETER),
        )
        return self.lubrication or ("ring" if rings or self.ring_slot else "drip")

    @property
    def is_bridged(self) -> bool:
        if self.ring_slot:
            return self.ring_slot == "bridged"
        return self._measured(declared.BRIDGE_THICKNESS, declared.CUT_OUT_SPACING)

    @property
    def lock_form(self) -> str:
        if self.lock:
            return self.lock
        if self._measured(declared.LUG_WIDTH, declared.LUG_LENGTH, declared.LUG_HEIGHT):
            return "lug"
        pin = declared.PIN_DIAMETER, declared.PIN_HEIGHT, declared.PIN_DEPTH, declared.LOCK_POSITION
        would_turn = self.seat == "round" and "upper" in self.made
        return "pin" if would_turn or self.lock_in or self._measured(*pin) else "none"

    @property
    def locked_half(self) -> str:
        return self.lock_in or self.made[0]

    @property
    def is_fed(self) -> bool:
        """Whether a shell is made that takes oil or grease from the cap."""
        return "upper" in self.made and not self.has_film

    @property
    def loads_the_crown(self) -> bool:
        directions = directions_of(self.load_direction or 0, self.alternates)
        return max(map(abs, directions)) > _CLEAR_OF_THE_CROWN

    def _measured(self, *dimensions: Dimension) -> bool:
        return any(each.name in self.set for each in dimensions)


def _without_collars(job: ShellsJob, _: float) -> list[str]:
    length, seat = (job.set.get(each.name) for each in (SHELL_LENGTH, LID_WIDTH))
    return ["none"] if length and seat and length - seat < job.collar_count else []


def _other_metal(job: ShellsJob, _: float) -> list[str]:
    """Bronze gets a lining only if one was measured."""
    if job.shell != "bronze":
        return ["bronze"]
    lining = declared.LINING_THICKNESS, declared.RAW_BORE, declared.DOVETAIL_DEPTH
    return ["bronze-lined"] if any(job.set.get(each.name) for each in lining) else []


COLLARS = Lever(
    name="collars",
    unit="",
    reluctance=8,
    cost="The shells are no longer than their seat.",
    alternatives=_without_collars,
)
LINING = Lever(
    name="shell",
    unit="",
    reluctance=8,
    cost="Lined shells must be poured with white metal.",
    alternatives=_other_metal,
)
