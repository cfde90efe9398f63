"""The sizes of spare shells.

The shaft's axis is at the height 0. A place along the shaft counts from the middle of the shell's length
towards its far end, as section B-B shows it from left to right.
"""

from dataclasses import dataclass

from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.fits import Fits
from lagergeo.products.components.pouring.sizes import Pouring
from lagergeo.products.components.shell.sizes import Shell

Span = tuple[float, float]


@dataclass(frozen=True)
class Profile:
    """The outline of one half across the shaft: a half circle, or flats with chamfered corners."""

    width: float
    height: float
    """From the joint."""
    chamfer: float | None = None
    """None for a half circle."""

    @property
    def is_round(self) -> bool:
        return self.chamfer is None

    @property
    def corners(self) -> list[complex]:
        """Those at +X, as x + i·z, from the joint upwards."""
        corner = complex(self.width / 2, self.height)
        if not self.chamfer:
            return [] if self.is_round else [corner]
        return [corner - 1j * self.chamfer, corner - self.chamfer]

    @property
    def reach(self) -> float:
        """The greatest distance from the axis."""
        return max(map(abs, self.corners), default=self.height)

    @property
    def diagonal(self) -> float:
        """Across the chamfers of a pair."""
        return self.width if self.chamfer is None else (self.width / 2 + self.height - self.chamfer) * 2**0.5

    @property
    def nearest(self) -> float:
        """The least distance from the axis."""
        return min(self.width / 2, self.height, self.diagonal / 2)

    def x_at(self, z: float) -> float:
        if self.chamfer is None:
            return other_side(self.height, z)
        return self.width / 2 - max(0, z - self.height + self.chamfer)

    def z_at(self, x: float) -> float:
        if self.chamfer is None:
            return other_side(self.height, x)
        return self.height - max(0, x - self.width / 2 + self.chamfer)


def half_circle(diameter: float) -> Profile:
    return Profile(diameter, diameter / 2)


@dataclass(frozen=True)
class Layout:
    """Along the shaft."""

    length: float
    seat: Span
    collar_count: int
    collar_width: float

    @property
    def ends(self) -> Span:
        return -self.length / 2, self.length / 2

    @property
    def seat_width(self) -> float:
        return self.seat[1] - self.seat[0]

    @property
    def middle(self) -> float:
        """Of the seat."""
        return sum(self.seat) / 2

    @property
    def overhang(self) -> float:
        """The greater one."""
        return (self.length - self.seat_width) / 2 + abs(self.middle)

    @property
    def collars(self) -> list[Span]:
        near, far = self.seat
        return [(near - self.collar_width, near), (far, far + self.collar_width)][: self.collar_count]

    @property
    def back(self) -> Span:
        """Where the shell has the seat's outline. Without a collar that runs on to the end."""
        return (
            self.seat[0] if self.collar_count else self.ends[0],
            self.seat[1] if self.collar_count == 2 else self.ends[1],
        )

    @property
    def necks(self) -> list[Span]:
        """The round ends that stand out beyond the collars."""
        beyond = [(self.ends[0], collar[0]) for collar in self.collars[:1]]
        beyond += [(collar[1], self.ends[1]) for collar in self.collars[1:]]
        return [span for span in beyond if span[1] - span[0] > 1e-4]


@dataclass(frozen=True)
class Outside:
    layout: Layout
    back: Profile
    collar: Profile | None

    @property
    def neck(self) -> Profile:
        return half_circle(2 * self.back.nearest)

    @property
    def widest(self) -> float:
        return (self.collar or self.back).width


@dataclass(frozen=True)
class Lock:
    """At the crown of one half."""

    form: str
    """A pin, a lug, or a hole for the housing's pin."""
    half: str
    place: float
    width: float
    length: float
    """Along the shaft. A pin or a hole is as long as wide."""
    height: float
    """Over the back."""
    depth: float
    """Of its hole."""

    @property
    def span(self) -> Span:
        return self.place - self.length / 2, self.place + self.length / 2


