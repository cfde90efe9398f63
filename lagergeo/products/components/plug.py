"""A screw plug with a collar, and the boss on which it seals."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.rounding import SLACK, round_to
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.engine.standards.threads import Thread, threads

PLUG_DIAMETER = ThreadSize(
    name="plug_diameter",
    german="Verschlussschraubendurchmesser",
    meaning="thread of the filling and drain plugs, always metric",
    system="metric",
    cost="The oil takes longer to fill and to drain.",
)


@dataclass(frozen=True)
class Plug:
    thread: Thread
    length: float

    @property
    def collar_radius(self) -> float:
        return self.boss_radius - 0.5

    @property
    def collar_height(self) -> float:
        """Stiff enough to press a washer tight."""
        return round_to(0.25 * self.thread.diameter, 0.5)

    @property
    def boss_radius(self) -> float:
        return boss_radius(self.thread)


def boss_radius(thread: Thread) -> float:
    """The boss is twice as wide as the thread, and 1 mm more, so that the collar lies on it whole."""
    return thread.diameter + 0.5


def choose_plug(sheet: Worksheet, D: float) -> Thread:
    sizes = {size.diameter: size for size in threads(PLUG_DIAMETER.system) if size.diameter <= 0.15 * D + 10}
    least = proportion("0.06·D + 6", {"D": D}, "a larger sump needs a wider drain")
    usual = next(diameter for diameter in sizes if diameter >= least.value - SLACK)
    formula = proportion.found(usual, f"the first metric size from {least.text}", least.inputs, least.reason)
    sheet.threads["plug"] = sizes[sheet.select(PLUG_DIAMETER, formula, list(sizes), OUT_OF_PROPORTION)]
    return sheet.threads["plug"]
