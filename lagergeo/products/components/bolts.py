"""A group of equal bolts that share the load: their number, their size, and their check."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from lagergeo.engine.calculating.formula import Formula, Inputs, Source, proportion, textbook
from lagergeo.engine.calculating.verdict import Check
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import choice
from lagergeo.engine.reading.settings import Count, Lever, ThreadSize, other_choices
from lagergeo.engine.standards.threads import THREAD_SYSTEMS, THREAD_WORDS, Thread, threads
from lagergeo.products.components import rules
from lagergeo.products.components.duty import BOLT_STRESS_LIMIT, Duty
from lagergeo.products.components.loading import Loading

_LARGEST_PAIR = {"whitworth": 31.751, "metric": 30.0, "unc": 31.751}
"""Above 1 1/4" and M30, four bolts take the place of two."""
THREAD_TABLE = Source("table", "the table of threads")


@dataclass(frozen=True, kw_only=True)
class BoltedJob(Job):
    thread: str = choice(
        "Gewinde", "Thread of the bolts", THREAD_SYSTEMS, THREAD_WORDS, also=("Gewindeart",), shapes=True
    )


def _other_systems(job: BoltedJob, shaft: float) -> Sequence[str]:
    """A bolt that the user set belongs to one system. Unified bolts stand alone, with their own plugs."""
    declared = (job.product.settings[name] for name in job.set)
    bound = any(isinstance(each, ThreadSize) and not each.own_system for each in declared)
    others = [each for each in other_choices("thread")(job, shaft) if "unc" not in (each, job.thread)]
    return [] if bound else others


THREAD_SYSTEM = Lever(
    name="thread",
    unit="",
    reluctance=9,
    cost="The shop needs taps and spanners for that thread.",
    alternatives=_other_systems,
)


@dataclass(frozen=True)
class BoltGroup:
    place: str
    """The start of the names of its results and its check."""
    count: Count
    diameter: ThreadSize


@dataclass(frozen=True)
class Bolts:
    count: float
    thread: Thread


def too_heavy_for_two(sheet: Worksheet, job: BoltedJob, duty: Duty) -> bool:
    pair = _smallest_bolt(job.thread, duty.sizing_load, 2, sheet.limit(BOLT_STRESS_LIMIT))
    return pair.diameter > _LARGEST_PAIR[job.thread]


def size_bolts(
    sheet: Worksheet,
    job: BoltedJob,
    duty: Duty,
    group: BoltGroup,
    usual_count: Formula,
    by_rule: Callable[[float], Formula] | None = None,
) -> Bolts:
    """`by_rule` gives a diameter for a count. The nearest thread is taken, unless it is too weak. Only
    a product with such a rule has bolts under M8."""
    count = sheet.select(group.count, usual_count, (2, 4), "is neither 2 nor 4")
    limit, sizes = (
        sheet.limit(BOLT_STRESS_LIMIT),
        {size.diameter: size for size in threads(job.thread, bool(by_rule))},
    )
    inputs: Inputs = {"P": (duty.sizing_load, "N"), "n": (count, ""), "σ": (limit, "MPa")}
    usual, least = (
        _smallest_bolt(job.thread, load, count, limit, bool(by_rule))
        for load in (duty.sizing_load, duty.load)
    )
    rule = textbook.found(usual.diameter, "the smallest whose core A has P/(n·A) ≤ σ", inputs)
    if by_rule:
        wanted = by_rule(count)
        nearest = min(sizes, key=lambda each: abs(each - wanted.value))
        if nearest >= usual.diameter:
            rule = wanted.source.found(
                nearest, f"the thread nearest to {wanted.text}", wanted.amounts, wanted.reason
            )
    bolt = sheet.threads[group.place] = sizes[
        sheet.select(
            group.diameter, rule, list(sizes), "is too small for this kind of bearing", prudent=least.diameter
        )
    ]
    sheet.result(f"{group.place}_bolt_core_area", "mm²", THREAD_TABLE("π/4·dₖ²", {"dₖ": bolt.core}))
    return Bolts(count, bolt)


def bolt_check(
    place: str, bolts: Bolts, duty: Duty, loading: Loading, share: str, more: Inputs, reason: str
) -> Check:
    """`share` is the text for what the most loaded bolt takes, over its even part of an upward load."""
    if loading.direction is None:
        stress = rules.bolt_stress(loading.force, bolts.count, bolts.thread.core_area)
    else:
        inputs: Inputs = {**more, "n": (bolts.count, ""), "A": (bolts.thread.core_area, "mm²")}
        stress = loading.formula(f"{share}·P/(n·A)", inputs, reason)
    return Check(f"{place}_bolt_stress", "MPa", stress, duty.bolt_stress_limit)


def length_step(bolt: Thread) -> float:
    """Bolts are sold in these steps."""
    return 6.35 if bolt.system == "unc" else 5


def torque_for(bolt: Thread, stress: float) -> Formula:
    """In N·m, for this preload on the bolt's core."""
    inputs: Inputs = {"σ": (stress, "MPa"), "A": (bolt.core_area, "mm²"), "dₛ": bolt.diameter}
    return proportion("roundup(0.2·σ·A·dₛ/1000)", inputs, "it gives the preload σ with a plain, dry thread")


def spanner_pitch(bolt: Thread) -> float:
    """The least distance between two nuts at which a ring spanner on one clears the other by 1 mm."""
    return bolt.spanner_radius + bolt.across_corners / 2 + 1


@lru_cache(1024)
def _smallest_bolt(system: str, load: float, count: float, limit: float, small: bool = False) -> Thread:
    """The largest of the table where none passes; the check then says so."""
    sizes = threads(system, small)
    return next(
        (size for size in sizes if rules.bolt_stress(load, count, size.core_area).value <= limit), sizes[-1]
    )