@dataclass(frozen=True)
class Slots:
    width: float
    places: tuple[float, ...]

    @property
    def spans(self) -> list[Span]:
        return [(place - self.width / 2, place + self.width / 2) for place in self.places]


@dataclass(frozen=True)
class OpenSlots(Slots):
    """They go through the crown of the upper shell. The ring passes round the outside of the lower."""

    floor: float


@dataclass(frozen=True)
class BridgedSlots(Slots):
    """The upper shell bridges the ring, which passes through cut-outs in the sides of the lower."""

    roof: float
    bridge_width: float
    cut_out_spacing: float


@dataclass(frozen=True)
class Feed:
    """The way of oil or grease from the cap's hole to the shaft."""

    place: float
    width: float
    depth: float


@dataclass(frozen=True)
class CrownFeed(Feed):
    """A hole through the crown, and a groove along the running face."""

    hole: float
    length: float


@dataclass(frozen=True)
class BackFeed(Feed):
    """A groove round the back and across the joint to the oil pockets. It leaves a loaded crown whole."""


@dataclass(frozen=True)
class Blank:
    """The casting from which either half is made."""

    outside: Outside
    bore: float
    """Of the finished back."""
    lug: Lock | None


@dataclass(frozen=True)
class Sizes:
    halves: tuple[str, ...]
    """Those that are made."""
    seat_form: str
    shell: Shell
    outside: Outside
    lock: Lock | None
    slots: Slots | None
    feed: Feed | None
    bearing_length: float
    duty: Duty
    fits: Fits
    end_play: Limits
    """Between the collars, over the seat's width."""
    pouring: Pouring | None
    """The tools and the metal for a lining."""
    unmeasured: tuple[str, ...]
    """The dimensions that must fit the old housing, and are only proportions."""

    @property
    def layout(self) -> Layout:
        return self.outside.layout

    @property
    def wall(self) -> float:
        """Where the back is nearest to the bore."""
        return self.outside.back.nearest - self.shell.bore / 2

    @property
    def back_limits(self) -> Limits:
        """Of a flat back from the joint. Each half has half of what the pair is left full."""
        return Limits("", self.fits.shell.lower / 2, self.fits.shell.upper / 2)

    @property
    def blank(self) -> Blank:
        lug = self.lock if self.lock and self.lock.form == "lug" else None
        return Blank(self.outside, self.shell.raw_bore, lug)

    @property
    def hollow_pin(self) -> float:
        """The bore of a pin through which the oil comes, or 0."""
        pin, feed = self.lock_of("upper"), self.feed
        if pin and pin.form == "pin" and isinstance(feed, CrownFeed) and abs(pin.place - feed.place) < 1e-4:
            return feed.hole
        return 0

    def lock_of(self, half: str) -> Lock | None:
        return self.lock if self.lock and self.lock.half == half else None

    def slots_of(self, half: str) -> Slots | None:
        return self.slots if half == "upper" or isinstance(self.slots, BridgedSlots) else None

    def feed_of(self, half: str) -> Feed | None:
        return self.feed if half == "upper" else None


def free_stretches(whole: Span, taken: list[Span]) -> list[Span]:
    """What is left of a span, from left to right.

    >>> free_stretches((0, 10), [(7, 12), (2, 4), (3, 5)])
    [(0, 2), (5, 7)]
    """
    stretches, start = [], whole[0]
    for low, high in sorted([*taken, (whole[1], whole[1])]):
        if min(low, whole[1]) > start:
            stretches.append((start, min(low, whole[1])))
        start = max(start, high)
    return stretches


def widest_stretch(whole: Span, taken: list[Span]) -> Span:
    """Of equal ones, the first."""
    return max(free_stretches(whole, taken), key=lambda each: round(each[1] - each[0], 4), default=whole)
