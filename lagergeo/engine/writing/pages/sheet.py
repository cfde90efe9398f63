"""A drawing sheet as SVG, in mm on paper."""

from collections import defaultdict
from collections.abc import Sequence

from markupsafe import Markup

from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.elements import (
    HATCH,
    PAPER_EDGE,
    Fill,
    Hatch,
    Layer,
    Stroke,
    Text,
    flattened,
)
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.views.curves import loop_points

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def sheet_svg(sheet: Sheet) -> Markup:
    lines: dict[Layer, list[str]] = defaultdict(list)
    shapes = []
    for element in flattened(sheet.elements):
        if isinstance(element, Stroke):
            lines[element.layer].append(_run(element.curve.points()))
        elif isinstance(element, Fill):
            shapes.append(f'<path d="{_run(element.corners)}Z"/>')
        elif isinstance(element, Hatch):
            shapes.append(_hatch(element, f"hatch-{len(shapes)}"))
        else:
            shapes.append(_text(element))
    for layer, runs in lines.items():
        if layer != PAPER_EDGE:
            dashes = " ".join(f"{abs(dash):g}" for dash in layer.dashes) or "none"
            shapes.append(
                f'<path d="{"".join(runs)}" fill="none" stroke="#000" stroke-width="{layer.weight}" '
                f'stroke-linecap="round" stroke-linejoin="round" stroke-dasharray="{dashes}"/>'
            )
    _, width, height = sheet.paper
    return Markup(
        f'<svg class="sheet" viewBox="0 -{height} {width} {height}">' + "\n".join(shapes) + "</svg>"
    )


def sheet_file(sheet: Sheet) -> bytes:
    """To stand alone, where `sheet_svg` stands in a page."""
    looks = "font-family: DejaVu Sans, Verdana, sans-serif; white-space: pre; background: #fff"
    start = f'<svg xmlns="http://www.w3.org/2000/svg" style="{looks}"'
    return str(sheet_svg(sheet)).replace("<svg", start, 1).encode()


def _run(points: Sequence[complex]) -> str:
    return "M" + " ".join(f"{point.real:.2f} {-point.imag:.2f}" for point in points)


def _hatch(hatch: Hatch, name: str) -> str:
    outline = "".join(_run(loop_points(loop)) + "Z" for loop in hatch.face.loops)
    angle, spacing, grey = hatch.pattern
    if not spacing:
        return f'<path d="{outline}" fill-rule="evenodd" fill="hsl(0 0% {grey:.0%})"/>'
    return (
        f'<pattern id="{name}" width="50" height="{spacing:g}" patternUnits="userSpaceOnUse" '
        f'patternTransform="rotate({-angle:g})"><rect width="50" height="{HATCH.weight}"/></pattern>'
        f'<path d="{outline}" fill-rule="evenodd" fill="url(#{name})"/>'
    )


def _text(text: Text) -> str:
    return Markup(
        '<text transform="translate({:.2f} {:.2f}) rotate({:g}) scale(.9 1)" font-size="{:.2f}" '
        'text-anchor="{}">{}</text>'
    ).format(
        text.at.real,
        -text.at.imag,
        -text.angle,
        text.height / lettering.CAP_HEIGHT,
        _ANCHORS[text.align],
        text.string,
    )
