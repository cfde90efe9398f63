"""Across the shaft: the back's outline, the collars, and what lies behind the running face."""

import math
from dataclasses import replace

from lagergeo.engine.calculating.formula import Formula, geometry, proportion, textbook
from lagergeo.engine.calculating.rounding import SLACK, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.products.components import rules
from lagergeo.products.components.duty import Shafts
from lagergeo.products.components.shell.sizes import Outline, Shell
from lagergeo.products.components.shell.sizing import (
    Surface,
    Wall,
    finish_shell,
    size_back,
    usual_collar_diameter,
    usual_lining,
)
from lagergeo.products.shells import dimensions as declared
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import (
    Layout,
    Outside,
    Profile,
    Slots,
    free_stretches,
    half_circle,
)
from lagergeo.products.shells.sizing.following import follow

_THINNEST_LINING, _SHALLOWEST_DOVETAIL, _THINNEST_METAL = 1.5, 1, 1
_POCKET_SHARE = 0.8
"""Of the shell's length. The rest closes the pockets' ends."""
_FLAT = 1
"""The narrowest that an octagon keeps."""


def size_outside(
    sheet: Worksheet, job: ShellsJob, d: float, pressure: float, layout: Layout
) -> tuple[Outside, Formula]:
    """With the wall that the books ask for."""
    wall, fault = _THINNEST_METAL + 0.0, "leaves no wall round the bore"
    if job.shell != "bronze":
        lining = (sheet.set_or(declared.RAW_BORE, d + 2 * _THINNEST_LINING) - d) / 2
        wall += sheet.set_or(declared.LINING_THICKNESS, lining)
        wall += sheet.set_or(declared.DOVETAIL_DEPTH, _SHALLOWEST_DOVETAIL)
        fault = "leaves no metal behind the lining"
    ample = wall + (0.03 * d + 7 if job.has_film and job.is_bridged else 2)
    width, _, by_rule = size_back(
        sheet, job, Shafts(d, d, d), pressure, layout.overhang, {fault: wall}, ample
    )
    back = half_circle(width) if job.seat == "round" else _flats(sheet, job, width, fault, d + 2 * wall)
    return Outside(layout, back, _collar(sheet, job, d, back) if job.collar_count else None), by_rule


def _flats(sheet: Worksheet, job: ShellsJob, width: float, fault: str, least: float) -> Profile:
    """`least` is the circle that the flats must hold."""
    regular = "as in a regular seat"
    height = follow(
        sheet,
        declared.BACK_HEIGHT,
        proportion("d′/2", {"d′": width}, regular),
        {fault: least / 2},
        {OUT_OF_PROPORTION: width},
    )
    corner, deepest = width / 2 + height, min(width / 2, height) - _FLAT
    if job.seat == "square":
        chamfer = sheet.settle(
            declared.CORNER_CHAMFER,
            proportion("0.02·d′ + 0.5", {"d′": width}, "an old seat's corners are seldom sharp"),
            most={fault: corner - least / math.sqrt(2), "leaves no flats": deepest},
        )
        return Profile(width, height, chamfer)
    diagonal = follow(
        sheet,
        declared.SEAT_DIAGONAL,
        proportion("d′/2 + h", {"d′": width, "h": height}, regular),
        {fault: least, "leaves no upright and level flats": (corner - deepest) * math.sqrt(2)},
        {"leaves no slanting flats": (corner - _FLAT) * math.sqrt(2)},
    )
    return Profile(width, height, corner - diagonal / math.sqrt(2))


def _collar(sheet: Worksheet, job: ShellsJob, d: float, back: Profile) -> Profile:
    """A square one stands out equally far on every side."""
    flats = back.width if job.has_square_collars else max(back.width, 2 * back.height)
    covered = flats if job.has_square_collars or back.is_round else round_up(2 * back.reach)
    size = sheet.settle(
        declared.COLLAR_DIAMETER,
        usual_collar_diameter(covered, d),
        least={"does not locate the shell": flats + 1},
        most={OUT_OF_PROPORTION: covered + d + 20},
    )
    if job.has_square_collars:
        return Profile(size, back.height + (size - back.width) / 2, 0)
    return half_circle(size)


