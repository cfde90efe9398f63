"""The one casting of spare shells, and the foundry's figures for it."""

from collections.abc import Hashable

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.quantities.display import plain
from lagergeo.errors import InputError
from lagergeo.products.components.foundry import casting, for_a_hand_mould
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import Sizes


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
    return for_a_hand_mould(found)


def pattern_key(job: ShellsJob, s: Sizes) -> Hashable:
    return s.blank, s.shell.metal, job.shell_shrinkage, job.shrinkage, job.allowance, job.draft
