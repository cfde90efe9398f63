"""What a command closes with: warnings, failed checks, the main sizes and the verdict."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from lagergeo.cli.screen import Row, Screen
from lagergeo.cli.streams import print_path, tell
from lagergeo.engine.calculating import verdict
from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.ledger import Findings
from lagergeo.engine.calculating.steps import Step
from lagergeo.engine.quantities.display import inch_fraction, plain, shown

NOT_MEASURED = "NOT MEASURED"
_POUND = 0.45359237
_FIRST_TO_OPEN = (
    *("report.html", "drawings.pdf", "step/assembly.step", "dxf/assembly.dxf", "assembly.glb"),
    *("parts.xlsx", "parts.csv", "stress/*.png", "foundry/*-casting.step", "stl/*", "*"),
)


def value_text(step: Step, units: str) -> str:
    return shown(step.value, step.unit, units) if step.solved else "no solution"


def limit_text(check: Step, units: str) -> str:
    assert check.limit is not None
    return f"{'≥' if check.limit_is_least else '≤'} {shown(check.limit, check.unit, units)}"


def warn(*warnings: str) -> None:
    """Through `sys.stderr`, which a progress line takes over so as to stay below."""
    tell(*(Screen(stderr=True).fitted(f"warning: {each}", "  ") for each in warnings))


def complain(findings: Findings, units: str) -> None:
    """The warnings, and a line for each check that fails, on standard error."""
    warn(*(each.text.text(units) for each in findings.remarks if each.warns))
    for check in (findings.checks[name] for name in findings.failed):
        Screen(stderr=True).say(
            f"{check.name} fails: {value_text(check, units)}, the limit is {limit_text(check, units)}"
        )


def complain_beside_json(findings: Findings, units: str) -> None:
    """No verdict stands in a table, so it stands round the failures."""
    if findings.ok or not findings.scope:
        return complain(findings, units)
    screen, opening = Screen(stderr=True), verdict.opening(findings)
    screen.say(*(each.text(units) for each in opening))
    complain(findings, units)
    closing = [verdict.checked_for(findings.scope), *([] if opening else [verdict.permissible(findings)])]
    screen.say(*(each.text(units) for each in closing))


def print_verdict(screen: Screen, findings: Findings, units: str, unmeasured: Sequence[str] = ()) -> None:
    count = "1 size is" if len(unmeasured) == 1 else f"{len(unmeasured)} sizes are"
    if not findings.checks:
        outcome = "These rules give sizes, and no limit to check."
    elif not findings.ok:
        outcome = f"These checks fail: {', '.join(findings.failed)}."
    elif unmeasured:
        outcome = f"The checks pass, but {count} {NOT_MEASURED} and only assumed."
    else:
        outcome = "All checks pass."
    if findings.scope:
        outcome += f" {verdict.checked_for(findings.scope).text(units)}"
    screen.say(outcome, style="bold" if findings.ok else "bold red")
    if findings.scope:
        screen.say(verdict.permissible(findings).text(units))


def print_summary(screen: Screen, design: Design, units: str, mass: float | None = None) -> None:
    """The main sizes, all that is not as usual or not known, and the verdict."""
    unmeasured = design.job.product.unmeasured(design.sizes)
    rows = list(_main_sizes(design, units))
    if mass:
        amount, unit = (mass / _POUND, "lb") if units == "inch" else (mass, "kg")
        rows.append(Row(("  mass", f"{plain(float(f'{amount:.3g}'))} {unit}")))
    screen.gap()
    screen.say(f"Main sizes of {design.name}", style="bold")
    screen.table(rows, "<<<")
    screen.gap()
    for heading, names in (("Changed to fit", design.changes), (NOT_MEASURED, unmeasured)):
        if names:
            screen.say(f"{heading}: {', '.join(names)}.", style="yellow", indent="  ")
    print_verdict(screen, design, units, unmeasured)


def name_first_file(folder: Path, files: Iterable[str]) -> None:
    names = sorted(files)
    first = next(name for pattern in _FIRST_TO_OPEN for name in names if fnmatchcase(name, pattern))
    print_path(folder / first, sys.stderr, "Open first: ")


def _main_sizes(design: Design, units: str) -> Iterator[Row]:
    product, steps = design.job.product, {**design.results, **design.dimensions}
    designations, unmeasured = product.designations(design.sizes), product.unmeasured(design.sizes)
    for size in product.main_sizes:
        if all(name in steps for name in size.names):
            values = [_main_value(steps[name], units) for name in size.names]
            text = size.wording.format(*values, designation=designations.get(size.designated))
            yield Row((f"  {size.label}", text, NOT_MEASURED if set(size.names) & set(unmeasured) else ""))


def _main_value(step: Step, units: str) -> str:
    """Whoever measures in inches wants 1 15/16, and not 1.9375."""
    fraction = inch_fraction(step.value) if (units, step.unit) == ("inch", "mm") else ""
    return fraction.replace('"', " in") or value_text(step, units)
