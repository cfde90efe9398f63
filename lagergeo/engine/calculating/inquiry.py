"""Try one job again and again with other figures in place of the user's."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.engine.calculating.search import Choices, Search
from lagergeo.engine.calculating.solving import searches
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import Conflict
from lagergeo.engine.reading.job import MAX, Job
from lagergeo.frozen import FrozenMap

Figures = dict[str, float]
"""What the user set, and the maxima, by their keys."""
_GIVING_WAY = 0.1


def figures_of(job: Job) -> Figures:
    return {**job.set, **{MAX + name: value for name, value in job.max.items()}}


class Inquiry:
    def __init__(self, job: Job, shaft: float, start: Choices) -> None:
        """`start` holds the choices that came nearest. The short searches go on from those."""
        self.job, self.shaft, self._start = replace(job, speed=None), shaft, start

    def job_with(self, figures: Mapping[str, float]) -> Job:
        maxima = {key.removeprefix(MAX): value for key, value in figures.items() if key.startswith(MAX)}
        settings = {key: value for key, value in figures.items() if not key.startswith(MAX)}
        return replace(
            self.job, set=FrozenMap(sorted(settings.items())), max=FrozenMap(sorted(maxima.items()))
        )

    def as_it_stands(self, figures: Figures) -> Design | Conflict:
        return attempt(self.job_with(figures), self.shaft)

    def fitting(self, figures: Figures) -> Design | None:
        """A design that fits, if a short search finds any."""
        job = self.job_with(figures)
        design = attempt(job, self.shaft)
        if isinstance(design, Conflict) and not (trial := self._descended(job, self._start)).misfit:
            design = attempt(job.choosing(trial.choices), self.shaft)
        return design if isinstance(design, Design) else None

    def is_solved(self, job: Job) -> bool:
        """Whether the user's next run, which searches from the usual design, would get a bearing."""
        return isinstance(attempt(job, self.shaft), Design) or any(
            not search.best().misfit for search in searches(job, self.shaft)
        )

    def may_pass(self, job: Job) -> bool:
        """Whether a short search finds a design that passes every check."""
        search = Search(job, self.shaft)
        return not search.descend(_started(search, self._start)).misfit

    def giving_way(self, figures: Figures) -> Trial:
        """The nearest trial if the user's figures give way before ours, with the values that they take."""
        search = self._search(self.job_with(figures)).on_terms(measured=_GIVING_WAY)
        trial = search.descend(_started(search, self._start))
        self._start = trial.job.chosen
        return trial

    def trial(self, figures: Figures) -> Trial:
        """With the choices that came nearest."""
        return _started(self._search(self.job_with(figures)), self._start)

    def first_that_fits(self, others: Figures, key: str, rungs: Sequence[float]) -> int:
        """Of the values for one figure. The last is taken to fit."""

        def job_at(index: int) -> Job:
            return self.job_with(others | {key: rungs[index]})

        def first(end: int, choices: Choices) -> int:
            """With these very choices, which takes one trial for each value."""
            return bisect_left(
                range(end), True, key=lambda at: not _started(self._search(job_at(at)), choices).misfit
            )

        # What comes nearest to one value tells how far off it is. So a few searches are enough.
        refused, found, choices = -1, len(rungs) - 1, self._start
        while True:
            reached = max(first(found, choices), refused + 1)
            index, found = (reached - 1 if reached < found else (refused + found) // 2), reached
            if refused + 1 == found:
                return found
            if isinstance(attempt(job_at(index), self.shaft), Design):
                found = index
                continue
            trial = self._descended(job_at(index), choices)
            refused, found = (index, found) if trial.misfit else (refused, index)
            choices = trial.job.chosen

    def _search(self, job: Job) -> Search:
        """The most lenient."""
        return list(searches(job, self.shaft))[-1]

    def _descended(self, job: Job, start: Choices) -> Trial:
        search = self._search(job)
        return search.descend(_started(search, start))


def _started(search: Search, start: Choices) -> Trial:
    free = {lever.name for lever in search.levers}
    return search.trial({**search.job.chosen, **{name: start[name] for name in start if name in free}})
