"""The room that bearings, pulleys and set collars take along the shaft, and where they would meet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down, round_to, round_up
from lagergeo.engine.quantities.display import shown
from lagergeo.engine.standards.threads import Thread, threads
from lagergeo.shafting.faults import short
from lagergeo.shafting.pulleys import Pulley
from lagergeo.shafting.reading import LineJob

PLAY = 0.5
"""Of the shaft between its set collars."""
GAP = 5.0
"""Beside a pulley whose width is only assumed."""
_NARROWEST = 20.0
_OF_THE_BEARING = "shell_length", "housing_length", "foot_width"
_OF_ITS_SUPPORT = "sole_plate_width", "support_width"


class Journal(NamedTuple):
    """A bearing's stretch of the shaft."""

    at: float
    diameter: float
    length: float
    """Of all that the bearing has along the shaft."""
    with_support: float
    faces: float
    """The distance between the two ends that set collars would touch."""

    @classmethod
    def of(cls, at: float, design: Design) -> "Journal":
        values = design.values
        length = max(values.get(name, 0) for name in _OF_THE_BEARING)
        widest = max(values.get(name, length) for name in _OF_ITS_SUPPORT)
        faces = "shell_length" if design.job.product.aligns_itself else "housing_length"
        return cls(at, design.shaft, length, max(length, widest), values.get(faces, length))


@dataclass(frozen=True)
class Collars:
    """Two, in our own proportions."""

    bearing: int
    """Its index."""
    bore: float
    diameter: float
    width: float
    between: float
    screw: Thread

    @classmethod
    def at(cls, index: int, journal: Journal, shaft: float, system: str) -> "Collars":
        width = round_to(0.16 * shaft + 10)
        screw = min(threads(system, True), key=lambda each: abs(each.diameter - 0.55 * width))
        diameter = round_to(1.3 * max(shaft, journal.diameter) + 15)
        return cls(index, shaft, diameter, width, journal.faces + PLAY, screw)

    @property
    def overall(self) -> float:
        return self.between + 2 * self.width

    @property
    def screw_length(self) -> float:
        """It does not stand proud, so that it cannot catch a sleeve."""
        return round_down((self.diameter - self.bore) / 2, 2)


def collisions(
    line: LineJob, journals: Sequence[Journal], pulleys: Sequence[Pulley]
) -> Iterator[tuple[str, str]]:
    """Each with its place in the file. An assumed width gives way as far as a pulley can be narrow."""
    places = [each.record.place for each in line.places]
    for index, (one, other) in enumerate(pairwise(journals)):
        if other.at - one.at < (needed := (one.length + other.length) / 2):
            runs = f"at {_mm(other.at)} runs into {short(places[index])} at {_mm(one.at)}"
            yield places[index + 1], f"{runs}: put them at least {_mm(round_up(needed))} apart"
    for pulley, typed in zip(pulleys, line.pulleys, strict=True):
        for journal, place in zip(journals, places, strict=True):
            distance, needed = abs(pulley.at - journal.at), (journal.length + _least_width(pulley)) / 2
            if distance < needed:
                hits = f"at {_mm(pulley.at)} hits {short(place)} at {_mm(journal.at)}"
                way = f"put them at least {_mm(round_up(needed))} apart"
                if (room := round_down(2 * distance - _least_width(pulley))) >= 2 * journal.diameter:
                    way += f", or try max_housing_length = {room} at that bearing"
                yield typed.place, f"{hits}, which is {_mm(journal.length)} long: {way}"
    for index, journal in enumerate(journals):
        collars = Collars.at(index, journal, line.shaft, "metric")
        if line.places[index].locating and not _has_room(collars, line, journals, pulleys):
            needs = (
                f"its set collars need {_mm(collars.overall / 2)} of free shaft on each side of its middle"
            )
            yield places[index], f"{needs}: make room, or put locating = true at another bearing"


def collars_for(
    line: LineJob, journals: Sequence[Journal], pulleys: Sequence[Pulley], designs: Sequence[Design]
) -> Collars | None:
    drive = next(each.at for each in pulleys if each.driving)
    order = sorted(
        range(len(journals)), key=lambda i: (not line.places[i].locating, abs(journals[i].at - drive))
    )
    tried = (
        Collars.at(i, journals[i], line.shaft, getattr(designs[i].job, "thread", "metric")) for i in order
    )
    return next((each for each in tried if _has_room(each, line, journals, pulleys)), None)


def narrowed(pulleys: Sequence[Pulley], journals: Sequence[Journal], collars: Collars | None) -> list[Pulley]:
    """With each assumed width cut down to the room that there is."""
    taken = [(each.at, each.with_support / 2) for each in journals]
    taken += [(journals[collars.bearing].at, collars.overall / 2)] if collars else []

    def width(pulley: Pulley) -> float:
        others = [
            (each.at, abs(each.at - pulley.at) / 2 if "width" in each.assumed else each.width / 2)
            for each in pulleys
            if each is not pulley
        ]
        room = min(2 * (abs(at - pulley.at) - half - GAP) for at, half in [*taken, *others])
        return max(_least_width(pulley), min(pulley.width, round_down(room, 10)))

    return [replace(each, width=width(each)) for each in pulleys]


def warn_of_tight_places(
    ledger: Ledger,
    line: LineJob,
    journals: Sequence[Journal],
    pulleys: Sequence[Pulley],
    designs: Sequence[Design],
) -> None:
    for number, journal in enumerate(journals, 1):
        if min(journal.at, line.length - journal.at) < journal.faces / 2:
            wording = "The shaft ends inside bearing {}. It is checked as if it filled the shells."
            ledger.warn(wording, str(number))
    for one, other in pairwise(pulleys):
        if other.at - one.at < (one.width + other.width) / 2:
            wording = "Pulleys P{} and P{} overlap. That is right only for the steps of one pulley."
            ledger.warn(wording, str(one.number), str(other.number))
    for pulley in pulleys:
        index = min(range(len(journals)), key=lambda each: abs(journals[each].at - pulley.at))
        journal, names = journals[index], (str(pulley.number), str(index + 1))
        if abs(pulley.at - journal.at) < (journal.with_support + pulley.width) / 2:
            ledger.warn("Pulley P{} may hit the support of bearing {}: look at the layout.", *names)
        if (reach := _reach(designs[index])) <= pulley.diameter / 2:
            wording = "Pulley P{} needs a pit or an opening, as bearing {} has a reach of only {}."
            ledger.warn(wording, *names, (reach, "mm"))


def _reach(design: Design) -> float:
    """To the wall, floor or ceiling that runs along the shaft, if that is known. A wall box's does not."""
    if (axis := design.job.product.axis_height(design)) < 0:
        return -axis
    in_a_wall = getattr(design.job, "support", None) == "wall-box"
    return math.inf if in_a_wall else design.values.get("reach", math.inf)


def _has_room(
    collars: Collars, line: LineJob, journals: Sequence[Journal], pulleys: Sequence[Pulley]
) -> bool:
    at, half = journals[collars.bearing].at, collars.overall / 2
    others = [(each.at, each.length) for index, each in enumerate(journals) if index != collars.bearing]
    others += [(each.at, _least_width(each)) for each in pulleys]
    return half <= at <= line.length - half and all(
        abs(each - at) >= half + size / 2 for each, size in others
    )


def _least_width(pulley: Pulley) -> float:
    return _NARROWEST if "width" in pulley.assumed else pulley.width


def _mm(length: float) -> str:
    return shown(length, "mm")
