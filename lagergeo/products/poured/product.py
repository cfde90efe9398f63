"""The poured block as the engine sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.components.pillow.job import PillowJob
from lagergeo.products.components.pillow.product import PillowBlock, series_layout
from lagergeo.products.poured.sizes import DIMENSIONS, Sizes
from lagergeo.products.poured.sizing import size_poured

if TYPE_CHECKING:
    from lagergeo.engine.workshop import Workshop


class Poured(PillowBlock[PillowJob, Sizes]):
    name = "poured"
    also = "babbitted, ausgegossen"
    stem = "poured"
    kind = "poured block lined with white metal"
    title = "Poured block Ø{}"
    plural = "Poured blocks"
    job = PillowJob
    dimensions = DIMENSIONS
    series = series_layout(seat="bore")
    assumptions = ("The usual sizes are lagergeo's own choice, drawn through one maker's block.",)

    def size(self, sheet: Worksheet, job: PillowJob, shaft: float) -> Sizes:
        return size_poured(sheet, job, shaft)

    def own_patterns(self, job: PillowJob, sizes: Sizes) -> Mapping[str, Hashable]:
        return {}

    def own_castings(self, job: PillowJob, sizes: Sizes) -> Sequence[Casting]:
        return ()

    def workshop(self) -> "Workshop[PillowJob, Sizes]":
        from lagergeo.products.poured.workshop import PouredWorkshop

        return PouredWorkshop()
