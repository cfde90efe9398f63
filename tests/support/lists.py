"""Lists and jobs written for a test, and what a series makes of them."""

import io
from pathlib import Path

import openpyxl
import pytest

import lagergeo
from lagergeo.engine.batch.plan import plan_series
from lagergeo.products.registry import VOCABULARY

NOWHERE = Path("never-written")


def entries(*sources, step=None, **options):
    return plan_series(VOCABULARY, sources, NOWHERE, step, {"only": "table", **options}).entries


def jobs(*sources, **options):
    return [each.row.job for each in entries(*sources, **options)]


def about(expected):
    """A number within the rounding of a table, and anything else exactly."""
    return pytest.approx(expected, rel=5e-4) if type(expected) in (int, float) else expected


def refusal(path, **options):
    with pytest.raises(lagergeo.InputError) as caught:
        entries(path, **options)
    return str(caught.value).replace(f"{path.parent}/", "")


def workbook(rows, change=lambda sheet: None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(stream)
    return stream.getvalue()
