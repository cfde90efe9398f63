"""Size a pair of shells: lining, wall, collars and running face."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, geometry, proportion, textbook
from lagergeo.engine.calculating.rounding import SLACK, round_down, round_to, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Bounds, Worksheet
from lagergeo.engine.standards.fits import LARGEST_SIZE
from lagergeo.products.components import rules
from lagergeo.products.components.duty import Shafts
from lagergeo.products.components.shell.sizes import (
    COLLAR_DIAMETER,
    COLLAR_WIDTH,
    DOVETAIL_DEPTH,
    LINING_THICKNESS,
    OIL_POCKET_DEPTH,
    SHELL_MATERIALS,
    SHELL_OUTER_DIAMETER,
    SHELL_THICKNESS,
    Dovetails,
    OilPockets,
    Outline,
    Shell,
    ShellJob,
)

THINNEST_BACK = 3.0
_LINE_SHAFT_SHARE = 0.8
"""The published line-shaft bearing is built with a wall of 15 mm where its rule says 18."""
_FLANK = math.radians(30)
"""Of a dovetail, against the radius: the groove of a 60° cutter."""
_MOST_GAPS, _GROOVE_PITCH = 3, 2.2
"""On a land. Grooves stand so many widths apart, which leaves more metal than they take."""


class Surface(NamedTuple):
    """The depths of all that lies behind the running face."""

    lining: float
    dovetail: float
    pocket: float

    @property
    def depth(self) -> float:
        return self.lining + (self.dovetail or self.pocket)


class Wall(NamedTuple):
    outline: Outline
    thickness: float
    least: Formula
    """The wall that passes."""


def usual_collar_width(D: float) -> Formula:
    return proportion("0.06·D + 4", {"D": D}, "about half the shell's wall, as it only locates the shell")


def size_collar_width(sheet: Worksheet, D: float) -> float:
    return sheet.settle(
        COLLAR_WIDTH,
        usual_collar_width(D),
        least={"is too thin to locate the shell": 3},
        most={OUT_OF_PROPORTION: 0.15 * D + 8},
    )


def usual_lining(job: ShellJob, d: float) -> Formula:
    """For bare bronze it is what a line-shaft bearing would have."""
    if job.shell in ("iron-lined", "bronze"):
        return rules.line_shaft_lining(d)
    upper_end = round_to(rules.engine_lining(d)[1])
    return textbook.found(upper_end, "the upper end of the published range for d", {"d": d})


def size_surface(sheet: Worksheet, job: ShellJob, d: float) -> Surface:
    usual, dovetail = usual_lining(job, d), 0.0
    if job.shell == "bronze":
        lining = sheet.settle(
            LINING_THICKNESS, textbook.found(0, "none"), most={"is not for a bronze shell": 0}
        )
    else:
        lining = sheet.settle(
            LINING_THICKNESS,
            usual,
            least={"is too thin to pour": 1.5},
            most={OUT_OF_PROPORTION: 2.5 * usual.value},
        )
        dovetail = sheet.settle(
            DOVETAIL_DEPTH,
            rules.dovetail_depth(lining),
            least={"does not hold the lining": 1},
            most={OUT_OF_PROPORTION: min(lining, 0.05 * d + 3)},
        )
        sheet.result("raw_bore", "mm", geometry("d + 2·t", {"d": d, "t": lining}))
    skin = lining or usual.value
    pocket = sheet.settle(
        OIL_POCKET_DEPTH,
        proportion("0.3·t", {"t": skin}, "it stays well inside the lining t, or what a lining would be"),
        least={"holds no oil": 0.4},
        most={"cuts too deep into the shell": min(0.7 * skin, 0.05 * d + 0.5)},
    )
    return Surface(lining, dovetail, pocket)


def size_wall(
    sheet: Worksheet,
    job: ShellJob,
    shafts: Shafts,
    pressure: float,
    length: float,
    seat_width: float,
    collar_width: float,
    least: Bounds,
    ample: float,
) -> Wall:
    """`least` are the walls that the shell's features need, and `ample` is what they usually get."""
    outer, thickness, passing = size_back(
        sheet, job, shafts, pressure, (length - seat_width) / 2, least, ample
    )
    collar = sheet.settle(
        COLLAR_DIAMETER,
        usual_collar_diameter(outer, shafts.largest),
        least={"does not locate the shell": outer + 3},
        most={OUT_OF_PROPORTION: outer + 0.25 * shafts.largest + 12},
    )
    edge = round_down(0.2 * min(collar - outer, collar_width), 0.5)  # Two such radii fit on a collar's side.
    return Wall(Outline(length, outer, seat_width, collar, collar_width, edge), thickness, passing)


