"""Work a job out as it stands, and say what lagergeo has chosen otherwise than usual."""

from dataclasses import replace

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.trial import Trial
from lagergeo.engine.calculating.worksheet import Change, Conflict, Worksheet
from lagergeo.engine.quantities.display import Phrase, rounded_down
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import options_of
from lagergeo.frozen import FrozenMap


def work_out(job: Job, shaft: float) -> Design:
    """The design of a job for one shaft. Raises `Conflict`."""
    product, sheet = job.product, Worksheet(job)
    for other, fault in job.passed_over.items():
        sheet.warn("The product is {}, not {}: {}.", product.name, other, fault)
    sizes = product.size(sheet, job, shaft)
    sheet.refuse_unused(sheet.dimensions)
    if job.chosen:
        options = options_of(type(job))
        for name, value in job.chosen.items():
            if isinstance(value, str):
                sheet.changes[name] = Change(value, options[name].default, "")
        # Only what differs from the usual is kept. A shaft that was chosen for a load stays chosen.
        chosen = {name: change.value for name, change in sheet.changes.items()}
        chosen |= {"bore": shaft} if "bore" in job.chosen else {}
        job = replace(job, chosen=FrozenMap(sorted(chosen.items())))
        _tell_changes(sheet, job, shaft)
    if job.nearer:
        fewer, other = job.nearer
        sheet.warn(
            "The product {} meets these measurements with {} changes in place of {}.",
            other,
            fewer,
            len(sheet.changes),
        )
    return Design(
        job=job,
        sizes=sizes,
        dimensions=FrozenMap(
            (name, sheet.dimensions[name]) for name in product.dimensions if name in sheet.dimensions
        ),
        results=FrozenMap(sheet.results),
        checks=FrozenMap(sheet.checks),
        fits=FrozenMap(sheet.fits),
        threads=FrozenMap(sheet.threads),
        changes=FrozenMap(sheet.changes),
        remarks=tuple(sheet.remarks),
        scope=sheet.scope,
    )


def attempt(job: Job, shaft: float) -> Design | Conflict:
    try:
        return work_out(job, shaft)
    except Conflict as conflict:
        return conflict


def _tell_changes(sheet: Worksheet, job: Job, shaft: float) -> None:
    """A warning for each change with what it costs, and one for what all together do to the rating."""
    others, sheet.remarks = sheet.remarks, []
    levers = job.product.levers
    for name, (value, usual, unit) in sheet.changes.items():
        lever = levers[name]
        cost = "" if not isinstance(value, str) and value > float(usual) else lever.cost
        amounts = [
            Phrase(each) if isinstance(each, str) else Phrase(f"{{}} {unit}".strip(), each)
            for each in (value, usual)
        ]
        change = (
            Phrase("{} is {}, not the usual {}.", name, *amounts)
            if value != usual
            else Phrase("{} is {}.", name, amounts[0])
        )
        sheet.warn("Changed: {} {}", change, Phrase(cost)) if cost else sheet.warn("Changed: {}", change)
    if sheet.changes and (rated := sheet.results.get("rated_load")):
        before = Trial(replace(job.as_usual(), speed=None), shaft).values.get("rated_load", rated.value)
        now, usually = rounded_down(rated.value), rounded_down(before)
        if now == usually:
            sheet.remark("With these changes the rated load stays {} N.", now)
        else:
            sheet.warn("With these changes the rated load is {} N, not {} N.", now, usually)
    sheet.remarks += others
