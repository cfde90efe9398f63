"""The finished linings, and the old shells as plain tubes."""

from dataclasses import replace

from cadquery import Shape

from lagergeo.engine.modelling.outline import rectangle
from lagergeo.engine.modelling.shapes import LEFT, block, centred, cut, turned_about_y
from lagergeo.products.components.shell.solids import upper_half
from lagergeo.products.relining.sizes import Sizes


def old_shells(s: Sizes) -> tuple[Shape, Shape]:
    """The upper and the lower one."""
    outline = s.shell.outline
    wall = rectangle(*centred(outline.length), s.shell.raw_bore / 2, outline.diameter / 2)
    upper = _less_shims(s, turned_about_y(wall, 0, 0, LEFT, 180))
    return upper, _turned_over(upper)


def linings(s: Sizes) -> tuple[Shape, Shape]:
    """The upper and the lower one. Each is a bare shell whose outside is the raw bore."""
    raw = s.shell.raw_bore
    bare = replace(s.shell, outline=replace(s.shell.outline, diameter=raw, collar_diameter=raw))
    half = _less_shims(s, upper_half(bare, 0).back)
    openings = []
    if slots := s.slots:
        openings += [block(centred(2 * raw), centred(slots.width, y), (-1, raw)) for y in slots.planes]
    if groove := s.groove:
        plan = centred(groove.width), centred(groove.length)
        openings.append(block(*plan, (0, s.shell.bore / 2 + groove.depth), groove.width / 2))
    return cut(half, *openings) if openings else half, _turned_over(half)


def _less_shims(s: Sizes, half: Shape) -> Shape:
    if not s.shims:
        return half
    outline = s.shell.outline
    return cut(half, block(centred(2 * outline.diameter), centred(2 * outline.length), centred(s.shims)))


def _turned_over(half: Shape) -> Shape:
    return half.rotate((0, 0, 0), (0, 1, 0), 180)
