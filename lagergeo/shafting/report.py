"""A line's `report.html`."""

import base64
from collections.abc import Mapping
from urllib.parse import quote

from lagergeo.engine.batch.plan import Plan
from lagergeo.engine.drawing.drafting.language import Language
from lagergeo.engine.release import version
from lagergeo.engine.writing.pages.rendering import render
from lagergeo.engine.writing.pages.series_index import links_of, patterns_sentence
from lagergeo.shafting import wording
from lagergeo.shafting.binding import binding
from lagergeo.shafting.diagrams import diagrams
from lagergeo.shafting.model import Line


def line_report(line: Line, files: Mapping[str, bytes], plan: Plan) -> str:
    """`files` are those beside it."""
    say, layout = Language(plan.drafting.lang, plan.drafting.units), line.layout
    return render(
        "line.html",
        say,
        layout.bearings[0].row.job.product,
        line=line,
        layout=layout,
        wording=wording,
        binding=binding,
        version=version(),
        files={name: quote(name) for name in sorted(files) if not name.endswith(".svg")},
        links={each.row.name: links_of(each.row, each.outputs) for each in plan.entries},
        sheets=[base64.b64encode(data).decode() for name, data in files.items() if name.endswith(".svg")],
        patterns=patterns_sentence(layout.catalogue, say),
        diagrams=diagrams(line, say),
    )
