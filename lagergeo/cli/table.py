"""Designs and calculations as tables on the terminal."""

from collections.abc import Iterable, Iterator, Mapping
from fnmatch import fnmatchcase

from lagergeo.calculators.model import Calculation, cell_text
from lagergeo.cli.screen import Row, Screen
from lagergeo.cli.summary import NOT_MEASURED, limit_text, value_text
from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.quantities.display import put_in

_VALUES, _CHECKS = "<><<", "<>>><"


def print_design(design: Design, units: str, explain: bool) -> None:
    screen, product = Screen(), design.job.product
    screen.say(*(each.text(units) for each in verdict.opening(design)))
    screen.say(f"{design.name}: {product.headline(design.job)}", style="bold")
    notes = {
        **product.designations(design.sizes),
        **dict.fromkeys(product.unmeasured(design.sizes), NOT_MEASURED),
    }
    rows: list[Row] = []
    for title, steps in _groups(design).items():
        rows.append(Row((title, "value", "origin") if not rows else (title,), is_heading=True))
        for step in steps:
            origin = "changed" if step.name in design.changes else step.origin
            cells = f"  {step.name}", value_text(step, units), origin, notes.get(step.name, "")
            rows.append(Row(cells, _formula(step, units) if explain else ()))
    screen.table(rows, _VALUES)
    screen.table(_checks(design.checks.values(), units, explain), _CHECKS)
    _remarks(screen, design, units)


def print_stress(design: Design, units: str) -> None:
    columns = [
        ["greatest stress", "elements", "beam formula", "limit", "deflection", "last refinement", "verdict"]
    ]
    for part, zone, beam in design.job.product.zones:
        if not (check := design.checks.get(f"{zone}_stress")):
            continue  # This bearing lacks the part.
        lift = design.results.get(f"{part.replace('-', '_')}_deflection")
        stresses = (
            value_text(check, units),
            value_text(design.checks[beam], units) if beam else "",
            limit_text(check, units),
        )
        change = f"{check.inputs['change'][0]:.1f}%"
        columns.append([zone, *stresses, value_text(lift, units) if lift else "", change, _outcome(check)])
    rows = (Row(cells, is_heading=not index) for index, cells in enumerate(zip(*columns, strict=True)))
    screen = Screen()
    screen.table(rows, "<".ljust(len(columns), ">"))
    screen.gap()


def print_calculation(calculation: Calculation, units: str) -> None:
    screen = Screen()
    screen.say(*(each.text(units) for each in verdict.opening(calculation)))
    screen.say(f"{calculation.name}: {calculation.summary}", style="bold")
    screen.say(", ".join(f"{name} = {cell_text(value, units)}" for name, value in calculation.input.items()))
    for records in calculation.tables.values():
        # A heading takes a line for each of its words, which keeps a table of many columns narrow.
        words = [name.split("_") for name in records[0]]
        heading = [[" ".join(each[:-1]) for each in words], [each[-1] for each in words]]
        lines = [
            *filter(any, heading),
            *([cell_text(each, units) for each in row.values()] for row in records),
        ]
        screen.gap()
        screen.table(map(Row, lines), "<" * len(words))
    print_findings(screen, calculation, units, explain=True)
    _remarks(screen, calculation, units)


def print_findings(screen: Screen, findings: Findings, units: str, explain: bool) -> None:
    results = (
        Row(
            (f"  {step.name}", value_text(step, units), step.origin), _formula(step, units) if explain else ()
        )
        for step in findings.results.values()
    )
    screen.table([Row(("Results", "value", "origin"), is_heading=True), *results], _VALUES)
    if findings.checks:
        screen.table(_checks(findings.checks.values(), units, explain), _CHECKS)


def _groups(design: Design) -> Mapping[str, list[Step]]:
    """The dimensions by their part, and then the results by their topic."""
    product = design.job.product
    groups: dict[str, list[Step]] = {}
    for name, step in design.dimensions.items():
        groups.setdefault(product.dimensions.parts[name], []).append(step)
    left = dict(design.results)
    for topic, patterns in {**product.topics, "other": ("*",)}.items():
        if names := [name for name in left if any(fnmatchcase(name, each) for each in patterns)]:
            groups[f"Results: {topic}"] = [left.pop(name) for name in names]
    return groups


def _checks(steps: Iterable[Step], units: str, explain: bool) -> Iterator[Row]:
    yield Row(("Checks", "value", "limit", "used"), is_heading=True)
    for step in steps:
        used = f"{step.utilisation:.0%}" if step.solved and not step.waived else ""
        cells = f"  {step.name}", value_text(step, units), limit_text(step, units), used, _outcome(step)
        yield Row(cells, _formula(step, units) if explain else ())


def _remarks(screen: Screen, findings: Findings, units: str) -> None:
    screen.gap()
    screen.say(*(each.text.text(units) for each in findings.remarks if not each.warns))


def _outcome(check: Step) -> str:
    return "waived" if check.waived else "ok" if check.ok else "FAILS"


def _formula(step: Step, units: str) -> list[str]:
    inputs = ", ".join(f"{symbol} = {put_in(*amount, units)}" for symbol, amount in step.inputs.items())
    why = "; ".join(filter(None, [step.reason, step.source and f"source: {step.source}"]))
    return list(filter(None, [step.formula, inputs, why and f"({why})"]))
