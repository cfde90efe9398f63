"""Designs and calculations as tables on the terminal."""

from collections.abc import Callable, Iterable

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from lagergeo.calculators.model import Calculation, cell_text
from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.quantities.display import put_in, shown


def print_design(design: Design, units: str, explain: bool) -> None:
    console, job = _console(), design.job
    _opening(console, design, units)
    console.print(f"{design.name}: {job.product.headline(job)}", style="bold")
    designations = job.product.designations(design.sizes)
    for title, steps in (("dimension", design.dimensions), ("result", design.results)):
        if explain:
            console.print(
                _values(title, steps.values(), units, "formula", lambda step: _formula(step, units))
            )
        else:
            console.print(
                _values(title, steps.values(), units, "", lambda step: designations.get(step.name, ""))
            )
    console.print(_checks(design.checks.values(), units, explain))
    _closing(console, design, units)


def print_stress(design: Design, units: str) -> None:
    columns: list[list[str | Text]] = [
        ["elements", "beam formula", "limit", "deflection", "last refinement", "verdict"]
    ]
    for part, zone, beam in design.job.product.zones:
        check, lift = design.checks[f"{zone}_stress"], design.results.get(f"{part}_deflection")
        stresses = (
            _value(check, units),
            _value(design.checks[beam], units) if beam else "",
            _limit(check, units),
        )
        change = f"{check.inputs['change'][0]:.1f}%"
        columns.append([*stresses, _value(lift, units) if lift else "", change, _verdict(check)])
    table = _table("greatest stress", *(zone for _, zone, _ in design.job.product.zones))
    for row in zip(*columns, strict=True):
        table.add_row(*row)
    console = _console()
    console.print(table)
    _verdict_lines(console, design, units)


def print_calculation(calculation: Calculation, units: str) -> None:
    console = _console()
    _opening(console, calculation, units)
    console.print(f"{calculation.name}: {calculation.summary}", style="bold")
    console.print(
        ", ".join(f"{name} = {cell_text(value, units)}" for name, value in calculation.input.items())
    )
    for rows in calculation.tables.values():
        table = Table(*(name.replace("_", " ") for name in rows[0]), box=box.SIMPLE_HEAD, pad_edge=False)
        for row in rows:
            table.add_row(*(cell_text(value, units) for value in row.values()))
        console.print(table)
    console.print(
        _values("result", calculation.results.values(), units, "formula", lambda step: _formula(step, units))
    )
    if calculation.checks:
        console.print(_checks(calculation.checks.values(), units, True))
    _closing(console, calculation, units)


def complaints(findings: Findings, units: str, told: bool) -> list[str]:
    """Warnings and failed checks. Unless the verdict was `told` already, it stands round the failures."""
    checks = [findings.checks[name] for name in findings.failed]
    lines = [
        *(f"warning: {each.text.text(units)}" for each in findings.remarks if each.warns),
        *(f"{c.name} fails: {_value(c, units)}, the limit is {_limit(c, units)}" for c in checks),
    ]
    if told or findings.ok or not findings.scope:
        return lines
    opening = verdict.opening(findings)
    closing = [verdict.checked_for(findings.scope), *([] if opening else [verdict.permissible(findings)])]
    return [*(each.text(units) for each in opening), *lines, *(each.text(units) for each in closing)]


def _console() -> Console:
    return Console(markup=False, highlight=False, emoji=False)


def _opening(console: Console, findings: Findings, units: str) -> None:
    for phrase in verdict.opening(findings):
        console.print(phrase.text(units), soft_wrap=True)


def _closing(console: Console, findings: Findings, units: str) -> None:
    for remark in findings.remarks:
        if not remark.warns:
            console.print(remark.text.text(units), soft_wrap=True)
    _verdict_lines(console, findings, units)


def _verdict_lines(console: Console, findings: Findings, units: str) -> None:
    if not findings.checks:
        outcome = "These rules give sizes, and no limit to check."
    else:
        outcome = "All checks pass." if findings.ok else f"These checks fail: {', '.join(findings.failed)}."
    if findings.scope:
        outcome += f" {verdict.checked_for(findings.scope).text(units)}"
        outcome += f"\n{verdict.permissible(findings).text(units)}"
    console.print(outcome, soft_wrap=True)


def _values(title: str, steps: Iterable[Step], units: str, last: str, remark: Callable[[Step], str]) -> Table:
    table = _table(title, "value", "origin", last)
    for step in steps:
        table.add_row(step.name, _value(step, units), step.origin, remark(step))
    return table


def _checks(steps: Iterable[Step], units: str, explain: bool) -> Table:
    """A formula gets a row of its own, as no room is left beside the check."""
    table = _table("check", "value", "limit", "used", "")
    for step in steps:
        used = f"{step.utilisation:.0%}" if step.solved and not step.waived else ""
        name = f"{step.name}\n{_formula(step, units)}" if explain else step.name
        table.add_row(name, _value(step, units), _limit(step, units), used, _verdict(step))
    table.columns[0].no_wrap, table.columns[-1].no_wrap = not explain, True
    return table


def _table(*headings: str) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for index, heading in enumerate(headings):
        words = not index or heading in ("origin", "formula", "")
        table.add_column(
            heading, justify="left" if words else "right", no_wrap=index < len(headings) - 1, overflow="fold"
        )
    return table


def _verdict(step: Step) -> Text:
    if step.waived:
        return Text("waived", "yellow")
    return Text("ok", "green") if step.ok else Text("FAILS", "bold red")


def _value(step: Step, units: str) -> str:
    return shown(step.value, step.unit, units) if step.solved else "no solution"


def _limit(step: Step, units: str) -> str:
    assert step.limit is not None
    return f"{'≥' if step.limit_is_least else '≤'} {shown(step.limit, step.unit, units)}"


def _formula(step: Step, units: str) -> str:
    inputs = ", ".join(f"{symbol} = {put_in(*amount, units)}" for symbol, amount in step.inputs.items())
    why = "; ".join(filter(None, [step.reason, step.source and f"source: {step.source}"]))
    return "\n".join(filter(None, [step.formula, inputs, why and f"({why})"]))
