"""The sole plate: it is grouted in, holds the foot by T-head bolts, and takes side load on its noses."""

import math
from bisect import bisect_left
from dataclasses import replace

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.formula import Inputs, geometry, mechanics, proportion, textbook
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet
from lagergeo.engine.standards.threads import Thread
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts
from lagergeo.products.components.duty import BENDING_STRESS_LIMIT, Duty, Shafts
from lagergeo.products.components.foot.sizes import Foot
from lagergeo.products.components.foot.sizing import usual_relief
from lagergeo.products.components.foundry import CastJob, casting
from lagergeo.products.components.sole_plate import sizes as declared
from lagergeo.products.components.sole_plate.checks import modulus, nose_moment, openings
from lagergeo.products.components.sole_plate.ribs import bays_of
from lagergeo.products.components.sole_plate.sizes import (
    WEDGE_SLOPE,
    Noses,
    Seats,
    SolePlate,
    SolePlateJob,
)
from lagergeo.products.components.walls import TOO_THIN, Walls


def size_sole_plate(
    sheet: Worksheet, job: SolePlateJob, shafts: Shafts, duty: Duty, walls: Walls, foot: Foot, bolts: Bolts
) -> SolePlate:
    return _Sizing(sheet, job, shafts, duty, walls, foot, bolts).plate()


def plate_casting(job: CastJob, plate: SolePlate) -> Casting:
    depth = -plate.bottom + (plate.noses.height if plate.noses else 0)
    return casting(job, "sole-plate", job.metal("housing-iron"), plate.length, depth)


def seats_for(walls: Walls, bolt: Thread) -> Seats:
    head = round_to(2.2 * bolt.diameter)  # As long as a washer is wide.
    slot = head + round_up(bolt.hole)
    return Seats(
        head_length=head,
        slot_length=slot,
        slot_width=bolt.hole,
        # The head goes in lengthwise through the slot, and is turned in the pocket.
        pocket_length=slot + round_up(bolt.diameter / 2),
        pocket_width=round_up(math.hypot(head, bolt.diameter) + 4),
        pocket_depth=bolt.head_height + walls.thin,
        pocket_corner=walls.thin,
        anchor_boss=bolt.washer_diameter + 4,
        anchor_hole=round_up(1.25 * bolt.diameter),  # Anchors in masonry stand less true than bolts in iron.
    )


def noses_and_pad_end(
    sheet: Worksheet, shafts: Shafts, duty: Duty, walls: Walls, foot: Foot, width: float, pad_height: float
) -> tuple[Noses | None, float]:
    """For pads of this width and height."""
    wall = walls.thickness
    if shafts.bore <= rules.LARGEST_WITHOUT_NOSES:
        return None, foot.length / 2 + walls.thin
    height = sheet.settle(
        declared.NOSE_HEIGHT,
        proportion("0.7·h", {"h": foot.plate_top}, "it bears on the straight part of the foot's end h"),
        least={"gives the wedge no hold": wall},
        most={"reaches over the foot's end": round_down(foot.plate_top - foot.edge_radius)},
    )
    thickness = sheet.settle(
        declared.NOSE_THICKNESS,
        rules.rectangle_height(
            nose_moment(duty.sizing_load, height + pad_height), width, duty.bending_stress_limit
        ),
        least={TOO_THIN: wall},
        most={OUT_OF_PROPORTION: 2 * shafts.largest + 50},
    )
    length = round_up(1.25 * width, 20)  # It stands out to be driven, and its taper is whole millimetres.
    wedge = round_up(wall + WEDGE_SLOPE * length / 2)
    noses = Noses(foot.length / 2 + wedge, height, thickness, foot.length / 2, length, wedge)
    # A nose's face slopes in plan, and it has its thickness at the thinner end.
    return noses, round_up(noses.x + WEDGE_SLOPE * width / 2 + thickness)


