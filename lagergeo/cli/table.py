"""A design as tables on the terminal."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from lagergeo.quantities.display import shown
from lagergeo.sizing.model import Design
from lagergeo.sizing.steps import Step


def print_design(design: Design, units: str, explain: bool) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    job = design.job
    console.print(
        f"{design.name}: DIN 118 style plummer block, {job.shell} shells, {job.forces} force, "
        f"{job.thread} {job.bolts} bolts",
        style="bold",
    )
    for title, steps in (("dimension", design.dimensions), ("result", design.results)):
        table = _table(title, "value", "origin", "formula" if explain else "")
        for step in steps.values():
            remark = _formula(step, units) if explain else _designation(design, step)
            table.add_row(step.name, shown(step.value, step.unit, units), step.origin, remark)
        console.print(table)
    table = _table("check", "value", "limit", "used", "", "formula" if explain else "")
    for step in design.checks.values():
        verdict = Text("ok", "green") if step.ok else Text("FAILS", "bold red")
        value, formula = shown(step.value, step.unit, units), _formula(step, units) if explain else ""
        table.add_row(step.name, value, _limit(step, units), f"{step.utilisation:.0%}", verdict, formula)
    console.print(table)
    if design.ok:
        console.print(f"All checks pass. Rated load: {shown(design.sizes.rated_load, 'N', units)}.")
    if job.speed:
        console.print("Oil film and temperature at this speed are not checked.")


def failures(design: Design, units: str) -> list[str]:
    checks = [design.checks[name] for name in design.failed]
    lines = [
        f"{c.name} fails: {shown(c.value, c.unit, units)}, the limit is {_limit(c, units)}" for c in checks
    ]
    return [*lines, design.advice] if design.advice else lines


def _table(*headings: str) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for index, heading in enumerate(headings):
        numbers = heading in ("value", "limit", "used")
        table.add_column(heading, justify="right" if numbers else "left", no_wrap=index < len(headings) - 1)
    return table


def _limit(step: Step, units: str) -> str:
    assert step.limit is not None
    return f"{'≥' if step.limit_is_least else '≤'} {shown(step.limit, step.unit, units)}"


def _formula(step: Step, units: str) -> str:
    inputs = ", ".join(f"{symbol} = {shown(*amount, units)}" for symbol, amount in step.inputs.items())
    return f"{step.formula}\n{inputs}".strip()


def _designation(design: Design, step: Step) -> str:
    fits, threads = design.fits, design.threads
    return {
        "bore": f"{fits['bore'].grade}, shaft {fits['shaft'].grade}",
        "shell_outer_diameter": f"{fits['shell'].grade}, seat {fits['seat'].grade}",
        "lid_bolt_diameter": threads["lid"].designation,
        "foot_bolt_diameter": threads["foot"].designation,
        "plug_diameter": threads["plug"].designation,
    }.get(step.name, "")
