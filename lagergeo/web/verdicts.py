"""What the page shows of a bearing, a series or a line while it is typed. All of it is plain text."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from lagergeo.engine.batch.plan import Plan
from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.reading.settings import ThreadSize
from lagergeo.errors import InputError
from lagergeo.shafting import wording
from lagergeo.shafting.binding import binding
from lagergeo.shafting.model import Layout
from lagergeo.web import orders
from lagergeo.web.complaints import complaints
from lagergeo.web.forms import AnyProduct
from lagergeo.web.wording import Wording

Shown = dict[str, Any]
_NO_PART_OF_THE_SHAPE = "name", "load", "load_direction", "speed", "oil", "ambient", "air"
_MOST_SIZES, _MOST_FAILURES = 3, 2
"""In a row of a series. Its files have them all."""


def judged(kind: orders.Kind, document: orders.Document, nowhere: Path) -> Shown:
    """`nowhere` is an empty folder, as a plan wants to know where it would be written."""
    say, shown, refusal, values = Wording.of(document), Shown(), None, {}
    with orders.warnings_told() as warnings:
        try:
            if kind == "bearing":
                values = orders.values_of(document)
                shown = _bearing(say, orders.bearing(document, with_places=True).design)
            elif kind == "series":
                shown = _series(say, orders.series(document, nowhere))
            else:
                shown = _line(say, orders.line(document, nowhere).layout)
        except InputError as error:
            refusal = error
    found = complaints(say, refusal, warnings, values)
    return {**shown, "is_refused": bool(refusal), "complaints": [asdict(each) for each in found]}


def shape_of(design: Design) -> str:
    """Equal for designs whose solids look the same."""
    job = design.job
    options = {name: each for name, each in job.to_dict().items() if name not in _NO_PART_OF_THE_SHAPE}
    sizes = {name: step.value for name, step in design.dimensions.items()}
    del options["set"], options["max"]
    return hashlib.sha256(repr((options, sizes, job.chosen)).encode()).hexdigest()


def _bearing(say: Wording, design: Design) -> Shown:
    product = design.job.product
    designations = product.designations(design.sizes)

    def label(name: str) -> str:
        return say.label(name, product)

    def value(step: Step) -> str:
        is_thread = isinstance(product.dimensions.get(step.name), ThreadSize)
        return (is_thread and designations.get(step.name)) or say.size(step.value, step.unit)

    assert design.scope
    sentences = [verdict.checked_for(design.scope), verdict.permissible(design, label)]
    unmeasured = product.unmeasured(design.sizes)
    shown = _findings(say, design, product)
    if design.ok and unmeasured:
        shown["headline"] = say("The checks pass, but some sizes are only assumed.")
    if design.advice:
        advice = say.message(design.advice, product) or design.advice
        shown["warnings"].append(f"{advice[:1].upper()}{advice[1:]}.")

    def origin(step: Step) -> str:
        name = step.name
        return (
            "changed to fit" if name in design.changes else "assumed" if name in unmeasured else step.origin
        )

    steps = {**design.results, **design.dimensions}
    return shown | {
        "title": say(product.title, say.shaft(design.shaft)),
        "product": product.name,
        "is_unsure": bool(unmeasured),
        "sentences": [say.phrase(each) for each in sentences],
        "values": {name: value(step) for name, step in steps.items()},
        "shape": shape_of(design),
        "tables": [
            _table(
                say(heading),
                [say("Quantity"), say("Result"), say("Origin")],
                ([label(each.name), value(each), say(origin(each))] for each in own.values()),
            )
            for heading, own in (("Dimensions", design.dimensions), ("Results", design.results))
        ],
    }


def _findings(say: Wording, findings: Findings, product: AnyProduct) -> Shown:
    failed = ", ".join(say.label(name, product) for name in findings.failed)
    checks = sorted(findings.checks.values(), key=lambda each: each.ok)
    # There may be many changes, which must not hide another warning.
    warnings = sorted(
        (each.text for each in findings.remarks if each.warns),
        key=lambda each: each.wording.startswith("Changed"),
    )
    return {
        "ok": findings.ok,
        "headline": f"{say('These checks fail:')} {failed}" if failed else say("All checks pass."),
        "warnings": list(map(say.sentence, warnings)),
        "remarks": [say.sentence(each.text) for each in findings.remarks if not each.warns],
        "checks": [
            {
                "label": say.label(each.name, product),
                "value": say.shown(each.value, each.unit) if each.solved else say("no solution"),
                "limit": f"{'≥' if each.limit_is_least else '≤'} {say.shown(each.limit or 0, each.unit)}",
                "used": say("waived") if each.waived else say.percent(each.utilisation),
                "share": min(1.0, each.utilisation),
                "ok": each.ok,
            }
            for each in checks
        ],
    }


def _series(say: Wording, plan: Plan) -> Shown:
    rows = [each.row for each in plan.entries]
    first = rows[0].job.product
    sizes = [name for name in first.series.letters.values() if any(name in row.dimensions for row in rows)]

    def outcome(row: Row) -> str:
        failed = [say.label(name, row.job.product) for name in row.failed]
        more = ", …" if failed[_MOST_FAILURES:] else ""
        return f"{say('Check fails')}: {', '.join(failed[:_MOST_FAILURES])}{more}" if failed else say("pass")

    columns = {say("Name"): [row.name for row in rows]}
    if any(row.job.product != first for row in rows):
        columns[say("Product")] = [say.product(row.job.product.name) for row in rows]
    for name in sizes[:_MOST_SIZES]:
        columns[say.label(name, first)] = [
            say.size(row.dimensions[name], "mm") if name in row.dimensions else "" for row in rows
        ]
    columns[say("Load")] = [say.shown(row.scope.load, "N") for row in rows]
    columns[say("Permissible load")] = [say.shown(row.capacity.load, "N") for row in rows]
    conditions = [say.phrase(row.conditions) for row in rows]
    if len(set(conditions)) > 1:
        columns[say("Direction and speed")] = conditions
    columns[say("Checks")] = list(map(outcome, rows))
    failing = [bool(row.failed) for row in rows]
    return {
        "ok": not any(failing),
        "title": plan.name,
        "headline": say("{} of {} bearings are in order.", str(failing.count(False)), str(len(rows))),
        "sentences": [f"{say('Direction and speed')}: {conditions[0]}."] * (len(set(conditions)) == 1),
        "warnings": _warnings_of(say, rows),
        "tables": [_table(say("Bearings"), list(columns), zip(*columns.values(), strict=True), failing)],
    }


def _line(say: Wording, layout: Layout) -> Shown:
    bearings = layout.bearings
    shown = _findings(say, layout.shaft, bearings[0].row.job.product)
    shown["warnings"] += [say.phrase(binding(each)) for each in bearings if each.binds]
    shown["warnings"] += _warnings_of(say, [each.row for each in bearings])
    (heading, *rows), (of_pulleys, *pulleys) = (
        [[number, *rest] for number, _, *rest in wording.bearing_rows(bearings, say)],
        wording.pulley_rows(layout.pulleys, say),
    )
    return shown | {
        "ok": layout.ok,
        "title": wording.title(layout, say),
        "headline": wording.warning(layout, say) or say("All checks pass."),
        "sentences": [say.phrase(layout.checked_for)],
        "tables": [
            _table(say("Bearings"), heading, rows, [bool(each.failed) for each in bearings]),
            _table(say("Pulleys"), of_pulleys, pulleys),
        ],
        "layout": {
            "length": layout.shaft.length,
            "diameter": layout.shaft.diameter,
            "bearings": [
                {"at": each.journal.at, "ok": not each.failed, "load": say.shown(each.load, "N")}
                for each in bearings
            ],
            "pulleys": [
                {name: getattr(each, name) for name in ("at", "diameter", "width", "driving")}
                for each in layout.pulleys
            ],
        },
    }


def _warnings_of(say: Wording, rows: Sequence[Row]) -> list[str]:
    """Each once, after the bearings that it concerns."""
    names: dict[str, list[str]] = {}
    for row in rows:
        for each in row.warnings:
            names.setdefault(say.sentence(each), []).append(row.name)
    return [text if len(own) == len(rows) else f"{', '.join(own)}: {text}" for text, own in names.items()]


def _table(
    title: str, heading: Sequence[str], rows: Iterable[Iterable[str]], failing: Sequence[bool] = ()
) -> Shown:
    return {"title": title, "heading": heading, "rows": [list(each) for each in rows], "failing": failing}
