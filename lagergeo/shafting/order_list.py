"""`order.csv` and `order.xlsx`: the parts of all bearings and the set collars, like ones in one row."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from lagergeo.engine.drawing.board import DrawnPart
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.modelling.part import Body, Item, Part
from lagergeo.engine.reading.drafting import Drafting
from lagergeo.engine.writing.parts_workbook import Line, Listed, closing_lines, list_xlsx
from lagergeo.engine.writing.tables import parts_csv
from lagergeo.shafting import wording
from lagergeo.shafting.model import Bearing, Layout
from lagergeo.shafting.solids import Kind, collar_part


@dataclass
class _Row:
    body: Body
    drawn_for: Bearing | None
    """The bearing in whose folder its sheet is. None for what is bought."""
    counts: Counter[int] = field(default_factory=Counter)
    """By the number of a bearing."""

    @property
    def numbers(self) -> list[int]:
        return sorted(self.counts)


def order_files(layout: Layout, kinds: Sequence[Kind], drafting: Drafting) -> dict[str, bytes]:
    say, rows = Language(drafting.lang, drafting.units), _rows(layout, kinds)
    items = [Item(number, row.body, row.counts.total()) for number, row in enumerate(rows, 1)]
    listed = [
        Listed(
            row.body,
            row.counts.total(),
            (wording.numbers(row.numbers), row.drawn_for.row.name if row.drawn_for else ""),
        )
        for row in rows
    ]
    product = layout.bearings[0].row.job.product
    lines = closing_lines(
        wording.title(layout, say), layout.name, wording.warning(layout, say), drafting, say, product
    )
    lines.append(Line(say("The shaft and its pulleys are not in this list.")))
    lines += map(Line, wording.patterns(layout, say))
    return {
        "order.csv": parts_csv(items, bearings=[" ".join(map(str, row.numbers)) for row in rows]),
        "order.xlsx": list_xlsx(layout.name, listed, {"For bearings": 16, "Drawn in": 20}, lines, say),
    }


def _rows(layout: Layout, kinds: Sequence[Kind]) -> list[_Row]:
    """What is made comes first."""
    rows: dict[Hashable, _Row] = {}

    def add(part: Part, bearings: Sequence[Bearing], fits: Hashable = None) -> None:
        made = isinstance(part, DrawnPart)
        # Two castings of one overall size may differ within, and two shells in their tolerances alone.
        shape = (fits, *(_figures(each) for each in part.bodies)) if made else None
        for body in part.bodies:
            key = body.name, body.ordered, body.material, shape
            row = rows.setdefault(key, _Row(body, bearings[0] if made else None))
            row.counts.update({each.number: len(part.places) for each in bearings})

    for kind in kinds:
        for part in kind.parts:
            add(part, kind.bearings, kind.design.fits)
    if collars := layout.collars:
        add(collar_part(collars, 0), [layout.bearings[collars.bearing]])
    return sorted(rows.values(), key=lambda row: row.drawn_for is None)


def _figures(body: Body) -> tuple[str, ...]:
    """Of its shape, wherever it stands."""
    inertia = body.shape.matrixOfInertia(body.shape)
    return tuple(f"{each:.7g}" for each in (body.mass, body.shape.Area(), *(inertia[i][i] for i in range(3))))
