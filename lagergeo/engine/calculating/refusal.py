"""Explain an impossible job: which wish is at fault, and the nearest value that works.

A value is only named after the whole design has been worked out with it.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.worksheet import Conflict, round_down, round_up
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import COUNTS, LIMITS, THREADS
from lagergeo.engine.standards.threads import threads
from lagergeo.frozen import FrozenMap
from lagergeo.products.ring_oiled.sizing.procedure import attempt


def explain(job: Job, shaft: float, conflict: Conflict) -> str:
    """One line for each wish that has to change. With all those changes the job works."""
    trial = _Trial(job, shaft)
    wishes = dict(job.set)
    for name in sorted(wishes, key=lambda name: name != conflict.name):
        others = {key: value for key, value in wishes.items() if key != name}
        if isinstance(trial.run(others), Design):
            return trial.advise(others, name, wishes[name], conflict)[0]

    if isinstance(bare := trial.run({}), Conflict):
        return f"at this --pressure a {plain(shaft)} mm bearing is impossible: {_knock_on(bare)}; lower it"
    # Several wishes are at fault. Grant those that fit, counts first, and mend the rest in turn.
    granted: dict[str, float] = {}
    refused: list[str] = []
    for name in sorted(wishes, key=lambda name: name not in COUNTS):
        if isinstance(trial.run(granted | {name: wishes[name]}), Design):
            granted[name] = wishes[name]
        else:
            refused.append(name)
    lines = []
    for name in refused:
        value: float | None = wishes[name]
        if isinstance(outcome := trial.run(granted | {name: wishes[name]}), Conflict):
            line, value = trial.advise(granted, name, wishes[name], outcome)
            lines.append(line)
        if value is not None:
            granted[name] = value
    return "\n".join(lines)


def _knock_on(conflict: Conflict) -> str:
    return f"the {conflict.name} that follows {conflict.reason}"


class _Trial:
    def __init__(self, job: Job, shaft: float) -> None:
        self._job, self._shaft = job, shaft

    def run(self, wishes: Mapping[str, float]) -> Design | Conflict:
        return attempt(replace(self._job, set=FrozenMap(wishes)), self._shaft)

    def advise(
        self, others: dict[str, float], name: str, wish: float, conflict: Conflict
    ) -> tuple[str, float | None]:
        """The message for one wish, and its mended value. The design must work with `others` alone."""
        unit = "" if name in COUNTS else "MPa" if name in LIMITS else "mm"
        if conflict.name == name:
            fault = conflict.reason
        elif conflict.name in others:
            fault = f"conflicts with {conflict.name}, which then {conflict.reason}"
        else:
            fault = f"does not work: {_knock_on(conflict)}"
        start = f"{name} {shown(wish, unit)} {fault}"
        free = self.run(others)
        assert isinstance(free, Design)
        if name not in free.dimensions:
            return f"{start}; leave it out", None

        def works(value: float) -> bool:
            return isinstance(self.run(others | {name: value}), Design)

        def passes(value: float) -> bool:
            design = self.run(others | {name: value})
            return isinstance(design, Design) and design.ok

        usual = free.dimensions[name].value
        nearest = self._nearest(name, wish, usual, works)
        advice = f"{start}; {'at least' if nearest > wish else 'at most'} {shown(nearest, unit)}"
        if free.ok and not passes(nearest):
            advice += f" ({shown(self._nearest(name, nearest, usual, passes), unit)} to pass every check)"
        return advice, nearest

    def _nearest(self, name: str, wish: float, usual: float, good: Callable[[float], bool]) -> float:
        """The good value nearest to `wish`, on the way to the `usual` one, which is good."""
        if name in COUNTS or name in THREADS:
            system = "metric" if name == "plug_diameter" else self._job.thread
            choices = (1, 2, 4) if name in COUNTS else [size.diameter for size in threads(system)]
            return next(filter(good, sorted(choices, key=lambda choice: abs(choice - wish))), usual)
        step = 1 if usual >= 20 else 0.1
        direction = 1 if usual > wish else -1
        first = round_up(wish, step) if direction > 0 else round_down(wish, step)
        ladder = [
            round(first + direction * index * step, 6) for index in range(int(abs(usual - first) / step) + 1)
        ]
        ladder = [value for value in ladder if direction * (usual - value) > 0] + [usual]
        bad, found = -1, len(ladder) - 1
        while found - bad > 1:
            middle = (bad + found) // 2
            bad, found = (bad, middle) if good(ladder[middle]) else (middle, found)
        return ladder[found]
