"""The options of a relining."""

from dataclasses import dataclass

from lagergeo.engine.reading.job import shaft_option
from lagergeo.products.components.duty import RatedJob
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.fits import FittedJob
from lagergeo.products.components.grades import GradedJob
from lagergeo.products.components.lubrication import LubricatedJob, lubrication_option


@dataclass(frozen=True, kw_only=True)
class ReliningJob(LubricatedJob, FilmJob, FittedJob, GradedJob, RatedJob):
    shaft: float | None = shaft_option(16, 300)
    lubrication: str | None = lubrication_option("drip", "grease", "ring")
    # Only white metal is new, so the other grades are no options here.
    iron: str | None = None
    bronze: str | None = None
    bolt_class: str | None = None
