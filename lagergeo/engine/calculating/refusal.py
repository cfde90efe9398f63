"""Explain a job that nothing fits: which figure is at fault, the nearest that works, and what else would do.

Values and options are only named after the job has been solved with them.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.inquiry import Figures, Inquiry, figures_of
from lagergeo.engine.calculating.procedure import attempt
from lagergeo.engine.calculating.rounding import SLACK, ladder, round_to
from lagergeo.engine.calculating.solving import solved
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import NO_ROOM, Conflict
from lagergeo.engine.quantities.display import plain, shown
from lagergeo.engine.reading.job import MAX, Job
from lagergeo.engine.reading.options import flag, options_of
from lagergeo.engine.reading.settings import Count, Dimension, Limit, ThreadSize
from lagergeo.engine.standards.threads import threads
from lagergeo.errors import Refusal, Remedy

_TOO_LITTLE = "is too little room"
_MOST_SUSPECTS = 3
_FIRST_STRIDES = (1, 1, 2)
"""By so many rungs the advice backs off, in turn. Later strides are four times as long as the last."""
_LONG = 200
"""In mm. A figure of several times this length takes strides that are as many times as long."""


@dataclass
class _Mending:
    """Of one figure."""

    key: str
    wanted: float
    fault: str
    rungs: list[float]
    """The values that are left to offer, the nearest first. With none, the figure has to go."""


def explain(job: Job, shaft: float, nearest: Trial) -> Refusal:
    """One line for each figure that has to change. With all those changes the job works."""
    if refusal := _of_an_option(job, shaft, nearest):
        return refusal
    inquiry, figures = Inquiry(job, shaft, nearest.job.chosen), figures_of(job)
    at_first, at_last = (_at_fault(trial) for trial in (Trial(inquiry.job, shaft), nearest))
    suspects = sorted(figures, key=lambda key: (key not in at_last, key not in at_first))
    several = len(at_last & set(figures)) > 1
    mendings = (
        _one_alone(inquiry, figures, [] if several else suspects[:_MOST_SUSPECTS])
        or _all_together(inquiry, figures)
        or _one_by_one(inquiry, figures, suspects[::-1])
    )
    granted = {key: value for key, value in figures.items() if all(key != each.key for each in mendings)}
    _back_off(inquiry, granted, mendings)
    advice = [_advice(inquiry, _mended(granted, mendings), each) for each in mendings]
    lines = [line for line, _ in advice]
    if not lines:
        conflict = inquiry.as_it_stands({})
        assert isinstance(conflict, Conflict)
        size = plain(shaft)
        return Refusal(
            f"at this --pressure a {size} mm bearing is impossible: {_knock_on(conflict)}; lower it"
        )
    if options := dict(_other_options(inquiry)):
        lines[-1] += f". Or keep {'it' if len(lines) == 1 else 'them all'}, {' or '.join(options)}"
    return Refusal("\n".join(lines), [*(each for _, own in advice for each in own), *options.values()])


def _of_an_option(job: Job, shaft: float, nearest: Trial) -> Refusal | None:
    """Where a length among the options is too short. The least is that of the design without it."""
    name = next((name for name, _ in nearest.faults if name in options_of(type(job))), None)
    if name is None:
        return None
    free = replace(job.naming(name, None), speed=None)
    design = attempt(free, shaft)
    rest = design if isinstance(design, Design) else solved(free, shaft)
    if isinstance(rest, Trial):
        return explain(free, shaft, rest)
    conflict, wanted = attempt(job.choosing(rest.job.chosen), shaft), getattr(job, name)
    if not isinstance(conflict, Conflict) or conflict.name != name:
        return None
    least = wanted + conflict.missing
    return Refusal(
        f"{name} {shown(wanted, 'mm')} {conflict.reason}; at least {shown(least, 'mm')}",
        [Remedy(name, least, "mm")],
    )


def _one_alone(inquiry: Inquiry, figures: Figures, suspects: list[str]) -> list[_Mending]:
    for key in suspects:
        others = {other: value for other, value in figures.items() if other != key}
        if rest := inquiry.fitting(others):
            return [_mending(inquiry, others, rest, key, figures[key])]
    return []


def _all_together(inquiry: Inquiry, figures: Figures) -> list[_Mending]:
    """Where each fault can be laid on a figure, those give way in the order of the calculation."""
    trial, mended, mendings = inquiry.giving_way(figures), dict(figures), list[_Mending]()
    while trial.faults:
        name, reason = next(iter(trial.faults))
        key = _key(name, reason)
        if key not in figures or any(key == each.key for each in mendings):
            return []
        wanted, rungs = mended.pop(key), []
        if (value := trial.values.get(name)) is not None:
            rungs = [
                rung
                for rung in _rungs(inquiry.job, key, wanted, value, farther=True)
                if (rung - value) * (value - wanted) >= -SLACK
            ]
            if not rungs or key in _at_fault(inquiry.trial(mended | {key: rungs[0]})):
                rungs = [value]
            mended[key] = rungs[0]
        mendings.append(_Mending(key, wanted, _TOO_LITTLE if key != name else reason, rungs))
        trial = inquiry.trial(mended)
    return mendings


def _one_by_one(inquiry: Inquiry, figures: Figures, order: list[str]) -> list[_Mending]:
    """Grant those that fit, counts first, and mend the rest in turn."""
    if not (rest := inquiry.fitting({})):
        return []
    granted: Figures = {}
    for key in sorted(order, key=lambda key: not isinstance(_declared(inquiry.job, key), Count)):
        if len(granted) + 1 < len(figures) and (found := inquiry.fitting(granted | {key: figures[key]})):
            granted[key], rest = figures[key], found
    mendings: list[_Mending] = []
    for key in (key for key in figures if key not in granted):
        others = _mended(granted, mendings)
        rest = inquiry.fitting(others) or rest
        mendings.append(_mending(inquiry, others, rest, key, figures[key]))
    return mendings


def _mending(inquiry: Inquiry, others: Figures, rest: Design, key: str, wanted: float) -> _Mending:
    """`rest` fits with the `others`."""
    name = key.removeprefix(MAX)
    conflict = attempt(inquiry.job_with(others | {key: wanted}).choosing(rest.job.chosen), inquiry.shaft)
    if key != name:
        fault = _TOO_LITTLE
    elif not isinstance(conflict, Conflict):
        fault = f"fails {', '.join(conflict.failed) or 'to fit'} together with the other settings"
    elif conflict.name == name:
        fault = conflict.reason
    elif _key(conflict.name, conflict.reason) in others:
        fault = f"conflicts with {conflict.name}, which then {conflict.reason}"
    else:
        fault = f"does not work: {_knock_on(conflict)}"
    if name not in rest.values:
        return _Mending(key, wanted, fault, [])
    rungs = _rungs(inquiry.job, key, wanted, rest.values[name])
    return _Mending(key, wanted, fault, rungs[inquiry.first_that_fits(others, key, rungs) :])


def _mended(granted: Figures, mendings: list[_Mending]) -> Figures:
    return granted | {each.key: each.rungs[0] for each in mendings if each.rungs}


def _back_off(inquiry: Inquiry, granted: Figures, mendings: list[_Mending]) -> None:
    """The short searches had a head start. The user's next run has none, and must get there too."""
    strides, stride = iter(_FIRST_STRIDES), 1
    while any(each.rungs for each in mendings):
        if inquiry.is_solved(inquiry.job_with(_mended(granted, mendings))):
            return
        if all(len(each.rungs) <= 1 for each in mendings):
            next(each for each in reversed(mendings) if each.rungs).rungs = []
        stride = next(strides, 4 * stride)
        for each in mendings:
            if each.rungs:
                each.rungs = each.rungs[stride * max(1, int(each.rungs[0] / _LONG)) :] or each.rungs[-1:]


