"""How a bearing is oiled. Only a ring gives a full film; `rubbing.py` judges the other kinds."""

from dataclasses import dataclass
from typing import Any

from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import choice

LUBRICATION_WORDS = {
    "ring": "oil ring, ring oiled, ring oiler, Ölring, Schmierring, Ringschmierung",
    "drip": "drip feed, drip oiler, oil cup, oiler, Tropföler, Tropfschmierung, Öler",
    "grease": "grease cup, greased, Fett, Fettschmierung, Stauffer, Staufferbüchse",
}


def lubrication_option(*choices: str) -> Any:
    """For the field `lubrication` of a product's job. The first holds where the user names none."""
    return choice(
        "Schmierung",
        "How it is lubricated, as far as the product allows",
        choices,
        LUBRICATION_WORDS,
        default=None,
        usual="ring for the ring-oiled block, and else drip",
        also=("Schmierart",),
        shapes=True,
    )


@dataclass(frozen=True, kw_only=True)
class LubricatedJob(Job):
    """A product that allows other kinds declares the field again."""

    lubrication: str | None = lubrication_option("drip", "grease")

    @property
    def lubricant(self) -> str:
        """The kind that holds, whether it was named or not."""
        return self.lubrication or self.option("lubrication").choices[0]

    @property
    def has_film(self) -> bool:
        return self.lubricant == "ring"
