"""`index.html`: the table of a series, links to its files, and its growth curves."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any
from urllib.parse import quote

from lagergeo.engine.catalogue.growth import Break
from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.rows import Row
from lagergeo.engine.drawing.charts import Chart, Curve, linear_axis
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.product import Product
from lagergeo.engine.quantities.display import converted
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.writing.pages.rendering import render

_LINKS = {
    "html": "report.html",
    "pdf": "drawings.pdf",
    "step": "step/assembly.step",
    "json": "dimensions.json",
}
_MOST_DOTS = 60


def series_index(
    catalogue: Catalogue, files: Sequence[str], outputs: Mapping[str, frozenset[str]], drafting: Drafting
) -> str:
    """`outputs` are those of each bearing's files, by its name."""
    say = Language(drafting.lang, drafting.units)
    product = catalogue.products[0]
    under_load = {
        name
        for each in catalogue.products
        for name in (
            *each.series.stresses,
            *each.series.under_load,
            *(f"{zone.name}_stress" for zone in each.zones),
        )
    }
    broken = {(each.spot.name, each.dimension) for each in catalogue.breaks}
    return render(
        "series.html",
        say,
        product,
        catalogue=catalogue,
        files=sorted(files),
        columns=product.series.columns,
        broken=broken,
        links=lambda row: links_of(row, outputs[row.name]),
        worst=lambda row: max(
            row.utilisation, key=lambda name: (name in row.failed, name in under_load, row.utilisation[name])
        ),
        patterns=patterns_sentence(catalogue, say),
        breaks=[break_sentence(each, say) for each in catalogue.breaks],
        charts=[chart for each in catalogue.products for chart in _charts(catalogue, each, say, broken)],
    )


def links_of(row: Row, outputs: frozenset[str]) -> dict[str, str]:
    """Into a bearing's folder, by the kind of file."""
    if not row.folder:
        return {}
    return {each.upper(): f"{quote(row.folder)}/{file}" for each, file in _LINKS.items() if each in outputs}


def patterns_sentence(catalogue: Catalogue, say: Language) -> str:
    from_bar = {name for product in catalogue.products for name in product.series.from_bar}
    patterns = {name: count for name, count in catalogue.patterns.items() if name not in from_bar}
    if not any(patterns.values()):
        return say("No foundry patterns are needed.")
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


def _charts(
    catalogue: Catalogue, product: Product[Any, Any], say: Language, broken: set[tuple[str, str]]
) -> list[Chart]:
    """Of the bearings of one product."""
    heading = f"{say(product.plural)}: " if catalogue.products[1:] else ""
    layout, peaks = product.series, [f"{zone.name}_stress" for zone in product.zones]
    rows = sorted((row for row in catalogue.rows if row.job.product == product), key=lambda row: row.shaft)
    shafts = [converted(row.shaft, "mm", say.units)[0] for row in rows]
    x = linear_axis(f"{say.label('shaft', product)}, {say.unit('mm')}", shafts, from_zero=False)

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
            curves.append(Curve(say.label(name, product), list(points.values()), marked))
        y = linear_axis(say.unit(unit), [point[1] for curve in curves for point in curve.points])
        return Chart(heading + title, x, y, curves, dots=len(rows) <= _MOST_DOTS)

    plotted = {name for names in layout.curves.values() for name in names}
    others = sorted({name for _, name in broken if name in product.dimensions} - plotted)
    lengths = dict(layout.curves) | (
        {"Other dimensions that break the growth": tuple(others[:6])} if others else {}
    )
    charts = [
        chart(say(title), "mm", names, lambda row, name: row.dimensions.get(name))
        for title, names in lengths.items()
    ]
    if layout.stresses:
        charts.append(chart(say("Stresses"), "MPa", layout.stresses, lambda row, name: row.checks.get(name)))
    charts += [
        chart(
            say.label("bearing_pressure", product),
            "MPa",
            ["bearing_pressure"],
            lambda row, name: row.checks.get(name),
        ),
        chart(say.label("rated_load", product), "N", ["rated_load"], lambda row, _: row.rated_load),
    ]
    if any(name in row.checks for row in rows for name in peaks):
        charts.append(chart(say("Finite elements"), "MPa", peaks, lambda row, name: row.checks.get(name)))
    if any(row.mass for row in rows):
        charts.append(chart(say.label("mass", product), "kg", ["mass"], lambda row, _: row.mass))
    return charts
