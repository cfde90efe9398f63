"""Draw what to measure on an old housing that is to get spare shells."""

import math
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle

IRON = {"facecolor": "#dfe3e0", "edgecolor": "#4f6f63", "hatch": "///", "linewidth": 1}
BRONZE = {"facecolor": "#e8c48f", "edgecolor": "black", "linewidth": 1}
STEEL = {"facecolor": "#c5cad0", "edgecolor": "black", "linewidth": 1}
EMPTY = {"facecolor": "white", "edgecolor": "black", "linewidth": 1}
BLUE = "#1346a8"
SHAFT, SEAT, COLLAR, HOUSING = 25, 36, 45, 58
"""The radii of the picture's bearing."""


def box(axes: Axes, x: tuple[float, float], z: tuple[float, float], look: dict) -> None:
    axes.add_patch(Rectangle((x[0], z[0]), x[1] - x[0], z[1] - z[0], **look))


def measure(axes: Axes, start: complex, end: complex, shift: complex, name: str, beside: complex = 0) -> None:
    """A dimension between two points, with its line at `shift` from them and its name `beside` its middle."""
    for point in (start, end):
        tip = point + shift + (2 * shift / abs(shift) if shift else 0)
        axes.plot([point.real, tip.real], [point.imag, tip.imag], color=BLUE, linewidth=0.6)
    one, other = start + shift, end + shift
    arrow = {"arrowstyle": "<|-|>", "color": BLUE, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 7}
    axes.annotate("", (one.real, one.imag), (other.real, other.imag), arrowprops=arrow)
    along = (other - one) / abs(other - one)
    at = (one + other) / 2 + (beside or 4j * along)
    angle = 0 if beside else math.degrees(math.atan2(along.imag, along.real))
    axes.text(
        at.real, at.imag, name, color=BLUE, family="monospace", ha="center", va="center", rotation=angle
    )


def across(axes: Axes, seat: str) -> None:
    """Through the seat, with the housing round it."""
    box(axes, (-HOUSING, HOUSING), (-HOUSING, HOUSING), IRON)
    if seat == "round":
        axes.add_patch(Circle((0, 0), SEAT, **BRONZE))
    else:
        near = SEAT - 3 if seat == "square" else SEAT * math.tan(math.pi / 8)
        corners = [complex(SEAT, z) * 1j**turn for turn in range(4) for z in (-near, near)]
        axes.add_patch(Polygon([(each.real, each.imag) for each in corners], **BRONZE))
    axes.plot([-HOUSING, HOUSING], [0, 0], color="black", linewidth=1)
    axes.add_patch(Circle((0, 0), SHAFT, **EMPTY, zorder=2.5))
    measure(axes, -SEAT + 0j, SEAT + 0j, -70j, "shell_outer_diameter")
    if seat == "round":
        measure(axes, -SHAFT + 0j, SHAFT + 0j, 0, "the shaft")
    elif seat == "square":
        measure(axes, SEAT - 3 - 1j * SEAT, SEAT - 3 + 0j, 38, "back_height")
    else:
        slant = SEAT * complex(1, 1) / math.sqrt(2)
        measure(axes, -slant, slant, 0, "")
        axes.text(
            0, 0, "seat_diagonal\n", color=BLUE, family="monospace", ha="center", va="center", rotation=45
        )
    axes.set(title=f"--seat {seat}", xlim=(-80, 80), ylim=(-80, 66))


def along(axes: Axes, length: float, seat: float, collar: float) -> None:
    """Housing and shells, cut along the shaft. The arguments are half the length and half the seat."""
    for side in (-1, 1):
        box(axes, (-seat, seat), (side * SEAT, side * HOUSING), IRON)
        half = [(length, SHAFT), (length, SEAT), (seat + collar, SEAT), (seat + collar, COLLAR)]
        half += [(seat, COLLAR), (seat, SEAT)]
        outline = [*half, *((-y, z) for y, z in reversed(half))]
        axes.add_patch(Polygon([(y, side * z) for y, z in outline], **BRONZE))
    box(axes, (-length - 8, length + 8), (-SHAFT, SHAFT), {**STEEL, "facecolor": "#f3f4f6"})
    axes.plot([-length - 12, length + 12], [0, 0], color="black", linewidth=0.5, linestyle="-.")
    axes.set(xlim=(-128, 128), ylim=(-98, 98))


def with_pin_and_oil_hole(axes: Axes) -> None:
    along(axes, 70, 50, 11)
    box(axes, (-32, -20), (SEAT - 6, SEAT + 14), STEEL)
    box(axes, (7, 13), (SHAFT, HOUSING), EMPTY)
    measure(axes, -50 + 58j, -26 + 58j, 9j, "lock_position", -38)
    axes.plot([-26, -26], [26, 60], color="black", linewidth=0.5, linestyle="-.")
    measure(axes, -50 + 58j, 10 + 58j, 22j, "oil_hole_position")
    measure(axes, -32 + 30j, -20 + 30j, -17j, "pin_diameter", -6j)
    measure(axes, -32 + 36j, -32 + 50j, -46, "pin_height", -22)
    measure(axes, 61 - 45j, 61 + 45j, 30, "collar_diameter")
    measure(axes, -50 - 58j, 50 - 58j, -14j, "lid_width")
    measure(axes, -70 - 36j, 70 - 36j, -52j, "shell_length")
    measure(axes, 50 - 45j, 61 - 45j, -17j, "collar_width", 42)
    measure(axes, -70 - 36j, -50 - 36j, -26j, "seat_offset", -33)
    axes.set_title("Along the shaft, with the near end on the left")


def with_lug_and_rings(axes: Axes) -> None:
    along(axes, 70, 59, 11)
    box(axes, (-9, 9), (SEAT, SEAT + 13), BRONZE)
    for y in (-32, 32):
        box(axes, (y - 8, y + 8), (SHAFT, HOUSING - 5), EMPTY)
        box(axes, (y - 8, y + 8), (-SEAT, -76), {**EMPTY, "edgecolor": "none"})
        for z in (SHAFT, -74):
            box(axes, (y - 5, y + 5), (z, z + 4), {**STEEL, "facecolor": "#d4af37"})
        axes.plot([y, y], [SHAFT, 60], color="black", linewidth=0.5, linestyle="-.")
    measure(axes, -32 + 58j, 32 + 58j, 25j, "ring_spacing")
    measure(axes, -9 + 49j, 9 + 49j, 15j, "lug_length", 6j)
    measure(axes, 9 + 36j, 9 + 49j, 69, "lug_height", 22)
    measure(axes, -40 + 25j, -24 + 25j, -12j, "ring_slot_width", -6j)
    measure(axes, 37 - 70j, 37 + 25j, 54, "ring_diameter")
    axes.set_title("With a lug and oil rings; lug_width is across the shaft")


def draw(path: Path) -> None:
    figure = Figure(figsize=(14, 9.4), layout="constrained")
    panels = figure.subplot_mosaic("AABBCC;DDDEEE", height_ratios=(3, 4))
    for letter, seat in zip("ABC", ("round", "square", "octagonal"), strict=True):
        across(panels[letter], seat)
    with_pin_and_oil_hole(panels["D"])
    with_lug_and_rings(panels["E"])
    for axes in panels.values():
        axes.set_aspect("equal")
        axes.set_axis_off()
    figure.savefig(path, dpi=115, metadata={"Software": None})


if __name__ == "__main__":
    draw(Path(__file__).parents[1] / "pictures/measure-shells.png")
