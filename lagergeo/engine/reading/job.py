"""The job: everything that decides one bearing. A product's job adds its own options to these."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Self

from lagergeo.engine.quantities.display import Phrase, plain
from lagergeo.engine.quantities.reading import read
from lagergeo.engine.quantities.units import ANGLE, FORCE, LENGTH, SPEED
from lagergeo.engine.reading.options import Option, amount, option, options_of, read_options
from lagergeo.engine.reading.settings import Dimension, ThreadSize
from lagergeo.engine.reading.values import LONGEST_LENGTH, read_direction, read_name
from lagergeo.errors import InputError
from lagergeo.frozen import FrozenMap

if TYPE_CHECKING:
    from lagergeo.engine.product import Product

FORMAT = 1
"""Of a job file and of `dimensions.json`."""
MAX = "max_"
"""Before the name of a dimension, it makes the key of its maximum."""


def shaft_option(least: float, most: float) -> Any:
    """A product with another range of shafts declares the field `shaft` again."""
    spellings = (
        "Welle",
        "Wellen",
        "Durchmesser",
        "shaft diameter",
        "shaft size",
        "journal",
        "journal diameter",
        "Zapfen",
        "Zapfendurchmesser",
        "Wellenstärke",
        "diameter",
        "d",
    )
    return amount(
        "Wellendurchmesser", "Diameter of the shaft", LENGTH, least, most, "1 15/16 in", also=spellings
    )


@dataclass(frozen=True, kw_only=True)
class Job:
    """Validated input, in mm, N, MPa and rpm. What the user left open is None."""

    product: "Product[Any, Any]"
    shaft: float | None = shaft_option(20, 300)
    name: str | None = option(
        Option(
            "Bezeichnung",
            "Name of the bearing and its folder; in a series, the start of each name",
            "TEXT",
            lambda _, value: read_name(value),
            "mill",
            usual="stehlager- or the product, and the shaft in mm",
            also=("Benennung", "designation"),
            is_text=True,
        )
    )
    load: float | None = amount(
        "Last",
        "Radial load to check; without a shaft it picks the smallest standard shaft that passes",
        FORCE,
        1,
        5e6,
        "10 kN",
        usual="the rated load",
        also=(
            "Belastung",
            "Lagerlast",
            "Kraft",
            "Radiallast",
            "Lagerkraft",
            "radial load",
            "bearing load",
            "max load",
            "max Last",
        ),
    )
    load_direction: float | None = amount(
        "Lastrichtung",
        "Direction of the load: down, up, left, right, or degrees from straight down towards the right "
        "in the front view",
        ANGLE,
        -360,
        360,
        "down",
        read_direction,
        usual="up for strength, down for the film",
        also=("Kraftrichtung", "Richtung", "direction"),
    )
    speed: float | None = amount(
        "Drehzahl",
        "Speed of the shaft; adds the checks of oil film and heat, or of p·v",
        SPEED,
        0.01,
        20000,
        200,
        also=("Tourenzahl", "Wellendrehzahl", "shaft speed", "rpm"),
    )
    set: FrozenMap[float] = field(default_factory=FrozenMap)
    max: FrozenMap[float] = field(default_factory=FrozenMap)
    chosen: FrozenMap[float | str] = field(default_factory=FrozenMap)
    """By the name of a lever, what lagergeo takes in place of the usual. It is moved into its bounds."""
    named: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """The options that the user gave. lagergeo does not choose those again."""
    passed_over: FrozenMap[Phrase] = field(default_factory=FrozenMap)
    """Where lagergeo chose the product: the others that it tried, each with its fault."""
    nearer: tuple[int, str] | None = None
    """And one that would pass with far fewer changes: their number, and its name."""

    def __post_init__(self) -> None:
        """A component's job refuses options that collide here, after it has called this of the others."""

    @property
    def has_film(self) -> bool:
        """Whether a speed is judged by the oil film, and not by p·v alone."""
        return True

    def option(self, name: str) -> Option:
        return options_of(type(self))[name]

    def choosing(self, chosen: Mapping[str, float | str]) -> Self:
        """With these choices in place of its own. A choice in words is that of an option."""
        options = options_of(type(self))
        changed: dict[str, Any] = {
            name: options[name].default for name, value in self.chosen.items() if isinstance(value, str)
        }
        changed |= {name: value for name, value in chosen.items() if isinstance(value, str)}
        return replace(self, chosen=FrozenMap(chosen), **changed)

    def naming(self, option: str, value: Any) -> Self:
        """As if the user had given this value for an option. None leaves it open."""
        named = self.named - {option} if value is None else self.named | {option}
        return replace(self, named=named, **{option: value})

    def as_usual(self) -> Self:
        return self.choosing({})

    def to_dict(self) -> dict[str, Any]:
        """The `input` object of `dimensions.json`."""
        options = {name: getattr(self, name) for name in options_of(type(self))}
        fixed = [name for name, option in self.product.fixed_by.items() if options[option]]
        settings = {name: value for name, value in self.set.items() if name not in fixed}
        return {"product": self.product.name, **options, "set": settings, "max": dict(self.max)}


def read_job(product: "Product[Any, Any]", typed: Mapping[str, object]) -> Job:
    """`typed` holds options, settings and maxima side by side. Other keys are passed over."""
    options = read_options(product.job, typed)
    thread = options.get("thread") or getattr(product.job, "thread", "")
    settings = {
        name: each.read(typed[name], thread)
        for name in typed
        if (each := product.settings.get(name)) and name != "bore"
    }
    for name, key in product.fixed_by.items():
        if key in options and abs(settings.setdefault(name, options[key]) - options[key]) > 1e-6:
            raise InputError(
                f"{name} {plain(settings[name])} mm differs from the {key}, {plain(options[key])} mm: "
                f"for a {product.name} they are the same, so give only one"
            )
    maxima = {
        name: _read_max(product.bounded[name], typed[key], thread)
        for key in typed
        if key.startswith(MAX) and (name := key.removeprefix(MAX))
    }
    if "bore" in typed:
        options["shaft"] = _shaft(
            options.get("shaft"), options_of(product.job)["shaft"].reader("bore", typed["bore"])
        )
    if "shaft" not in options and "load" not in options:
        raise InputError('give a shaft diameter, such as 50, or a load, such as --load "20 kN"')
    for name, most in maxima.items():
        if (value := options.get("shaft", 0) if name == "bore" else settings.get(name, 0)) > most:
            raise InputError(
                f"{name} {plain(value)} is more than its --max of {plain(most)}: change one of them"
            )
    job: Job = product.job(
        product=product,
        **options,
        set=FrozenMap(sorted(settings.items())),
        max=FrozenMap(sorted(maxima.items())),
        named=frozenset(options),
    )
    return job


def _read_max(dimension: Dimension, value: object, thread: str) -> float:
    """That of a thread may be a size or any length."""
    key = MAX + dimension.name
    try:
        return replace(dimension, name=key).read(value, thread)
    except InputError:
        if isinstance(dimension, ThreadSize):
            return read(key, value, LENGTH, 0, LONGEST_LENGTH)
        raise


def _shaft(shaft: float | None, bore: float) -> float:
    if shaft is not None and abs(bore - shaft) > 1e-6:
        raise InputError(
            f"bore {plain(bore)} mm differs from the shaft, {plain(shaft)} mm: both have the same "
            "nominal size, so give only one; --fit sets the clearance"
        )
    return bore if shaft is None else shaft
