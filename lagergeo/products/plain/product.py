"""The plain block as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.components.foundry import casting
from lagergeo.products.components.pillow.product import PillowBlock, series_layout
from lagergeo.products.components.shell.sizes import SHELL_OUTER_DIAMETER
from lagergeo.products.plain.sizes import DIMENSIONS, PlainJob, Sizes
from lagergeo.products.plain.sizing import size_plain

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop


class Plain(PillowBlock[PlainJob, Sizes]):
    name = "plain"
    also = "pillow block, Deckellager, einfach"
    stem = "plain"
    kind = "plain plummer block with bronze shells"
    title = "Plain block Ø{}"
    plural = "Plain blocks"
    job = PlainJob
    dimensions = DIMENSIONS
    series = series_layout("shell", seat=SHELL_OUTER_DIAMETER.name)
    assumptions = ("The usual sizes follow Low's average practice. A proportion is lagergeo's own choice.",)

    def size(self, sheet: Worksheet, job: PlainJob, shaft: float) -> Sizes:
        return size_plain(sheet, job, shaft)

    def designations(self, sizes: Sizes) -> Mapping[str, str]:
        in_seat = f"{sizes.fits.shell.grade}, seat {sizes.fits.seat.grade}"
        return {**super().designations(sizes), SHELL_OUTER_DIAMETER.name: in_seat}

    def own_patterns(self, job: PlainJob, sizes: Sizes) -> Mapping[str, Hashable]:
        return {"shell": (sizes.outline, sizes.bore, sizes.shims, sizes.metal, job.shell_shrinkage)}

    def own_castings(self, job: PlainJob, sizes: Sizes) -> Sequence[Casting]:
        length, across = sizes.outline.length, sizes.outline.collar_diameter
        return [casting(job, "shell", sizes.metal, max(length, across), across / 2, job.shell_shrinkage)]

    def workshop(self) -> "Workshop[PlainJob, Sizes]":
        from lagergeo.products.plain.workshop import PlainWorkshop

        return PlainWorkshop()
