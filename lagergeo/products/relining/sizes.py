"""The sizes of a relining. The shaft's axis is Y, and the middle of the bore is the origin."""

from dataclasses import dataclass

from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.fits import Fits
from lagergeo.products.components.pouring.sizes import Pouring
from lagergeo.products.components.shell.sizes import Shell


@dataclass(frozen=True)
class RingSlots:
    """They part the upper lining."""

    width: float
    spacing: float
    """Of two, or 0 for one."""

    @property
    def planes(self) -> tuple[float, ...]:
        return (-self.spacing / 2, self.spacing / 2) if self.spacing else (0,)


@dataclass(frozen=True)
class Groove:
    """Along the crown of the upper lining. It spreads what comes down the oil hole."""

    length: float
    width: float
    depth: float


@dataclass(frozen=True)
class Sizes:
    shell: Shell
    """Its back is the old one, taken as a plain tube."""
    shims: float
    slots: RingSlots | None
    groove: Groove | None
    bearing_length: float
    duty: Duty
    fits: Fits
    pouring: Pouring
    unmeasured: tuple[str, ...]
    """The names of the old shells' dimensions that were only assumed."""
    cautions: tuple[Phrase, ...]
    """What was assumed and not measured, and what is amiss with the thickness. The sheets repeat them."""
