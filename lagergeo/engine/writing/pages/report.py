"""`report.html`: all that is known of one bearing, for reading, printing and signing."""

import base64
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.writing.pages.rendering import render
from lagergeo.engine.writing.pages.sheet import sheet_svg
from lagergeo.products.ring_oiled.sizing.checks import ZONES

if TYPE_CHECKING:
    from lagergeo.engine.modelling.part import Item

_VIEWER = Path(__file__).parent / "viewer"
# How far each part rises in the exploded view, in centre heights.
_RISE = {
    "lower-shell": 0.7,
    "oil-ring": 1.1,
    "upper-shell": 1.3,
    "shell-pin": 1.55,
    "lid-bolt": 0.5,
    "lid-nut": 2.3,
    "lock-nut": 2.5,
    "cover": 2.4,
    "lid": 2.0,
    "foot-washer": 0.45,
    "foot-nut": 0.65,
}


def report(
    design: Design,
    drafting: Drafting,
    items: "Sequence[Item]",
    assembly: Sheet,
    meshes: Mapping[str, Mapping[str, bytes]],
    pictures: Mapping[str, bytes],
) -> str:
    """`meshes` holds each piece's arrays by their names in the viewer; `pictures` are PNG files by part."""
    say = Language(drafting.lang, drafting.units)
    charts = []
    if design.job.speed:
        from lagergeo.products.components.film.charts import film_charts

        charts = film_charts(design, say)
    colours = {item.body.name: item.body.material.colour for item in items}
    return render(
        "report.html",
        say,
        design=design,
        drafting=drafting,
        items=items,
        sheet=sheet_svg(assembly),
        charts=charts,
        zones=ZONES,
        pictures={part: base64.b64encode(data).decode() for part, data in pictures.items()},
        model=[_piece(name, arrays, colours, design) for name, arrays in meshes.items()],
        viewer={
            path.suffix[1:] or "licence": Markup(path.read_text(encoding="utf-8"))
            for path in _VIEWER.iterdir()
        },
    )


def _piece(
    name: str, arrays: Mapping[str, bytes], colours: Mapping[str, str], design: Design
) -> dict[str, Any]:
    body = name.rstrip("-1234")
    height = design.sizes.centre_height
    rise = _RISE.get(body.removesuffix("-back").removesuffix("-lining"), 0)
    return {
        "name": name,
        "color": colours[body],
        "away": [0, -0.5 * height if body == "plug" else 0, rise * height],
        **{key: base64.b64encode(data).decode() for key, data in arrays.items()},
    }
