"""What all stands size alike. Each is made for the sizing load in whichever direction is worst."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from lagergeo.engine.calculating.formula import Formula, Inputs, given, mechanics, proportion, textbook
from lagergeo.engine.calculating.rounding import SLACK, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.threads import threads
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts, spanner_pitch
from lagergeo.products.components.duty import Duty, Shafts
from lagergeo.products.components.foot.sizes import FOOT_BOLT_SPACING, Foot
from lagergeo.products.components.sole_plate.sizing import noses_and_pad_end, seats_for
from lagergeo.products.components.support import job as declared
from lagergeo.products.components.support.job import SupportJob
from lagergeo.products.components.support.members import foot_forces, slot_beam
from lagergeo.products.components.support.sizes import Anchors, BackPlate, Shape, Table
from lagergeo.products.components.support.statics import Cut
from lagergeo.products.components.walls import TOO_THIN, Walls

_STEEL_BENDING = 100.0
"""In MPa, for a back plate of mild steel."""
_MOST_ROUNDS = 40


@dataclass(frozen=True)
class Mounted:
    """What a support has to know of the bearing on it."""

    shafts: Shafts
    duty: Duty
    walls: Walls
    foot: Foot
    bolts: Bolts
    height: float
    """Overall."""


class Depths(NamedTuple):
    table: float
    leg: float


class Basis:
    def __init__(self, sheet: Worksheet, job: SupportJob, block: Mounted) -> None:
        self.sheet, self.job, self.block = sheet, job, block
        self.size, self.load = block.shafts.largest, block.duty.sizing_load
        self.limit = block.duty.bending_stress_limit
        self.area = self.load / job.ground_limit
        """What the whole load needs on the wall, floor or ceiling."""

    def table(self, travel: float = 0) -> Table:
        """Its slots let the bearing slide outwards by `travel`, as far as the foot's bolts leave room."""
        sheet, block, foot, D = self.sheet, self.block, self.block.foot, self.size
        rib = sheet.settle(
            declared.RIB,
            proportion("0.11·D + 6", {"D": D}, "about the 5/8 in of the published bracket for 3 in"),
            least={TOO_THIN: 0.04 * D + 5},
            most={OUT_OF_PROPORTION: 0.2 * D + 10},
        )
        seats, margin = seats_for(block.walls, block.bolts.thread), 2 * block.walls.thin
        width = round_up(max(foot.width, foot.bolt_pitch + seats.pocket_width, 3 * rib) + margin, 2)
        pad = round_up(0.02 * D + 4)
        noses, pad_end = noses_and_pad_end(sheet, block.shafts, block.duty, block.walls, foot, width, pad)
        table = Table(
            rib=rib,
            flange_width=min(round_up(max(5 * rib, 3 * math.sqrt(self.load / self.limit)), 2), width - 6),
            width=width,
            thickness=0,
            pad_height=pad,
            pad_end=pad_end,
            bolt_spacing=foot.bolt_spacing,
            bolt_pitch=foot.bolt_pitch,
            seats=seats,
            noses=noses,
            centre_height=foot.pedestal.height,
        )
        spare = foot.bolt_spacing - table.pocket_length - 2 * rib
        sheet.require(spare >= 0, FOOT_BOLT_SPACING, "leaves no web between the support's pockets", -spare)
        usual = seats.slot_length - seats.slot_width
        if not noses and (travel := min(travel, (usual + spare) // 10 * 10)) > usual:
            table = replace(table, outwards=travel)
        lever, bearing = slot_beam(table)
        thickness = sheet.settle(
            declared.TABLE_THICKNESS,
            self._thickness(abs(foot_forces(table)[0]), lever, bearing),
            least={"is thinner than the ribs": pad + rib + 3},
            most={OUT_OF_PROPORTION: 2 * D + 60},
        )
        return replace(table, thickness=thickness)

    def reach(self, least: float, fault: str, usual: Formula | None = None) -> float:
        """`fault` is what is wrong with one under the `least`."""
        least, wanted = round_up(least), self.job.reach
        if wanted is None:
            inputs = {"D": self.size, "lo": least}
            reason = "a usual one for the shaft, and more than the least, lo"
            formula = usual or proportion("roundup(max(3·D + 200, lo + 50), to 50)", inputs, reason)
        else:
            self.sheet.require_of_option(wanted >= least - SLACK, "reach", fault, least - wanted)
            formula = given(max(wanted, least))  # Only a trial goes on with the least.
        return self.sheet.result("reach", "mm", formula)

    def lowest(self, least: float, cuts: Callable[[float], Sequence[Cut]]) -> float:
        """The least reach at which a table that is as deep as there is room for passes."""
        reaches = range(math.ceil(least), math.ceil(least + 4 * self.size + 200))
        return reaches.start + bisect_left(reaches, True, key=lambda each: self._used(cuts(each)) <= 1)

    def anchors(self, table: Table, pull: float, shear: float, clear_of: float, grip: float = 0) -> Anchors:
        """`pull` and `shear` are the most that one takes of the load.

        A spanner on a pair of them passes a width `clear_of`. With a `grip` they go through to back plates.
        """
        sheet, duty = self.sheet, self.block.duty
        force, own = self.load * math.sqrt(pull**2 + 3 * shear**2), self.block.bolts.thread
        sizes = {each.diameter: each for each in threads(self.job.thread)}
        needed = (size for size, each in sizes.items() if force <= each.core_area * duty.bolt_stress_limit)
        inputs: Inputs = {"F": (force, "N"), "σ": (duty.bolt_stress_limit, "MPa")}
        usual = max(next(needed, max(sizes)), min(size for size in sizes if size >= own.diameter))
        if force > sizes[usual].core_area * duty.bolt_stress_limit:
            sheet.warn(
                "The largest thread is too weak an anchor for the rated load in some directions. "
                "Give your --load and its direction, or a higher --bolt-class."
            )
        rule = mechanics.found(usual, "the smallest with F/A ≤ σ, but none under the foot bolts", inputs)
        thread = sheet.threads["anchor"] = sizes[
            sheet.select(declared.ANCHOR_DIAMETER, rule, list(sizes), "is too small for an anchor")
        ]
        hole, radius = round_up(1.25 * thread.diameter), thread.spanner_radius
        pitch = sheet.settle(
            declared.ANCHOR_PITCH,
            proportion(
                "roundup(b + 2·r + 4, to 10)", {"b": clear_of, "r": radius}, "a spanner r passes the width b"
            ),
            least={
                "leaves no room for a spanner": max(table.flange_width + 2 * radius, spanner_pitch(thread))
            },
            most={OUT_OF_PROPORTION: 3 * (clear_of + 2 * radius)},
        )
        plate = self._back_plate(pull, hole, pitch, grip) if grip else None
        return Anchors(thread, hole, pitch, pull * self.load, plate)

    def _back_plate(self, pull: float, hole: float, pitch: float, usual_grip: float) -> BackPlate:
        grip = self.sheet.settle(
            declared.ANCHOR_GRIP,
            proportion("g", {"g": usual_grip}, "assumed: measure it, and set it"),
            least={"is too thin to carry a shaft": 10},
            most={OUT_OF_PROPORTION: 2000},
        )
        area = pull * self.area + hole**2
        width = min(round_up(max(math.sqrt(area), 2.5 * hole), 10), pitch - 2)
        length = round_up(max(area / width, width), 10)
        thickness = (
            length / 2 * math.sqrt(3 * self.job.ground_limit / _STEEL_BENDING * width / (width - hole))
        )
        return BackPlate(length, width, round_up(max(6, thickness), 2), grip, length * width - hole**2)

    def width(self, table: Table, anchors: Anchors, push: float) -> float:
        """Of the flanges that have two anchors. `push` is the most that one takes of the load."""
        least = anchors.pitch + anchors.thread.washer_diameter + table.rib
        inputs: Inputs = {"A": (push * self.area, "mm²"), "p": anchors.pitch, "dₛ": anchors.thread.diameter}
        reason = "room beside the anchors p, and a flange about square for the area A that the ground needs"
        usual = proportion("roundup(max(p + 3·dₛ, √(A)), to 10)", inputs, reason)
        return self.settle_width(table, usual, least)

    def settle_width(self, table: Table, usual: Formula, least: float = 0) -> float:
        wedge = table.noses.wedge_length if table.noses else 0
        return self.sheet.settle(
            declared.WIDTH,
            usual,
            least={
                "leaves no metal beside the anchors": least,
                "is narrower than the table": max(table.width + 6, wedge),
            },
            most={OUT_OF_PROPORTION: 3 * max(usual.value, least, table.width)},
        )

    def flange_thickness(self, table: Table, *beams: tuple[float, float, float]) -> float:
        """Each beam has its share of the load, its lever and its width."""
        return self.sheet.settle(
            declared.FLANGE_THICKNESS,
            max((self._thickness(*each) for each in beams), key=lambda each: each.value),
            least={"is thinner than the ribs": table.rib + 4},
            most={OUT_OF_PROPORTION: 2 * self.size + 60},
        )

    def depths(
        self, least: Depths, layouts: Callable[[Depths], Sequence[Shape]], free: bool = True
    ) -> Depths:
        """Table and legs grow until every layout passes. Unless `free`, the table's depth is the least."""
        sheet, dimensions = self.sheet, (declared.TABLE_DEPTH, declared.LEG_DEPTH)
        fixed = not free or sheet.is_set(dimensions[0]), sheet.is_set(dimensions[1])
        most = 8 * self.size + 400
        found = [
            max(low, min(most, sheet.set_or(each, 0))) for each, low in zip(dimensions, least, strict=True)
        ]
        for _ in range(_MOST_ROUNDS):
            shapes = layouts(Depths(*found))
            used = (
                self._used([cut for each in shapes for cut in each.table_cuts]),
                self._used([cut for each in shapes for cut in each.leg_cuts]),
            )
            grown = [
                depth if keep or share <= 1 else min(most, round_up(depth * min(share, 2) ** 0.4 + 1e-3))
                for depth, share, keep in zip(found, used, fixed, strict=True)
            ]
            if grown == found:
                break
            found = grown
        inputs: Inputs = {"P": (self.load, "N"), "σ": (self.limit, "MPa")}
        for index in range(not free, 2):
            found[index] = sheet.settle(
                dimensions[index],
                mechanics.found(found[index], "raised until P in any direction keeps σ", inputs),
                least={"leaves no web between the flanges": least[index]},
                most={OUT_OF_PROPORTION: most},
            )
        return Depths(*found)

    def _used(self, cuts: Sequence[Cut]) -> float:
        return max((each.worst for each in cuts), default=0) * self.load / self.limit

    def _thickness(self, share: float, lever: float, width: float) -> Formula:
        inputs: Inputs = {"u": (share, ""), "P": (self.load, "N"), "c": lever}
        moment = textbook("u·P·c", inputs, "u is the greatest share of the load there, and c its lever")
        return rules.rectangle_height(moment, width, self.limit)
