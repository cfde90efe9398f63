"""Carry out the plan of a series: build what is missing or out of date, then write its tables and page."""

from concurrent.futures import Executor
from typing import Any

from lagergeo.engine.batch import tasks
from lagergeo.engine.batch.building import Building, Overview
from lagergeo.engine.batch.plan import Entry, Plan
from lagergeo.engine.batch.schedule import Task
from lagergeo.engine.catalogue.model import Catalogue
from lagergeo.engine.catalogue.series import Series
from lagergeo.engine.product import Product
from lagergeo.engine.reading.outputs import DRAWINGS
from lagergeo.engine.writing.loose import write_beside
from lagergeo.engine.writing.manifest import recipe
from lagergeo.engine.writing.pages.series_index import series_index
from lagergeo.engine.writing.series_tables import series_tables
from lagergeo.engine.writing.stages import Progress

TABLE_DRAWING = "series.dxf, series.pdf"


def run_series(
    plan: Plan,
    jobs: object = None,
    time_limit: object = None,
    executor: Executor | None = None,
    progress: Progress = lambda *_: None,
) -> Series:
    """`progress` gets the name of what has just ended."""
    building, drawing = Building(plan), _table_drawing(plan)
    building.run(drawing, jobs, time_limit, executor, progress)
    catalogue = Catalogue(plan.name, [entry.row for entry in plan.entries])
    files = {**series_tables(catalogue, plan.drafting), **building.overview_files}
    outputs = {entry.row.name: entry.outputs for entry in plan.entries}
    files["index.html"] = series_index(catalogue, list(files), outputs, plan.drafting).encode()
    write_beside(plan.output, files, {"recipe": drawing.recipe if drawing else ""})
    errors = tuple(building.errors.values())
    return Series(plan.output, tuple(building.built), building.reasons, catalogue, errors)


def _table_drawing(plan: Plan) -> Overview | None:
    if not (outputs := plan.outputs & DRAWINGS):
        return None
    jobs = [entry.row.job for entry in plan.entries]
    first, *others = (_shown(plan, product) for product in dict.fromkeys(job.product for job in jobs))
    arguments = [each.row.job for each in others], plan.name, jobs, outputs, plan.drafting
    return Overview(
        TABLE_DRAWING,
        recipe(plan.name, jobs, sorted(outputs), plan.drafting),
        lambda name: name.endswith(tuple(outputs)),
        Task(tasks.table_drawing, first.row.job, arguments, first.housing),
    )


def _shown(plan: Plan, product: Product[Any, Any]) -> Entry:
    """Of a product's bearings, the one that has most of the lettered dimensions."""
    lettered = set(product.series.letters.values())
    own = (each for each in plan.entries if each.row.job.product == product)
    return min(own, key=lambda each: (len(lettered - set(each.row.dimensions)), len(each.row.job.set)))