def usual_collar_diameter(outer: float, D: float) -> Formula:
    return proportion(
        "d′ + 2·round(0.04·D + 2)", {"d′": outer, "D": D}, "a collar is about half as high as wide"
    )


def size_back(
    sheet: Worksheet,
    job: ShellJob,
    shafts: Shafts,
    pressure: float,
    overhang: float,
    least: Bounds,
    ample: float,
) -> tuple[float, float, Formula]:
    """The outer diameter, the wall, and the wall that passes."""
    d, D = shafts.bore, shafts.largest
    by_rule = rules.shell_wall(job.shell, job.forces, d, overhang, pressure)
    sheet.result("shell_thickness_by_rule", "mm", by_rule)
    share = _LINE_SHAFT_SHARE if (job.shell, job.forces) == ("iron-lined", "steady") else 1.0
    why = "k is the share of the rule's wall s that must remain; the published bearing has 0.8"
    passing = textbook("k·s", {"k": (share, ""), "s": by_rule.value}, why)
    thickest = {OUT_OF_PROPORTION: (min(1.5 * D + 70, LARGEST_SIZE) - d) / 2}
    if sheet.is_set(SHELL_THICKNESS):
        thickness = sheet.settle(SHELL_THICKNESS, passing, least=least, most=thickest)
        follows = geometry("d + 2·s", {"d": d, "s": thickness})
        outer = sheet.set_or(SHELL_OUTER_DIAMETER, round(follows.value, 9))
        apart = abs(follows.value - outer)
        sheet.require(
            apart < 1e-4, SHELL_OUTER_DIAMETER, "is not the bore and twice the shell_thickness", apart
        )
        outer = sheet.derive(
            SHELL_OUTER_DIAMETER, follows._replace(value=outer if apart < 1e-4 else follows.value)
        )
    else:
        largest = rules.shell_wall(job.shell, job.forces, D, overhang, pressure).value
        usual = proportion("roundup(D + 2·k·s, to 5)", {"D": D, "k": (share, ""), "s": largest}, why)
        if usual.value < d + 2 * ample - SLACK:
            usual = proportion(
                "roundup(d + 2·w, to 5)", {"d": d, "w": ample}, "the wall w holds all that is cut into it"
            )
        outer = sheet.settle(
            SHELL_OUTER_DIAMETER,
            usual,
            least={reason: d + 2 * wall for reason, wall in least.items()},
            most={reason: d + 2 * wall for reason, wall in thickest.items()},
            prudent=(d + 2 * passing.value, math.inf),
        )
        thickness = sheet.derive(SHELL_THICKNESS, geometry("(d′ − d)/2", {"d′": outer, "d": d}))
    return outer, thickness, passing


def finish_shell(
    sheet: Worksheet,
    job: ShellJob,
    d: float,
    wall: Wall,
    surface: Surface,
    lands: Sequence[tuple[float, float]],
    margin: float,
) -> Shell:
    """Grooves are cut in each of the `lands` along the shaft, and keep `margin` from its ends."""
    outline, dovetails = wall.outline, None
    if surface.lining:
        undercut = surface.dovetail * math.tan(_FLANK)
        width = round_up(2 * undercut + 0.04 * d + 2)  # What stays open must let the white metal run in.
        rows = tuple(_groove_row(start, stop, width, margin) for start, stop in lands)
        missing = max(width + 2 * margin + 2 - (stop - start) for start, stop in lands)
        sheet.require(all(rows), DOVETAIL_DEPTH, "makes the grooves too wide for the shell", missing)
        dovetails = Dovetails(surface.dovetail, width, undercut, rows)
    # The pockets' radius lets them run out flat into the bore. They end under the middle of the collars.
    pockets = OilPockets(surface.pocket, round_to(0.2 * d), outline.seat_width + outline.collar_width)
    return Shell(
        job.metal(SHELL_MATERIALS[job.shell]),
        job.metal("white-metal"),
        d,
        wall.thickness,
        outline,
        surface.lining,
        dovetails,
        pockets,
    )


def check_wall(sheet: Worksheet, wall: Wall) -> None:
    sheet.check("shell_wall", "mm", textbook("w", {"w": wall.thickness}), wall.least, at_least=True)


def _groove_row(start: float, stop: float, width: float, margin: float) -> tuple[int, ...]:
    first, last = round_up(start + width / 2 + margin), round_down(stop - width / 2 - margin)
    gaps = min(_MOST_GAPS, math.floor((last - first) / (_GROOVE_PITCH * width)))
    if gaps > 0:
        return tuple(round(first + (last - first) * index / gaps) for index in range(gaps + 1))
    return (round((first + last) / 2),) if last >= first else ()
