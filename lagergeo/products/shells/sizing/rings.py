"""The way of the old oil ring through the new shells."""

from lagergeo.engine.calculating.formula import Formula, geometry, proportion
from lagergeo.engine.calculating.rounding import SLACK, ladder, round_down, round_to
from lagergeo.engine.calculating.triangles import other_side
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.shells import dimensions as declared
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import BridgedSlots, OpenSlots, Profile, Slots

_GAP = 1
"""Round the ring as it hangs."""
_THINNEST_BRIDGE = 1.5


def size_passage(sheet: Worksheet, job: ShellsJob, shell: Shell, back: Profile, slots: Slots) -> Slots:
    """Give the slots their form, and check that the ring hangs free in them."""
    d = shell.bore
    formed, corners = _bridged(sheet, shell, back, slots) if job.is_bridged else _open(sheet, d, back, slots)
    needed = _ring_round(d, corners)
    usual = proportion(
        "roundup(max(1.5·d, x), to 5)", {"d": d, "x": needed.value}, "the books' 1.5·d, or the x that passes"
    )
    ring = sheet.settle(
        declared.RING_DIAMETER,
        usual,
        least={"does not hang on the shaft": d + 2},
        most={OUT_OF_PROPORTION: max(4 * d + 50, usual.value)},
    )
    sheet.check("ring_passage", "mm", geometry("dᵣ", {"dᵣ": ring}), needed, at_least=True)
    if ring < needed.value - SLACK:
        other = "" if job.is_bridged else " Or cut the shells away for it, with --ring-slot bridged."
        sheet.warn(f"The ring would rest on the shells: take one of at least {{}} mm.{other}", usual.value)
    return formed


def _ring_round(d: float, corners: list[complex]) -> Formula:
    """The least ring that hangs on the shaft and holds all these corners of the shells."""
    reason = "the ring hangs on the shaft, and passes the shell's corner at x, z with the gap g"
    rings = (
        geometry(
            "(x² + (d/2 − z)² − g²)/(d/2 − z − g)",
            {"x": corner.real, "z": corner.imag, "d": d, "g": _GAP},
            reason,
        )
        for corner in corners
    )
    return max(rings, key=lambda each: each.value)


def _open(sheet: Worksheet, d: float, back: Profile, slots: Slots) -> tuple[Slots, list[complex]]:
    def corners(floor: float) -> list[complex]:
        above = [complex(back.x_at(floor), floor), *(each for each in back.corners if each.imag < floor)]
        return [*above, -1j * back.height, *(each.conjugate() for each in back.corners)]

    usual = proportion("round(0.2·d, to 0.5)", {"d": d}, "the strips under the slot hold the shell together")
    lowest, ring = round_to(0.05 * d + 1, 0.5), sheet.set_or(declared.RING_DIAMETER, 0)
    if ring:
        floors = ladder(usual.value, lowest, 0.5)
        passing = next((each for each in floors if _ring_round(d, corners(each)).value <= ring), usual.value)
        if passing < usual.value:
            usual = proportion.found(passing, "the highest that the ring dᵣ passes", {"dᵣ": ring})
    floor = sheet.settle(
        declared.SLOT_FLOOR_HEIGHT,
        usual,
        least={"cuts the upper shell in two": 1},
        most={"keeps the ring off the shaft": 0.4 * d},
    )
    return OpenSlots(slots.width, slots.places, floor), corners(floor)


def _bridged(sheet: Worksheet, shell: Shell, back: Profile, slots: Slots) -> tuple[Slots, list[complex]]:
    d = shell.bore
    thickness = sheet.settle(
        declared.RING_THICKNESS,
        proportion("0.03·d + 2", {"d": d}, "stiff enough to stay round, and heavy enough to be driven"),
        least={"is too thin to stay round": 1},
        most={"leaves no bridge over the oil ring": back.height - d / 2 - _GAP - _THINNEST_BRIDGE},
    )
    left = back.height - d / 2 - max(thickness + _GAP, shell.lining + 0.5)
    bridge = sheet.settle(
        declared.BRIDGE_THICKNESS,
        proportion("rounddown(w, to 0.5)", {"w": left}, "all of the wall w that the ring leaves"),
        least={"is too thin to hold the upper shell together": _THINNEST_BRIDGE},
        most={"leaves no room for the oil ring under the bridge": left},
    )
    spacing = sheet.settle(
        declared.CUT_OUT_SPACING,
        proportion("0.84·d", {"d": d}, "it leaves 114° of the running face"),
        least={"cuts into the loaded zone": 0.5 * d},
        most={"does not let the ring in": d - 1},
    )
    # The bridge ends where it is half as thick as at the crown, or sooner, so that the ring can be seen.
    width = round_down(min(0.6 * d, 2 * back.x_at(back.height - bridge / 2)))
    x = spacing / 2
    corners = [
        *(complex(x, -z) for z in (other_side(d / 2, x), back.z_at(x))),
        *(each.conjugate() for each in (1j * back.height, *back.corners) if each.real < x),
    ]
    return BridgedSlots(slots.width, slots.places, back.height - bridge, width, spacing), corners
