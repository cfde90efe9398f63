"""From any choices that fit to those that depart least from the usual design.

First every lever gives all the room that it can. Then one after the other goes back as far as the job still
fits. What goes back early keeps most, so several orders are tried, and the cheapest outcome is taken.
"""

from bisect import bisect_left
from collections.abc import Iterable

from lagergeo.engine.calculating.rounding import ladder
from lagergeo.engine.calculating.search import Search
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import LEAST
from lagergeo.engine.reading.settings import Lever

_RATING = 20
"""To lose the whole rated load would count as much as to change so many dimensions."""
_KNOCK_ON = 0.3
"""What it counts for if a dimension follows the changes by its whole size."""
_DEAR = 3
"""From this reluctance on, a change touches the rating or what the shop must buy."""
_MOST_TRIALS = 1200
"""After these, no further outcome is tried."""


def least_departure(search: Search, fitting: Trial) -> Trial:
    usual = search.trial(search.job.chosen)
    roomy, dearest_first = _roomy(search, fitting), search.levers[::-1]
    best = _gone_back(search, roomy, dearest_first)

    def consider(start: Trial, *groups: Iterable[Lever]) -> None:
        nonlocal best
        if not start.misfit and search.count < _MOST_TRIALS:
            order = dict.fromkeys(lever for group in (*groups, dearest_first) for lever in group)
            best = min(best, _gone_back(search, start, order), key=lambda each: cost(each, usual))

    switches = [lever for lever in dearest_first if lever.alternatives]
    ordinary = [lever for lever in dearest_first if 1 <= lever.reluctance < _DEAR and not lever.alternatives]
    if any(lever.name in best.job.chosen for lever in switches):
        consider(fitting, switches)
    if any(lever.name in best.changes for lever in ordinary):
        consider(roomy, [lever for lever in switches if lever.reluctance > 1], ordinary)
    for lever in switches:
        assert lever.alternatives
        for value in lever.alternatives(search.job, search.shaft):
            if lever.reluctance + 1 < cost(best, usual) and best.job.chosen.get(lever.name) != value:
                consider(
                    search.moved(best, lever, value, hasty=True),
                    [each for each in dearest_first if each is not lever],
                )
    return best


def cost(trial: Trial, usual: Trial) -> float:
    levers, home = trial.job.product.levers, usual.job.chosen
    changed = {name for name, value in trial.job.chosen.items() if isinstance(value, str)} | set(
        trial.changes
    )
    total = 0.0
    for name in sorted(changed - set(home)):
        span = trial.spans.get(name)
        total += levers[name].reluctance * (1 + (_share(span.value, span.usual) if span else 0))
    for name in trial.job.product.dimensions:
        if name in trial.values and name in usual.values:
            total += _KNOCK_ON * _share(trial.values[name], usual.values[name])
    rated, before = (each.values.get("rated_load", 1) for each in (trial, usual))
    return total + _RATING * max(0, 1 - rated / before)


def _share(value: float, usual: float) -> float:
    return abs(value - usual) / max(value, usual, 1e-9)


def _roomy(search: Search, trial: Trial) -> Trial:
    compact = search.compact()
    if not (at_once := search.trial({**compact, **trial.job.chosen}, hasty=True)).misfit:
        return at_once
    for lever in search.levers:
        if lever.name in compact and lever.name in trial.spans and lever.name not in trial.job.chosen:
            moved = search.moved(trial, lever, LEAST, hasty=True)
            trial = trial if moved.misfit else moved
    return trial


def _gone_back(search: Search, trial: Trial, order: Iterable[Lever]) -> Trial:
    for lever in order:
        home = search.job.chosen.get(lever.name)
        if trial.job.chosen.get(lever.name) == home:
            continue
        if lever.alternatives:
            # Without a dear choice, other levers may have to give more.
            back = search.moved(trial, lever, home)
            back = search.descend(back, but=lever) if lever.reluctance > 1 else back
            trial = trial if back.misfit else back
        elif not (back := search.moved(trial, lever, home, hasty=True)).misfit:
            trial = back
        elif span := trial.spans.get(lever.name):
            trial = _part_of_the_way(
                search, trial, lever, span.value, span.usual if home is None else float(home)
            )
    return trial


def _part_of_the_way(search: Search, trial: Trial, lever: Lever, value: float, usual: float) -> Trial:
    """The round figure nearest to the usual one with which the job still fits."""
    step = 0.05 if lever.unit == "MPa" else 1 if usual >= 20 else 0.5
    rungs = ladder(usual, value, step)[:-1]
    found = bisect_left(rungs, True, key=lambda rung: not search.moved(trial, lever, rung, hasty=True).misfit)
    return search.moved(trial, lever, rungs[found]) if found < len(rungs) else trial
