"""The one casting of spare shells, and the foundry's figures for it."""

from collections.abc import Hashable
from dataclasses import replace

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.formula import proportion
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.quantities.display import plain
from lagergeo.errors import InputError
from lagergeo.products.components.foundry import casting
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import Sizes

_LEAST_ALLOWANCE = 2
"""The table gives a small casting less than a mould that is rammed by hand can keep."""


def shell_casting(job: ShellsJob, s: Sizes) -> Casting:
    widest = s.outside.widest
    found = casting(
        job, "shell", s.shell.metal, max(s.layout.length, widest), widest / 2, job.shell_shrinkage
    )
    thickest = round_down(s.shell.bore / 4, 0.5)
    if job.allowance and job.allowance > thickest:
        raise InputError(
            f"allowance {plain(job.allowance)} mm fills the bore: give at most {plain(thickest)} mm"
        )
    allowance = job.allowance or max(found.stock.allowance, _LEAST_ALLOWANCE)
    return replace(found, stock=replace(found.stock, allowance=allowance))


def pattern_key(job: ShellsJob, s: Sizes) -> Hashable:
    return s.blank, s.shell.metal, job.shell_shrinkage, job.shrinkage, job.allowance, job.draft


def own_the_allowance(ledger: Ledger) -> None:
    """The least one is our figure, and must not pass for the table's."""
    allowance = ledger.results["shell_allowance"]
    if allowance.origin == "table" and allowance.value == _LEAST_ALLOWANCE:
        least = proportion.found(_LEAST_ALLOWANCE, "the least for a mould that is rammed by hand")
        ledger.result(allowance.name, "mm", least)
