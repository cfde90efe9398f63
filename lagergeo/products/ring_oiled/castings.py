"""The castings of the ring-oiled block: the foundry's figures for each, and which share a pattern."""

import math
from collections.abc import Hashable

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.calculating.rounding import round_down
from lagergeo.engine.quantities.display import plain
from lagergeo.errors import InputError
from lagergeo.products.components.foundry import casting
from lagergeo.products.components.shell import lining
from lagergeo.products.ring_oiled.job import RingOiledJob
from lagergeo.products.ring_oiled.sizes import Sizes

_MOST_NARROWING = 0.15
"""The share of a space's width that the draft may take from each side."""


def castings_of(job: RingOiledJob, s: Sizes) -> list[Casting]:
    """Base, lid and shell, and the support if there is one."""
    length, outline = s.body.length, s.shell.outline
    shell_length = max(outline.length, outline.collar_diameter)
    iron, steepest = s.metals.iron, _steepest_draft(s)
    castings = [
        casting(job, "base", iron, max(s.foot.length, length), length / 2, steepest=steepest),
        casting(
            job, "lid", iron, max(s.body.joint.flange_length, length), s.lid.window_top, steepest=steepest
        ),
        casting(job, "shell", s.shell.metal, shell_length, outline.collar_diameter / 2, job.shell_shrinkage),
    ]
    _require_room(job, s, max(each.stock.allowance for each in castings))
    return [*castings, *s.support.castings(job)]


def pattern_keys(job: RingOiledJob, s: Sizes) -> dict[str, Hashable]:
    """Each holds what the builder of that casting is given. The centre height only moves lid and shell."""
    shapes = {
        "base": (s.centre_height, s.body, s.base, s.foot),
        "lid": (s.body, s.lid),
        "shell": (s.shell_blank, s.shell.metal, job.shell_shrinkage),
        "cover": s.cover,
        **s.support.patterns,
    }
    return {name: (shape, job.shrinkage, job.allowance, job.draft) for name, shape in shapes.items()}


def thinnest_walls(s: Sizes) -> dict[str, float]:
    """Of the housing, its catchers and its floor."""
    return {"w₁": s.walls.thickness, "w₂": s.body.catcher.wall, "w₃": s.base.sump.floor - s.foot.relief}


def check_castings(ledger: Ledger, s: Sizes) -> None:
    if s.shell.lining:
        ledger.result("mandrel_diameter", "mm", lining.mandrel_diameter(s.shell))
        ledger.result("white_metal_to_melt", "kg", lining.metal_to_melt(s.shell))


def _steepest_draft(s: Sizes) -> float:
    body, catcher, sump = s.body, s.body.catcher, s.base.sump
    slopes = [
        # The shoulder keeps a fillet, and the collars keep 1.5 mm in the catchers.
        0.8 * catcher.shoulder_radius / (body.length / 2 - body.sphere.round_y),
        (s.walls.casting_gap - 1.5) / catcher.inner_radius / 1.5,
        _MOST_NARROWING * s.lid.window.width / s.lid.chamber_radius,
        _MOST_NARROWING * sump.width / (sump.length / 2),
        (s.ring.gap + s.walls.thin / 2) / (sump.length / 2),
    ]
    return round(round_down(math.degrees(math.atan(min(slopes))), 0.05), 2)


def _require_room(job: RingOiledJob, s: Sizes, allowance: float) -> None:
    body, catcher, steepest = s.body, s.body.catcher, _steepest_draft(s)
    if job.draft and job.draft > steepest:
        raise InputError(f"draft {plain(job.draft)}° narrows the oil spaces: give at most {plain(steepest)}°")
    # A core must remain in each catcher and in the bore, and no wall may grow to much over twice its size.
    hollow = (body.length - body.seat_width) / 2 - catcher.wall
    thickest = round_down(min(hollow - catcher.corner - 2, s.shell.bore / 3, 1.5 * s.walls.thickness), 0.5)
    if allowance > thickest:
        raise InputError(
            f"allowance {plain(allowance)} mm fills the hollows: give at most {plain(thickest)} mm"
        )
