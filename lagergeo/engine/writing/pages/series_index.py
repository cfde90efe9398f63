"""`index.html`: the table of a series, links to its files, and its growth curves."""

import math
from collections.abc import Callable, Mapping, Sequence
from urllib.parse import quote

from lagergeo.engine.catalogue.growth import Break
from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.reading.vocabulary import label
from lagergeo.engine.writing.pages.charts import Chart, Curve, linear_axis
from lagergeo.engine.writing.pages.rendering import render

_COLUMNS = (
    "shell_length",
    "centre_height",
    "foot_length",
    "foot_width",
    "foot_bolt_spacing",
    "lid_bolt_spacing",
)
_LENGTHS = {
    "Connecting dimensions": ("foot_length", "foot_bolt_spacing", "centre_height", "foot_width"),
    "Shells and lid": ("shell_length", "lid_bolt_spacing", "shell_outer_diameter", "ring_diameter"),
    "Sections and bolts": ("lid_height", "foot_thickness", "lid_bolt_diameter", "wall_thickness"),
}
_STRESSES = ("lid_bolt_stress", "foot_bolt_stress", "lid_bending", "foot_bending")
_PEAKS = ("lid_crown_stress", "foot_corner_stress")
_LINKS = {
    "html": "report.html",
    "pdf": "drawings.pdf",
    "step": "step/assembly.step",
    "json": "dimensions.json",
}
_MOST_DOTS = 60
_RATED = (*_STRESSES, *_PEAKS, "film_thickness", "oil_temperature", "bearing_pressure", "load")
"""The checks that follow the load; the others are gaps and walls, which are made just large enough."""


def series_index(
    catalogue: Catalogue, files: Sequence[str], kinds: Mapping[str, frozenset[str]], drafting: Drafting
) -> str:
    """`kinds` are those of each bearing's files, by its name."""
    say = Language(drafting.lang, drafting.units)
    broken = {(each.spot.name, each.dimension) for each in catalogue.breaks}
    return render(
        "series.html",
        say,
        catalogue=catalogue,
        files=sorted(files),
        columns=_COLUMNS,
        broken=broken,
        links=lambda row: {
            kind.upper(): f"{quote(row.folder)}/{file}"
            for kind, file in _LINKS.items()
            if kind in kinds[row.name]
        },
        worst=lambda row: max(
            row.utilisation, key=lambda name: (name in row.failed, name in _RATED, row.utilisation[name])
        ),
        patterns=patterns_sentence(catalogue, say),
        breaks=[break_sentence(each, say) for each in catalogue.breaks],
        charts=_charts(catalogue, say, broken),
    )


def patterns_sentence(catalogue: Catalogue, say: Language) -> str:
    patterns = catalogue.patterns
    each = (
        f"{count}× {say(name.replace('_', ' ').capitalize())}" for name, count in patterns.items() if count
    )
    return say("The foundry needs {} patterns: {}.", str(sum(patterns.values())), ", ".join(each))


def break_sentence(each: Break, say: Language) -> str:
    wording = {
        "shrinks": "{}: {} shrinks from {} ({}) to {} ({}).",
        "leaps": "{}: {} leaps from {} ({}) to {} ({}).",
    }
    ends = [
        text
        for row in (each.smaller, each.larger)
        for text in (say.number(row.dimensions[each.dimension]), row.name)
    ]
    return say(wording[each.kind], each.spot.name, each.dimension, *ends)


def _charts(catalogue: Catalogue, say: Language, broken: set[tuple[str, str]]) -> list[Chart]:
    rows = sorted(catalogue.rows, key=lambda row: row.shaft)
    shafts = [converted(row.shaft, "mm", say.units)[0] for row in rows]
    x = linear_axis(f"{label('shaft', say.code)}, {say.unit('mm')}", shafts, from_zero=False)

    def chart(
        title: str, unit: str, names: Sequence[str], value: Callable[[Row, str], float | None]
    ) -> Chart:
        curves = []
        for name in names:
            points = {
                row.name: (shaft, converted(number, unit, say.units)[0])
                for row, shaft in zip(rows, shafts, strict=True)
                if (number := value(row, name)) is not None and math.isfinite(number)
            }
            marked = [point for row, point in points.items() if (row, name) in broken]
            curves.append(Curve(label(name, say.code), list(points.values()), marked))
        y = linear_axis(say.unit(unit), [point[1] for curve in curves for point in curve.points])
        return Chart(title, x, y, curves, dots=len(rows) <= _MOST_DOTS)

    plotted = {name for names in _LENGTHS.values() for name in names}
    others = sorted({name for _, name in broken} - plotted)
    lengths = _LENGTHS | ({"Other dimensions that break the growth": others[:6]} if others else {})
    charts = [
        chart(say(title), "mm", names, lambda row, name: row.dimensions.get(name))
        for title, names in lengths.items()
    ]
    charts += [
        chart(say("Stresses"), "MPa", _STRESSES, lambda row, name: row.checks[name]),
        chart(
            label("bearing_pressure", say.code),
            "MPa",
            ["bearing_pressure"],
            lambda row, name: row.checks[name],
        ),
        chart(label("rated_load", say.code), "N", ["rated_load"], lambda row, _: row.rated_load),
    ]
    if _PEAKS[0] in catalogue.checks:
        charts.append(chart(say("Finite elements"), "MPa", _PEAKS, lambda row, name: row.checks.get(name)))
    if any(row.mass for row in rows):
        charts.append(chart(label("mass", say.code), "kg", ["mass"], lambda row, _: row.mass))
    return charts
