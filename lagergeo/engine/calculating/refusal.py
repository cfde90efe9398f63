"""Explain a job that nothing fits: which figure is at fault, the nearest that works, and what else would do.

A value or an option is only named after the job has been solved with it.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.engine.calculating.rounding import ladder
from lagergeo.engine.calculating.search import Choices
from lagergeo.engine.calculating.solving import searches
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import NO_ROOM, Conflict
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.job import MAX, Job
from lagergeo.engine.reading.settings import Count, Dimension, Limit, ThreadSize
from lagergeo.engine.standards.threads import threads
from lagergeo.frozen import FrozenMap

Figures = Mapping[str, float]
"""What the user set, and the maxima, by their keys."""


def explain(job: Job, shaft: float, nearest: Trial) -> str:
    """One line for each figure that has to change. With all those changes the job works."""
    inquiry = _Inquiry(job, shaft, nearest.job.chosen)
    figures = {**job.set, **{MAX + name: value for name, value in job.max.items()}}
    lines = list(inquiry.lines(figures))
    if options := inquiry.other_options(figures):
        lines[-1] += f". Or keep {'it' if len(lines) == 1 else 'them all'}, {' or '.join(options)}"
    return "\n".join(lines)


class _Inquiry:
    def __init__(self, job: Job, shaft: float, start: Choices) -> None:
        """`start` holds the choices that came nearest. The many searches here go on from those."""
        self._job, self._shaft, self._start = job, shaft, start

    def lines(self, figures: Figures) -> Iterator[str]:
        at_fault = {_key(*fault) for fault in Trial(replace(self._job, speed=None), self._shaft).faults}
        suspects = [key for key in figures if key in at_fault]
        for key in sorted(figures, key=lambda key: key not in suspects):
            others = {other: value for other, value in figures.items() if other != key}
            if rest := self._fitting(others):
                yield self._advise(others, rest, key, figures[key])[0]
                return
        if not (rest := self._fitting({})):
            conflict = attempt(self._with({}), self._shaft)
            assert isinstance(conflict, Conflict)
            yield f"at this --pressure a {plain(self._shaft)} mm bearing is impossible: {_knock_on(conflict)}; lower it"
            return
        # Several figures are at fault. Grant those that fit, counts first, and mend the rest in turn.
        granted: dict[str, float] = {}
        refused = []
        for key in sorted(
            figures, key=lambda key: (not isinstance(self._declared(key), Count), key in suspects)
        ):
            if found := self._fitting(granted | {key: figures[key]}):
                granted[key], rest = figures[key], found
            else:
                refused.append(key)
        for key in refused:
            line, value = self._advise(granted, rest, key, figures[key])
            yield line
            if value is not None:
                granted[key] = value
                rest = self._fitting(granted) or self._solved(self._with(granted)) or rest

    def other_options(self, figures: Figures) -> list[str]:
        """The options that the user named, and with which changed the job would be solved."""
        job, found = self._with(figures), []
        for lever in job.product.choices:
            flag = f"--{lever.name.replace('_', '-')}"
            if lever.name not in job.named:
                continue
            if lever.alternatives:
                others = lever.alternatives(job, self._shaft)
                jobs = {f"with {flag} {each}": job.naming(lever.name, each) for each in others}
            else:
                jobs = {f"without {flag}": job.naming(lever.name, None)}
            found += [words for words, each in jobs.items() if self._near(each, False) and self._solved(each)]
        return found

    def _advise(
        self, others: dict[str, float], rest: Job, key: str, wanted: float
    ) -> tuple[str, float | None]:
        """The message for one figure, and its mended value. `rest` is a job that fits with the `others`."""
        declared, name = self._declared(key), key.removeprefix(MAX)
        conflict = attempt(self._with(others | {key: wanted}).choosing(rest.chosen), self._shaft)
        if key != name:
            fault = "is too little room"
        elif not isinstance(conflict, Conflict):
            fault = f"fails {', '.join(conflict.failed)} together with the other settings"
        elif conflict.name == name:
            fault = conflict.reason
        elif _key(conflict.name, conflict.reason) in others:
            fault = f"conflicts with {conflict.name}, which then {conflict.reason}"
        else:
            fault = f"does not work: {_knock_on(conflict)}"
        start = f"{key} {shown(wanted, declared.unit)} {fault}"
        free = attempt(rest, self._shaft)
        if isinstance(free, Conflict) or name not in free.values:
            return f"{start}; leave it out", None

        def builds(value: float) -> Design | Conflict:
            return attempt(self._with(others | {key: value}), self._shaft)

        def passes(value: float) -> bool:
            return isinstance(design := builds(value), Design) and design.ok

        rungs = self._rungs(key, wanted, free.values[name])
        index = _first(rungs, lambda value: bool(self._fitting(others | {key: value})))
        # The user's next run searches from the usual design, and must get there too.
        stride = 1
        while not self._solved(self._with(others | {key: rungs[index]})):
            if index == len(rungs) - 1:
                return f"{start}; leave it out", None
            index, stride = min(index + stride, len(rungs) - 1), 2 * stride
        nearest = rungs[index]
        advice = f"{start}; {'at least' if nearest > wanted else 'at most'} {shown(nearest, declared.unit)}"
        if free.ok and isinstance(builds(nearest), Design) and not passes(nearest) and passes(rungs[-1]):
            sound = rungs[index + _first(rungs[index:], passes)]
            advice += f" ({shown(sound, declared.unit)} to pass every check)"
        return advice, nearest

    def _rungs(self, key: str, wanted: float, usual: float) -> list[float]:
        """The values to try, from the nearest to the usual one, which works."""
        declared = self._declared(key)
        if isinstance(declared, ThreadSize | Count):
            system = (
                (declared.system or vars(self._job)["thread"]) if isinstance(declared, ThreadSize) else ""
            )
            sizes = [size.diameter for size in threads(system)] if system else [1.0, 2.0, 4.0]
            between = [size for size in sizes if min(wanted, usual) < size < max(wanted, usual)]
            return [*sorted(between, key=lambda size: abs(size - wanted)), usual]
        return [rung for rung in ladder(wanted, usual, 1 if usual >= 20 else 0.1) if rung != wanted] or [
            usual
        ]

    def _declared(self, key: str) -> Dimension | Limit:
        product = self._job.product
        return product.settings.get(key) or product.bounded[key.removeprefix(MAX)]

    def _with(self, figures: Figures) -> Job:
        maxima = {key.removeprefix(MAX): value for key, value in figures.items() if key.startswith(MAX)}
        settings = {key: value for key, value in figures.items() if not key.startswith(MAX)}
        return replace(
            self._job,
            set=FrozenMap(sorted(settings.items())),
            max=FrozenMap(sorted(maxima.items())),
            speed=None,
        )

    def _fitting(self, figures: Figures) -> Job | None:
        """The job with choices that fit, if a short search finds any."""
        job = self._with(figures)
        return job if isinstance(attempt(job, self._shaft), Design) else self._near(job, True)

    def _near(self, job: Job, excusing: bool) -> Job | None:
        every = list(searches(job, self._shaft))
        search = every[-1 if excusing else 0]
        free = {lever.name for lever in search.levers}
        start = {name: value for name, value in self._start.items() if name in free}
        trial = search.descend(search.trial({**job.chosen, **start}))
        return None if trial.misfit else job.choosing(trial.choices)

    def _solved(self, job: Job) -> Job | None:
        if isinstance(attempt(job, self._shaft), Design):
            return job
        trials = (search.best() for search in searches(job, self._shaft))
        return next((job.choosing(trial.choices) for trial in trials if not trial.misfit), None)


def _first(rungs: list[float], good: Callable[[float], bool]) -> int:
    """The last is taken to be good."""
    return bisect_left(rungs, True, hi=len(rungs) - 1, key=good)


def _key(name: str, reason: str) -> str:
    return MAX + name if reason == NO_ROOM else name


def _knock_on(conflict: Conflict) -> str:
    return f"the {conflict.name} that follows {conflict.reason}"
