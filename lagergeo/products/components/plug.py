"""Screw plugs and sight glasses, and the bosses on which they seal."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import SLACK, round_to, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.standards.small_parts import SCREW_LENGTHS
from lagergeo.engine.standards.threads import Thread, threads

PLUG_DIAMETER = ThreadSize(
    name="plug_diameter",
    german="Verschlussschraubendurchmesser",
    meaning="thread of the filling and drain plugs: metric, or NPT with --thread unc",
    own_system=lambda thread: "npt" if thread == "unc" else "metric",
    cost="The oil takes longer to fill and to drain.",
)


@dataclass(frozen=True)
class Plug:
    thread: Thread
    length: float
    boss_radius: float

    @property
    def collar_radius(self) -> float:
        """That of its sealing ring."""
        return self.thread.across_corners / 2 + 0.5

    @property
    def collar_height(self) -> float:
        """Of its sealing ring, or of the turns of a taper thread that stay outside."""
        return 1.5


def boss_radius(thread: Thread) -> float:
    """The boss is twice as wide as the thread, and 1 mm more, so that the collar lies on it whole."""
    return round_to(thread.diameter + 0.5, 0.5)


def plug_for(thread: Thread, room: float) -> Plug:
    """As long as it is thick, in a length that is sold, if the boss has so much room."""
    longest = min(room, thread.diameter)
    return Plug(
        thread, max((each for each in SCREW_LENGTHS if each <= longest), default=longest), boss_radius(thread)
    )


def sight_glass_for(plug: Plug) -> Plug:
    """The largest pipe thread that takes little more room than a plug."""
    sizes = threads("npt" if plug.thread.system == "npt" else "bsp")
    thread = [each for each in sizes if each.diameter <= 1.35 * plug.thread.diameter][-1]
    return Plug(thread, plug.length, max(plug.boss_radius, round_up(thread.core / 2 + 5, 0.5)))


def choose_plug(sheet: Worksheet, thread: str, D: float) -> Thread:
    sizes = {
        size.diameter: size
        for size in threads(PLUG_DIAMETER.system(thread))
        if size.diameter <= 0.15 * D + 10
    }
    least = proportion("0.06·D + 6", {"D": D}, "a larger sump needs a wider drain")
    usual = next(diameter for diameter in sizes if diameter >= least.value - SLACK)
    formula = proportion.found(usual, f"the first size from {least.text}", least.inputs, least.reason)
    sheet.threads["plug"] = sizes[sheet.select(PLUG_DIAMETER, formula, list(sizes), OUT_OF_PROPORTION)]
    return sheet.threads["plug"]