class _Sizing:
    def __init__(
        self,
        sheet: Worksheet,
        job: SolePlateJob,
        shafts: Shafts,
        duty: Duty,
        walls: Walls,
        foot: Foot,
        bolts: Bolts,
    ) -> None:
        self.sheet, self.shafts, self.duty, self.walls, self.foot, self.bolts = (
            sheet,
            shafts,
            duty,
            walls,
            foot,
            bolts,
        )
        self.seats = seats = seats_for(walls, bolts.thread)
        self.pad_height = (foot.relief or round_to(usual_relief(shafts.largest).value)) + 2
        self.limit, self.ground_limit = sheet.limit(BENDING_STRESS_LIMIT), job.ground_limit
        self.openings = openings(seats, bolts.count, walls.thickness)

    def plate(self) -> SolePlate:
        foot, thin, bolt = self.foot, self.walls.thin, self.bolts.thread
        width = self._width()
        pad_width = min(width - thin, foot.width + thin)
        noses, pad_end = noses_and_pad_end(
            self.sheet, self.shafts, self.duty, self.walls, foot, pad_width, self.pad_height
        )
        spacing, length = self._length(pad_end)
        lever = self.sheet.result(
            "plate_lever", "mm", geometry("(m′ − m)/2", {"m′": spacing, "m": foot.bolt_spacing})
        )
        thickness = self._thickness(width, lever)
        plate = SolePlate(
            length=length,
            width=width,
            thickness=thickness,
            corner=self.walls.thickness,
            pad_height=self.pad_height,
            pad_width=pad_width,
            pad_start=(foot.bolt_spacing - self.seats.slot_length) // 2 - max(thin, 5),
            pad_end=pad_end,
            strip=foot.strip,
            bolt_spacing=foot.bolt_spacing,
            bolt_pitch=foot.bolt_pitch,
            anchor_spacing=spacing,
            anchor_top=round_up(bolt.washer_thickness + bolt.nut_height + bolt.pitch),
            seats=self.seats,
            noses=noses,
            deck=round_up(max(self.walls.thickness, thickness / 5)),
        )
        through_pockets = modulus(self.seats, self.bolts.count, width, plate.thickness)
        self.sheet.result(
            "plate_section_modulus",
            "mm³",
            mechanics.found(through_pockets, "the section modulus J/e through the pockets"),
        )
        if self.sheet.searching:
            return plate  # The ribs are laid out so that they fail no check.
        # A tenth of the area is kept for a load that tips the plate.
        spare = length * width - self.openings - 1.1 * self.duty.sizing_load / self.ground_limit
        return replace(plate, bays=tuple(bays_of(plate, self.walls.thickness, through_pockets, spare)))

    def _width(self) -> float:
        foot, wall, thin = self.foot, self.walls.thickness, self.walls.thin
        area = self.duty.sizing_load / self.ground_limit + self.openings
        shortest = foot.length + 2 * (self.seats.anchor_boss + wall + 2 * thin)
        return self.sheet.settle(
            declared.PLATE_WIDTH,
            proportion(
                "roundup(max(b + 2·w, A/L), to 5)",
                {"b": foot.width, "w": wall, "A": (area, "mm²"), "L": shortest},
                "a wall w beside the foot b, and the area A that the ground needs",
            ),
            least={
                "is narrower than the foot": foot.width + 2 * thin,
                "leaves no wall beside the bolts' pockets": 2 * (foot.bolt_y + wall)
                + self.seats.pocket_width,
            },
            most={OUT_OF_PROPORTION: 3 * foot.width + 50},
        )

    def _length(self, pad_end: float) -> tuple[float, float]:
        boss, walls = self.seats.anchor_boss, self.walls
        beside = max(self.bolts.thread.spanner_radius, boss / 2) + walls.thin
        room = 2 * (pad_end + beside)
        spacing = self.sheet.settle(
            declared.ANCHOR_SPACING,
            proportion(
                "roundup(2·(x + r), to 5)",
                {"x": pad_end, "r": beside},
                "room r for a spanner beyond the pads x",
            ),
            least={"leaves no room for a spanner on the anchor nuts": room},
            most={OUT_OF_PROPORTION: 2 * room},
        )
        return spacing, self.sheet.settle(
            declared.PLATE_LENGTH,
            proportion(
                "roundup(m + b + 2·w, to 5)",
                {"m": spacing, "b": boss, "w": walls.thickness},
                "a wall w beyond each anchor's boss b",
            ),
            least={"leaves no metal beyond the anchor holes": spacing + boss + 2 * walls.thin},
            most={OUT_OF_PROPORTION: 1.5 * spacing + boss},
        )

    def _thickness(self, width: float, lever: float) -> float:
        moment = rules.flange_moment(self.duty.sizing_load, lever).value
        least = round_up(self.seats.pocket_depth + self.bolts.thread.diameter)
        most = least + 2 * self.shafts.largest + 50
        steps = range(math.ceil(most - least))
        more = bisect_left(
            steps,
            True,
            key=lambda step: (
                moment / modulus(self.seats, self.bolts.count, width, least + step) <= self.limit
            ),
        )
        inputs: Inputs = {"M": (moment, "N·mm"), "σ": (self.limit, "MPa")}
        return self.sheet.settle(
            declared.PLATE_THICKNESS,
            textbook.found(least + more, "the least whose section has M/W ≤ σ", inputs),
            least={"leaves too little metal over the bolts' heads": least},
            most={OUT_OF_PROPORTION: most},
        )
