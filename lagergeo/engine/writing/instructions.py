"""`instructions.pdf`: the order of work, the inspection sheet, and how the bearing is fitted and run."""

import io
from collections.abc import Iterator, Sequence
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from lagergeo.engine.calculating import verdict
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting import lettering
from lagergeo.engine.drawing.drafting.layout import Sheet
from lagergeo.engine.drawing.drawing_set import failure_warning, title_of
from lagergeo.engine.drawing.instructions import Chapter, Instructions
from lagergeo.engine.release import version
from lagergeo.engine.writing.pdf import without_dates
from lagergeo.engine.writing.pdf_settings import own_settings

_MARGIN = 20 * mm


@own_settings()
def instructions_pdf(board: Board[Any], instructions: Instructions, sheets: Sequence[Sheet]) -> bytes:
    say, design = board.say, board.design
    title = f"{title_of(board)}: {design.name}"
    permissible = verdict.permissible(design, lambda name: say.label(name, design.job.product))
    units = "Sizes are in mm, with inches in square brackets." if say.units == "inch" else "Sizes are in mm."
    story: list[Flowable] = [
        _text(say("Instructions"), 18),
        _text(title, 12),
        *([] if design.ok else [_text(failure_warning(board), 12, textColor=colors.red)]),
        _text(say.phrase(permissible)),
        _text(f"{say(units)} {say('The drawings give every size; the figures here are the same.')}"),
        _text(say("Send the machine shop these instructions, drawings.pdf and the parts list parts.xlsx.")),
        *_chapters(instructions.making, 1),
        PageBreak(),
        *_inspection(board, sheets, len(instructions.making) + 1),
        PageBreak(),
        *_chapters(instructions.using, len(instructions.making) + 2),
    ]

    def footer(canvas: Any, document: Any) -> None:
        canvas.setFont(lettering.font(), 7)
        canvas.drawString(_MARGIN, _MARGIN / 2, title)
        canvas.drawRightString(A4[0] - _MARGIN, _MARGIN / 2, f"lagergeo {version()} · {document.page}")

    stream = io.BytesIO()
    margins: dict[str, Any] = {f"{side}Margin": _MARGIN for side in ("left", "right", "top", "bottom")}
    facts: dict[str, Any] = {"title": title, "author": "", "subject": "", "creator": "lagergeo"}
    document = SimpleDocTemplate(
        stream, pagesize=A4, invariant=True, initialFontName=lettering.font(), **margins, **facts
    )
    document.build(story, footer, footer)
    return without_dates(stream.getvalue())


def _text(text: str, size: float = 9, bullet: str | None = None, **looks: Any) -> Paragraph:
    font = lettering.font()
    looks = {"spaceAfter": 0.5 * size, "bulletFontName": font, "bulletFontSize": size, **looks}
    return Paragraph(
        escape(text), ParagraphStyle("", fontName=font, fontSize=size, leading=1.35 * size, **looks), bullet
    )


def _heading(number: int, title: str) -> Paragraph:
    return _text(f"{number} {title}", 13, spaceBefore=14, keepWithNext=True)


def _chapters(chapters: Sequence[Chapter], first: int) -> Iterator[Flowable]:
    for number, (title, steps) in enumerate(chapters, first):
        yield _heading(number, title)
        for index, step in enumerate(steps, 1):
            yield _text(step, bullet=f"{number}.{index}", leftIndent=11 * mm)


def _inspection(board: Board[Any], sheets: Sequence[Sheet], number: int) -> Iterator[Flowable]:
    say = board.say
    rows = [[say(each) for each in ("Part", "Feature", "Size", "Lower limit", "Upper limit", "Measured")]]
    for sheet in sheets:
        for what, size, fit in sheet.tolerances:
            nominal = f"{say.number(size)} {fit.grade}" if size else ""
            low, high = (say.number(size + each) for each in (fit.lower, fit.upper))
            if say.units == "inch":
                low, high = (
                    f"{one} [{other}]"
                    for one, other in zip((low, high), say.inch_limits(size, fit), strict=True)
                )
            rows.append([sheet.title, say(what), nominal, low if size else "", high, ""])
    yield _heading(number, say("Inspection sheet"))
    yield _text(say("Measure at 20 °C. All other machined sizes follow ISO 2768-mK."))
    lines: Any = [("GRID", (0, 0), (-1, -1), 0.4, colors.grey), ("VALIGN", (0, 0), (-1, -1), "MIDDLE")]
    lines += [
        ("BACKGROUND", (0, 0), (-1, 0), colors.whitesmoke),
        ("FONT", (0, 0), (-1, -1), lettering.font()),
    ]
    cells = [[_text(cell, 7.5) for cell in row] for row in rows]
    yield Table(cells, [each * mm for each in (23, 44, 21, 28, 28, 22)], style=lines, repeatRows=1)
    yield Spacer(0, 8 * mm)
    yield _text("   ".join(f"{say(each)}: {'_' * 24}" for each in ("Checked by", "Signature")))
