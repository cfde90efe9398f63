"""The shells and the oil ring that passes through them."""

from dataclasses import dataclass

from lagergeo.engine.calculating.formula import proportion, textbook
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.small_parts import CountersunkScrew, countersunk_screws
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.components.shell.sizing import (
    THINNEST_BACK,
    Wall,
    finish_shell,
    size_surface,
    size_wall,
)
from lagergeo.products.ring_oiled.dimensions import BRIDGE_THICKNESS, RING_DIAMETER
from lagergeo.products.ring_oiled.hanging_ring import HangingRing, diameter_to_enclose
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Bridge, Ring, ring_planes
from lagergeo.products.ring_oiled.sizing.basis import Basis
from lagergeo.products.ring_oiled.sizing.seat import Seat

NOSE_GAP = 0.5
"""Over the ring at full tilt, with the shaft in the middle of its bore."""
_THINNEST_BRIDGE = 2.5
_CUT_OUT = 0.42
"""The cut-outs begin at this share of the bore from the middle, which leaves 114° of the running face."""
_WIDEST_BRIDGE = 0.6
"""As a share of the bore. A wider one would hide the ring from the window."""
_PIN_IN_BACK = 0.7
"""The pin's hole takes at most this share of the metal behind the lining."""


@dataclass(frozen=True)
class Shells:
    shell: Shell
    wall: Wall
    ring: Ring
    bridge: Bridge
    pin_depth: float
    bearing_length: float


def size_shells(sheet: Worksheet, job: RingOiledJob, basis: Basis, seat: Seat) -> Shells:
    d, D, length, section = basis.shafts.bore, basis.shafts.largest, basis.shell_length, seat.ring
    surface = size_surface(sheet, job, d)
    # The last share is what the ring rises when the bearing is tilted.
    under_bridge = section.thickness + section.roof_gap + 0.01 * D
    least = {
        "leaves no metal behind the lining": surface.depth + THINNEST_BACK,
        "leaves no bridge over the oil ring": under_bridge + sheet.set_or(BRIDGE_THICKNESS, _THINNEST_BRIDGE),
    }
    ample = under_bridge + sheet.set_or(BRIDGE_THICKNESS, THINNEST_BACK)
    wall = size_wall(
        sheet, job, basis.shafts, basis.duty.pressure, length, seat.width, seat.collar_width, least, ample
    )
    ring = _size_ring(sheet, basis, seat, wall.outline.diameter)
    bridge = _size_bridge(sheet, ring.hanging, wall.outline.diameter / 2, surface.lining, section.roof_gap)
    slots = {"l": (length, "mm"), "n": (basis.ring_count, ""), "s": (ring.slot_width, "mm")}
    bearing_length = sheet.result("bearing_length", "mm", textbook("l − n·s", slots))

    end = seat.wipers.y - seat.wipers.width / 2
    edges = [
        -end,
        *(y + side * ring.slot_width / 2 for y in ring_planes(seat.ring_y) for side in (-1, 1)),
        end,
    ]
    lands = list(zip(edges[::2], edges[1::2], strict=True))
    shell = finish_shell(sheet, job, d, wall, surface, lands, basis.walls.edge_radius)
    pin_depth = round_down(min(seat.pin_diameter, _PIN_IN_BACK * (wall.thickness - surface.depth)), 0.5)
    return Shells(shell, wall, ring, bridge, pin_depth, bearing_length)


def _size_ring(sheet: Worksheet, basis: Basis, seat: Seat, outer: float) -> Ring:
    d, D, section = basis.shafts.bore, basis.shafts.largest, seat.ring
    cut_out = round_to(_CUT_OUT * d)
    usual = textbook("1.5·D", {"D": D})
    to_dip = proportion(
        "roundup((D + d′)/1.8, to 5)",
        {"D": D, "d′": outer},
        "a tenth of the ring hangs below the shell, so that it dips and the shell stays dry",
    )
    enclosing = diameter_to_enclose(d, cut_out, other_side(outer / 2, cut_out), section.gap)
    diameter = sheet.settle(
        RING_DIAMETER,
        usual if to_dip.value <= usual.value else to_dip,
        least={"does not clear the lower shell": enclosing},
        most={OUT_OF_PROPORTION: 2 * D + 30},
    )
    edge = round_up(min(section.thickness, section.width) / 5, 0.5)  # The edges are only broken.
    screw = _ring_screw(section.thickness, section.width - 2 * edge)
    return Ring(
        hanging=HangingRing(d, diameter, section.thickness),
        width=section.width,
        gap=section.gap,
        slot_width=section.slot_width,
        cut_out_x=cut_out,
        edge_radius=edge,
        lap=round_to(max(1.5 * section.width, 3 * screw.head), 2),
        screw=screw,
    )


def _ring_screw(thickness: float, width: float) -> CountersunkScrew:
    """Its head sinks into the outer lap, and leaves metal beside it."""
    sizes = countersunk_screws()
    fitting = [
        each
        for each in sizes
        if each.diameter <= 0.75 * thickness
        and each.head - each.diameter + 0.4 <= thickness
        and each.head + 1 <= width
    ]
    return (fitting or sizes[:1])[-1]


def _size_bridge(sheet: Worksheet, ring: HangingRing, outer: float, lining: float, roof_gap: float) -> Bridge:
    """`outer` is the shell's radius."""
    left = outer - max(ring.rise + roof_gap, ring.shaft / 2 + lining + 0.5)
    thickness = sheet.settle(
        BRIDGE_THICKNESS,
        proportion("0.8·w", {"w": left}, "of the wall w that is left over the ring, the noses get a fifth"),
        least={"is too thin to hold the upper shell together": _THINNEST_BRIDGE},
        most={"leaves no room for the oil ring under the bridge": left},
    )
    # The roof is flat, for an end mill. The bridge ends where it is half as thick as at the crown, or sooner,
    # so that the window shows the ring.
    roof = outer - thickness
    width = round_down(min(_WIDEST_BRIDGE * ring.shaft, 2 * other_side(outer - thickness / 2, roof)))
    # The noses stand near the top, where the ring moves least as it tilts. A cutter passes between them.
    gap = min(round_to(0.04 * ring.shaft + 3), round_down(width / 3))
    nose = min(round_to(0.02 * ring.shaft + 2), round_down(width / 5))
    height, raw = round_up(ring.rise + NOSE_GAP, 0.1), ring.shaft / 2 + lining
    if lining and other_side(raw, gap / 2 + nose) - 0.3 < height < raw + 0.1:
        height = round_up(raw + 0.1, 0.1)  # A tip of white metal would be too thin to hold.
    return Bridge(thickness, width, roof, nose, gap, round(height, 6))
