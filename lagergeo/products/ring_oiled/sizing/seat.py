"""The layout along the shaft: ring slots, ribs, collars and the seat between them."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Formula, proportion
from lagergeo.engine.calculating.rounding import round_to
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.small_parts import shortest_pins
from lagergeo.products.components.bolts import spanner_pitch
from lagergeo.products.components.dimensions import LID_WIDTH
from lagergeo.products.components.shell.sizing import size_collar_width
from lagergeo.products.ring_oiled import dimensions as declared
from lagergeo.products.ring_oiled.sizes import Wipers
from lagergeo.products.ring_oiled.sizing.basis import Basis

_NARROWEST_RING = 4


@dataclass(frozen=True)
class RingSection:
    gap: float
    thickness: float
    width: float
    slot_width: float
    window_width: float

    @property
    def roof_gap(self) -> float:
        """Under the bridge there is a little more than the gap, and room for the noses."""
        return self.gap + 1.5


@dataclass(frozen=True)
class Seat:
    ring: RingSection
    width: float
    collar_width: float
    ring_y: float
    pin_diameter: float
    pin_allowed: float
    """The pin for which the lid is sized. The usual one is the next smaller that is sold."""
    pin_y: float
    wipers: Wipers
    least_sump_width: float
    t_head_length: float
    niche_width: float


def usual_ring_gap(D: float) -> Formula:
    return proportion("round(0.01·D + 0.5, to 0.5)", {"D": D}, "a larger ring runs less true")


def size_seat(sheet: Worksheet, basis: Basis) -> Seat:
    D, bolt, wall, thin = (
        basis.shafts.largest,
        basis.lid_bolts.thread,
        basis.walls.thickness,
        basis.walls.thin,
    )
    ring, collar = _size_ring_section(sheet, D), size_collar_width(sheet, D)
    thickest = proportion(
        "round(0.08·D + 4)", {"D": D}, "about half a lid bolt, as it holds only the friction"
    )
    sold = max(each for each in shortest_pins() if each <= thickest.value)
    pin = sheet.settle(
        declared.PIN_DIAMETER,
        proportion.found(
            sold, f"the last size of ISO 2338 up to {thickest.text}", thickest.inputs, thickest.reason
        ),
        least={"is too thin to hold the shell": 3},
        most={OUT_OF_PROPORTION: 0.15 * D + 6},
    )
    allowed = thickest.value if pin == sold and not sheet.is_set(declared.PIN_DIAMETER) else pin
    slit = round_to(0.02 * D + 2, 0.5)  # As narrow as a slitting saw for this depth.
    niche, t_head = round_to(thin / 2 + 2), round_to(2 * bolt.diameter)
    # Between the ribs there must be room for the ring, and for what holds the lid bolts.
    for_bolt = {"stud": bolt.hole + 4, "t-head": t_head + 2, "through": bolt.hole + 2 * (thin + niche)}
    sump = max(for_bolt[basis.bolt_form], ring.slot_width + thin)

    two_rings, rim, pin_room = basis.ring_count == 2, basis.catcher_wall, allowed + 2 * thin
    spacings = {
        "leaves no room for a spanner between the lid nuts": spanner_pitch(bolt),
        "runs the bolt bosses into each other": basis.boss_diameter + 2,
        "leaves no rib between the rings": sump + wall,
        "leaves no room for the windows and the pin": ring.window_width + max(pin_room, 2 * rim + 2),
    }
    round_ring = max(
        sump + 2 * wall,
        basis.boss_diameter + 2,
        ring.window_width + 2 * max(rim + 1, 0 if two_rings else pin_room),
    )
    least_spacing = max(*spacings.values(), sheet.set_or(declared.RING_SPACING, 0)) if two_rings else 0
    # Beyond each collar lies a wiper slit, with three quarters of its width in metal on either side.
    beyond = collar + 2.5 * slit
    width = sheet.settle(
        LID_WIDTH,
        proportion("0.8·l − 12", {"l": basis.shell_length}, "the published 100 for a shell l of 140"),
        least={"leaves no room for the ribs beside the oil ring": least_spacing + round_ring},
        most={"leaves the shells no room for collars and wipers": basis.shell_length - 2 * beyond},
    )
    spacing = 0.0
    if two_rings:
        spacing = sheet.settle(
            declared.RING_SPACING,
            proportion("0.42·B", {"B": width}, "each ring oils about its half of the seat B"),
            least=spacings,
            most={"leaves no ribs outside the rings": width - round_ring},
        )
    return Seat(
        ring=ring,
        width=width,
        collar_width=collar,
        ring_y=spacing / 2,
        pin_diameter=pin,
        pin_allowed=allowed,
        pin_y=0 if two_rings else round_to((ring.window_width + width) / 4, 0.5),
        # A wiper lies halfway along the shell's end, and spans the bottom where the oil runs out.
        wipers=Wipers(
            round_to((width / 2 + collar + basis.shell_length / 2) / 2, 0.5),
            slit,
            round_to(0.4 * basis.shafts.bore),
        ),
        least_sump_width=sump,
        t_head_length=t_head,
        niche_width=niche,
    )


def _size_ring_section(sheet: Worksheet, D: float) -> RingSection:
    usual_gap = usual_ring_gap(D)
    gap = sheet.settle(
        declared.RING_GAP,
        usual_gap,
        least={"lets the ring rub": 0.2},
        most={OUT_OF_PROPORTION: 3 * usual_gap.value},
    )
    thickness = sheet.settle(
        declared.RING_THICKNESS,
        proportion("0.03·D + 2", {"D": D}, "stiff enough to stay round, and heavy enough to be driven"),
        least={"is too thin to stay round": 1.5},
        most={OUT_OF_PROPORTION: 0.1 * D + 4},
    )
    beside = 2 * (gap + 1)
    slot = sheet.settle(
        declared.RING_SLOT_WIDTH,
        proportion("0.08·D + 14", {"D": D}, "the published 18 at D = 50, and in step with the housing"),
        least={
            "leaves no room for the oil ring": sheet.set_or(declared.RING_WIDTH, _NARROWEST_RING) + beside
        },
        most={OUT_OF_PROPORTION: 0.3 * D + 25},
    )
    width = sheet.settle(
        declared.RING_WIDTH,
        proportion("2·s/3", {"s": slot}, "the ring may wander in its slot s"),
        least={"is too narrow to carry oil": _NARROWEST_RING},
        most={"does not fit its slot": slot - beside},
    )
    window = sheet.settle(
        declared.WINDOW_WIDTH,
        proportion("1.2·s", {"s": slot}, "the published 22 over a slot s of 18"),
        least={"is narrower than the ring's slot": slot},
        most={OUT_OF_PROPORTION: 2 * slot + 10},
    )
    return RingSection(gap, thickness, width, slot, window)
