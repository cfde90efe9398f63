"""What the layout, the list and the report all say of a line."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.shafting.model import Bearing, Layout
from lagergeo.shafting.pulleys import Pulley

SEEN_FROM = "Directions count from straight down towards the right, as seen from the shaft's start."


def title(layout: Layout, say: Language) -> str:
    return say("Line shaft Ø{}", say.shaft(layout.shaft.diameter))


def warning(layout: Layout, say: Language) -> str:
    """Empty if all is well."""
    product = layout.bearings[0].row.job.product
    faults = [say.label(name, product) for name in layout.shaft.failed]
    if failing := [each.number for each in layout.bearings if each.failed]:
        faults.append(say("Bearing {}", numbers(failing)))
    return say("CHECK FAILS: {}. Do not make this line as drawn.", "; ".join(faults)) if faults else ""


def numbers(ascending: Iterable[int]) -> str:
    """
    >>> numbers([1, 2, 4, 5, 6, 9])
    '1, 2, 4-6, 9'
    """
    runs = ([each for _, each in run] for _, run in groupby(enumerate(ascending), lambda p: p[1] - p[0]))
    return ", ".join(f"{run[0]}-{run[-1]}" if run[2:] else ", ".join(map(str, run)) for run in runs)


def patterns(layout: Layout, say: Language) -> list[str]:
    """A sentence for each set of bearings that share patterns."""
    castings: dict[str, list[str]] = {}
    for (casting, _), sharing in layout.patterns().items():
        castings.setdefault(numbers(sharing), []).append(say(casting.replace("_", " ").capitalize()))
    return [
        say("Bearing {}: one pattern each for {}.", key, ", ".join(each)) for key, each in castings.items()
    ]


def kind(bearing: Bearing, say: Language) -> str:
    return say(bearing.row.job.product.title, say.shaft(bearing.journal.diameter))


def failures(bearing: Bearing, say: Language) -> str:
    return ", ".join(say.label(name, bearing.row.job.product) for name in bearing.failed)


def bearing_rows(bearings: Sequence[Bearing], say: Language) -> list[list[str]]:
    """The first is the heading."""
    heading = [
        say("Bearing"),
        say("Name"),
        say("Product"),
        *_with_units(say, Position="mm", Load="N", Direction="°"),
    ]
    return [
        [*heading, *(f"{say(each)}, mm/m" for each in ("Slope", "Permissible slope")), say("Checks")],
        *(
            [
                f"B{each.number}",
                each.row.name,
                kind(each, say),
                say.figure(each.journal.at, "mm"),
                say.figure(each.load, "N"),
                say.number(each.direction, 0),
                say.number(1000 * each.support.slope, 2),
                say.number(1000 * each.row.permissible_slope, 2),
                f"{say('Check fails').upper()}: {failures(each, say)}" if each.failed else say("pass"),
            ]
            for each in bearings
        ),
    ]


def pulley_rows(pulleys: Sequence[Pulley], say: Language) -> list[list[str]]:
    """The first is the heading. What is only assumed stands in brackets."""

    def assumed(pulley: Pulley, name: str, unit: str) -> str:
        figure = say.figure(getattr(pulley, name), unit)
        return f"({figure})" if name in pulley.assumed else figure

    sizes = _with_units(
        say, Position="mm", Diameter="mm", Width="mm", Mass="kg", Power="kW", Pull="N", Direction="°"
    )
    return [
        [say("Pulley"), say("Name"), *sizes],
        *(
            [
                f"P{each.number}",
                ", ".join(filter(None, [each.name, say("driving") * each.driving])),
                say.figure(each.at, "mm"),
                say.figure(each.diameter, "mm"),
                assumed(each, "width", "mm"),
                assumed(each, "mass", "kg"),
                say.figure(each.power, "kW"),
                say.figure(each.pull, "N"),
                say.number(each.direction, 1) if each.pull else "-",
            ]
            for each in pulleys
        ),
    ]


def _with_units(say: Language, **units: str) -> list[str]:
    return [f"{say(heading)}, {say.unit(unit)}" for heading, unit in units.items()]
