"""What every block on a foot does alike when it is judged under its load."""

from collections.abc import Callable
from dataclasses import dataclass

from lagergeo.engine.calculating.formula import Formula, Inputs
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.verdict import RATING, Capacity, Check, capacity_of, least
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.reading.job import Job
from lagergeo.products.components import rules
from lagergeo.products.components.bolts import Bolts, bolt_check
from lagergeo.products.components.duty import Duty
from lagergeo.products.components.foot.checks import tightening_torque
from lagergeo.products.components.loading import Loading

TIGHT = 1.25
"""The lid bolts' preload over the most that a load may put on them, so that the joint never opens."""
CRUSHING = 2
"""Cast iron may be pressed so many times as hard as it may be bent."""


@dataclass(frozen=True)
class Strength:
    job: Job
    duty: Duty
    checks: Callable[[Loading], list[Check]]
    """Those whose values go with the load."""

    def check(self, sheet: Worksheet) -> None:
        load, direction = self.job.load, self.job.load_direction
        loadings = [Loading(self.duty.load, direction)]
        if sheet.searching and direction is not None:
            # What a search chooses must hold the rating as the books see it, and the user's load as it acts.
            loadings = [Loading(self.duty.load, None), *([Loading(load, direction)] if load else [])]
        for loading in loadings:
            for check in self.checks(loading):
                sheet.check(*check)

    def capacities(self, direction: float | None) -> list[Capacity]:
        return [Capacity(self.duty.rated_load, RATING), *capacity_of(self.checks(Loading(1, direction)), 1)]

    def capacity(self, sheet: Ledger) -> Capacity:
        """It is none if a check on the sheet fails whatever the load."""
        loaded = self.capacities(self.job.load_direction)
        others = sheet.checks.keys() - {each.governed_by for each in loaded}
        faults = [
            Capacity(0, name) for name, check in sheet.checks.items() if name in others and not check.ok
        ]
        return least([*faults, *loaded])


def remark_on_the_load(sheet: Ledger, job: Job, foot_bolts: Bolts) -> None:
    if not job.load and (job.speed or job.load_direction is not None):
        sheet.remark("No load is given, so the checks are made for the rated load.")
    if job.speed and job.has_film and job.load_direction is None:
        sheet.remark("No direction is given. Bolts, lid and foot are checked for a load straight up as well.")
    torque = sheet.result("foot_bolt_torque", "N·m", tightening_torque(foot_bolts))
    if sliding := sheet.checks.get("foot_sliding"):
        if sliding.ok:
            sheet.remark(
                "Friction holds the foot against the side force: tighten its bolts to {}.", (torque, "N·m")
            )
        else:
            sheet.warn(
                "The foot would slide in its slots. Hold it between stops or wedges, and say --wedged."
            )


def lid_bolt_check(bolts: Bolts, duty: Duty, loading: Loading) -> Check:
    lift: Inputs = {"u": (loading.on_lid().lift, "")}
    return bolt_check("lid", bolts, duty, loading, "u", lift, "u is the share that lifts the lid")


def lid_moment(loading: Loading, spacing: float, seat: float) -> Formula:
    """In its crown."""
    if loading.direction is None:
        return rules.lid_moment(loading.force, spacing, seat)
    shares = loading.on_lid()
    return loading.formula(
        "P·(u·a/4 − w·d′/4)",
        {"u": (shares.lift, ""), "w": (shares.far_half, ""), "a": spacing, "d′": seat},
        "u is the share that lifts the lid, and w that on its less loaded half",
    )