def _advice(inquiry: Inquiry, figures: Figures, mending: _Mending) -> tuple[str, list[Remedy]]:
    key, rungs, unit = mending.key, mending.rungs, _declared(inquiry.job, mending.key).unit
    start = f"{key} {shown(mending.wanted, unit)} {mending.fault}"
    if not rungs:
        return f"{start}; leave it out", [Remedy(key, None)]

    def passes(value: float) -> bool:
        return isinstance(design := inquiry.as_it_stands(figures | {key: value}), Design) and design.ok

    advice = f"{start}; {'at least' if rungs[0] > mending.wanted else 'at most'} {shown(rungs[0], unit)}"
    remedies = [Remedy(key, rungs[0], unit)]
    sound = bisect_left(rungs, True, key=passes)
    if 0 < sound < len(rungs) and isinstance(inquiry.as_it_stands(figures | {key: rungs[sound - 1]}), Design):
        proviso = "" if isinstance(inquiry.as_it_stands(figures), Design) else " with the usual choices"
        advice += f" ({shown(rungs[sound], unit)} to pass every check{proviso})"
        remedies.append(Remedy(key, rungs[sound], unit, passes=True))
    return advice, remedies


def _other_options(inquiry: Inquiry) -> Iterator[tuple[str, Remedy]]:
    """The options that the user named, and with which changed the job would be solved."""
    job = inquiry.job
    for lever in job.product.choices:
        if lever.name not in job.named:
            continue
        for value in lever.alternatives(job, inquiry.shaft) if lever.alternatives else [None]:
            if inquiry.may_pass(other := job.naming(lever.name, value)) and inquiry.is_solved(other):
                words = f"without {flag(lever.name)}" if value is None else f"with {flag(lever.name)} {value}"
                yield words, Remedy(lever.name, value)


def _rungs(job: Job, key: str, wanted: float, good: float, farther: bool = False) -> list[float]:
    """The values to try, from the nearest to one that is `good`, or on beyond it."""
    declared = _declared(job, key)
    if isinstance(declared, ThreadSize | Count):
        system = declared.system(vars(job)["thread"]) if isinstance(declared, ThreadSize) else ""
        sizes = [size.diameter for size in threads(system)] if system else [1.0, 2.0, 4.0]
        between = [size for size in sizes if min(wanted, good) < size < max(wanted, good)]
        return [*sorted(between, key=lambda size: abs(size - wanted)), good]
    step = 1 if good >= 20 else 0.1
    end = round(round_to(good * (1.5 if good > wanted else 0.7), step), 6) if farther else good
    return [rung for rung in ladder(wanted, end, step) if rung != wanted] or [good]


def _declared(job: Job, key: str) -> Dimension | Limit:
    return job.product.settings.get(key) or job.product.bounded[key.removeprefix(MAX)]


def _at_fault(trial: Trial) -> set[str]:
    return {_key(*fault) for fault in trial.faults}


def _key(name: str, reason: str) -> str:
    return MAX + name if reason == NO_ROOM else name


def _knock_on(conflict: Conflict) -> str:
    return f"the {conflict.name} that follows {conflict.reason}"