def size_running_face(
    sheet: Worksheet, job: ShellsJob, d: float, outside: Outside, by_rule: Formula, slots: Slots | None
) -> Shell:
    layout, wall = outside.layout, outside.back.nearest - d / 2
    if job.shell == "bronze":
        none = textbook.found(0, "none")
        lining = sheet.settle(declared.LINING_THICKNESS, none, most={"needs --shell bronze-lined": 0})
        dovetail = 0.0
    else:
        lining, dovetail = _lining(sheet, job, d, wall)
    skin = lining or min(usual_lining(job, d).value, wall)
    pocket = sheet.settle(
        declared.OIL_POCKET_DEPTH,
        proportion("0.3·t", {"t": skin}, "it stays well inside the lining t, or what a lining would be"),
        least={"holds no oil": 0.4},
        most={"cuts too deep into the shell": min(0.7 * (lining or wall), 0.05 * d + 0.5)},
    )
    # A land that is too short for a ring groove holds its lining by the tinning, and by its neighbour.
    margin = min(2 + 0.02 * d, 0.05 * layout.length)
    lands = free_stretches(layout.ends, slots.spans if slots else [])
    enough = min(1.2 * dovetail + 0.04 * d + 5 + 2 * margin, max(stop - start for start, stop in lands))
    lands = [(start, stop) for start, stop in lands if stop - start >= enough - SLACK]
    outline = Outline(
        layout.length, outside.back.width, layout.seat_width, outside.widest, layout.collar_width, 0
    )
    thickness = (outside.back.width - d) / 2
    shell = finish_shell(
        sheet, job, d, Wall(outline, thickness, by_rule), Surface(lining, dovetail, pocket), lands, margin
    )
    return replace(shell, pockets=replace(shell.pockets, length=round_up(_POCKET_SHARE * layout.length)))


def _lining(sheet: Worksheet, job: ShellsJob, d: float, wall: float) -> tuple[float, float]:
    """Its thickness, and the depth of its dovetails. In a thin old wall both give way to the back."""
    usual, behind = usual_lining(job, d), "leaves no metal behind the lining"
    room = wall - _THINNEST_METAL - sheet.set_or(declared.DOVETAIL_DEPTH, _SHALLOWEST_DOVETAIL)
    thin = "is too thin to pour"
    if sheet.is_set(declared.RAW_BORE) and not sheet.is_set(declared.LINING_THICKNESS):
        least, most = {f"leaves a lining that {thin}": d + 2 * _THINNEST_LINING}, {behind: d + 2 * room}
        raw = sheet.settle(declared.RAW_BORE, usual, least=least, most=most)
        lining = sheet.derive(declared.LINING_THICKNESS, geometry("(b − d)/2", {"b": raw, "d": d}))
    else:
        if usual.value > 0.4 * wall:
            usual = proportion("rounddown(0.4·s, to 0.5)", {"s": wall}, "most of a thin wall s must be back")
        lining = sheet.settle(
            declared.LINING_THICKNESS, usual, least={thin: _THINNEST_LINING}, most={behind: room}
        )
        follows, fault = geometry("d + 2·t", {"d": d, "t": lining}), "is not the bore and twice the lining"
        follow(sheet, declared.RAW_BORE, follows, {fault: follows.value}, {fault: follows.value})
    usual, back = rules.dovetail_depth(lining), wall - lining
    if usual.value > back / 3:
        usual = proportion("rounddown(b/3, to 0.5)", {"b": back}, "a thin back b keeps two thirds")
    dovetail = sheet.settle(
        declared.DOVETAIL_DEPTH,
        usual,
        least={"does not hold the lining": _SHALLOWEST_DOVETAIL},
        most={"cuts through the back": back - _THINNEST_METAL, OUT_OF_PROPORTION: 0.05 * d + 3},
    )
    return lining, dovetail


def check_walls(sheet: Worksheet, shell: Shell, wall: float, by_rule: Formula) -> None:
    """The seat fixes the wall, and many old shells that have run for decades are thinner than the rule."""
    reason = "the seat fixes the wall w; the books let their wall s fall to two thirds towards the joint"
    least = proportion("2·s/3", {"s": by_rule.value}, reason)
    sheet.check("shell_wall", "mm", proportion("w", {"w": wall}), least, at_least=True)
    if wall < by_rule.value - SLACK:
        sheet.warn(
            "The wall is {} mm, and the books ask for {} mm. So thin a shell must bear on all of its seat.",
            *(round(wall, 2), round(by_rule.value, 2)),
        )
    if shell.dovetails:
        inputs = {"w": wall, "t": shell.lining, "g": shell.dovetails.depth, "d": shell.bore}
        enough = proportion("0.02·d + 1", inputs, "the back must not warp when it is lined")
        sheet.check("shell_back", "mm", proportion("w − t − g", inputs), enough, at_least=True)
