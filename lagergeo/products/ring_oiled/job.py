"""The options of the ring-oiled block: those of its components, and its own."""

from dataclasses import dataclass

from lagergeo.engine.reading.options import choice
from lagergeo.engine.reading.settings import Lever, other_choices
from lagergeo.products.components.bolts import BoltedJob
from lagergeo.products.components.duty import RatedJob
from lagergeo.products.components.film.options import FilmJob
from lagergeo.products.components.fits import FittedJob
from lagergeo.products.components.foot.sizes import FootJob
from lagergeo.products.components.foundry import CastJob
from lagergeo.products.components.lubrication import LubricatedJob, lubrication_option
from lagergeo.products.components.shell.sizes import ShellJob
from lagergeo.products.components.support.job import SupportJob

_BOLT_WORDS = {
    "stud": "studs, stud bolt, Stiftschraube, Stiftschrauben, Stehbolzen",
    "t-head": "tee head, T-bolt, hammer head, Hammerschraube, Hammerschrauben, Hammerkopfschraube",
    "through": "through bolt, through bolts, Durchsteckschraube, Durchsteckschrauben, Durchgangsschraube",
}


@dataclass(frozen=True, kw_only=True)
class RingOiledJob(
    CastJob, SupportJob, FootJob, FilmJob, FittedJob, BoltedJob, ShellJob, RatedJob, LubricatedJob
):
    lubrication: str | None = lubrication_option("ring")
    bolts: str = choice(
        "Schrauben",
        "Form of the lid bolts",
        _BOLT_WORDS,
        _BOLT_WORDS,
        also=("Deckelschrauben", "lid bolts"),
        shapes=True,
    )


LID_BOLT_FORM = Lever(
    name="bolts",
    unit="",
    reluctance=7,
    cost="The base needs cored seats for the bolts' heads.",
    alternatives=other_choices("bolts"),
)
