"""Find choices with which a job fits, where its measurements collide with the usual ones.

A lever is any dimension that the user did not set, or another choice of the product's. A trial tells how far
a job is from fitting. The search moves one lever after the other for as long as that brings it nearer. It
does so from the usual design and then, as some levers help only together, from the most compact one.
It counts its trials and never reads a clock, so the same job always gives the same design.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from lagergeo.engine.calculating.rounding import round_to
from lagergeo.engine.calculating.trial import USUAL_TERMS, Terms, Trial
from lagergeo.engine.calculating.worksheet import FINEST, LEAST, MOST
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import Lever

Choices = Mapping[str, float | str]
_NOISE = 1e-9
_SLOW_PROGRESS = 0.98
"""A round over all levers that leaves more than this share of the misfit is the last."""


class Search:
    def __init__(self, job: Job, shaft: float, terms: Terms = USUAL_TERMS) -> None:
        """The film is left out, as it takes long and moves no dimension."""
        self.job, self.shaft, self.terms = replace(job, speed=None), shaft, terms
        self.levers = sorted(
            (
                lever
                for name, lever in job.product.levers.items()
                if name not in job.set and name not in job.named and name != "bore"
            ),
            key=lambda lever: lever.reluctance,
        )
        """The cheapest first."""
        self._tried: dict[frozenset[tuple[str, float | str]], Trial] = {}
        self.count = 0
        """Of the trials so far."""

    def on_terms(self, **changed: Any) -> "Search":
        return Search(self.job, self.shaft, self.terms._replace(**changed))

    def trial(self, choices: Choices, hasty: bool = False) -> Trial:
        key = frozenset(choices.items())
        if key in self._tried:
            return self._tried[key]
        self.count += 1
        trial = Trial(self.job.choosing(choices), self.shaft, self.terms, hasty)
        if not (hasty and trial.misfit):
            self._tried[key] = trial
        return trial

    def moved(self, trial: Trial, lever: Lever, value: float | str | None, hasty: bool = False) -> Trial:
        """None gives the lever its usual value."""
        others = {name: each for name, each in trial.job.chosen.items() if name != lever.name}
        return self.trial(others if value is None else {**others, lever.name: value}, hasty)

    def best(self) -> Trial:
        """One that fits, or else the nearest that was found."""
        near = self.descend(self.trial(self.job.chosen))
        if not near.misfit:
            return near
        choices = {name: value for name, value in near.job.chosen.items() if self._is_choice(name)}
        compact = self.descend(self.trial({**self.compact(), **choices}))
        return min(compact, near, key=lambda each: each.misfit)

    def compact(self) -> dict[str, float | str]:
        """Everything that takes room as small as it can be."""
        return {lever.name: LEAST for lever in self.levers if lever.takes_room and not lever.alternatives}

    def descend(self, trial: Trial, but: Lever | None = None) -> Trial:
        while trial.misfit:
            before = trial.misfit
            for lever in self.levers:
                if trial.misfit and lever is not but:
                    trial = self._switched(trial, lever) if lever.alternatives else self._slid(trial, lever)
            if trial.misfit >= _SLOW_PROGRESS * before:
                break
        return trial

    def _is_choice(self, name: str) -> bool:
        return any(lever.name == name and lever.alternatives for lever in self.levers)

    def _switched(self, trial: Trial, lever: Lever) -> Trial:
        assert lever.alternatives
        for value in (None, *lever.alternatives(self.job, self.shaft)):
            if trial.misfit:
                trial = _better(trial, self.moved(trial, lever, value))
        return trial

    def _slid(self, trial: Trial, lever: Lever) -> Trial:
        span = trial.spans.get(lever.name)
        if span is None or list(trial.spans).index(lever.name) >= trial.before_faults:
            return trial
        for end, bound in ((LEAST, span.low), (MOST, span.high)):
            if abs(bound - span.value) < (FINEST if lever.unit == "mm" else _NOISE):
                continue
            far = self.moved(trial, lever, end)
            eased = [key for key, size in trial.faults.items() if far.faults.get(key, 0) < size - _NOISE]
            if not eased:
                if all(far.faults[key] < size + _NOISE for key, size in trial.faults.items()):
                    break  # It has no effect on the faults.
                continue
            if _worsens(trial, far) and lever.unit and math.isfinite(bound):
                far = _better(far, self._between(trial, far, lever, (span.value, bound), eased))
            if (better := _better(trial, far)) is not trial:
                return better
        return trial

    def _between(
        self,
        near: Trial,
        far: Trial,
        lever: Lever,
        ends: tuple[float, float],
        eased: Iterable[tuple[str, str]],
    ) -> Trial:
        """The far end eases some faults and makes others. Bisect for the place that is best for both."""
        best, (start, end) = near, ends
        step = FINEST if lever.unit == "mm" else FINEST / 10
        while abs(end - start) > 1.5 * step and best.misfit:
            middle = round(round_to((start + end) / 2, step), 6)
            trial = self.moved(near, lever, middle)
            more_to_gain = any(trial.faults.get(key, 0) > far.faults.get(key, 0) + _NOISE for key in eased)
            if more_to_gain and trial.misfit <= best.misfit + _NOISE:
                start = middle
            else:
                end = middle
            best = _better(best, trial)
        return best


def _better(one: Trial, other: Trial) -> Trial:
    return other if other.misfit < one.misfit - _NOISE else one


def _worsens(before: Trial, after: Trial) -> bool:
    return any(size > before.faults.get(key, 0) + _NOISE for key, size in after.faults.items())
