"""The order in which a bearing is worked out: from the shaft outwards, then down to the sole."""

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.worksheet import Conflict, Worksheet
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.settings import DIMENSIONS
from lagergeo.frozen import FrozenMap
from lagergeo.products.components import fits as running
from lagergeo.products.components.foot import sizing as foot
from lagergeo.products.components.sole_plate import sizing as sole_plate
from lagergeo.products.ring_oiled.sizing import base, basis, checks, crown, lid, seat, shells

_STAGES = (
    basis.size_walls,
    basis.size_bolts,
    seat.size_ring_section,
    seat.size_seat,
    shells.size_lining,
    shells.size_shell_wall,
    shells.size_ring,
    lid.size_catchers,
    lid.size_lid_bolt_spacing,
    crown.size_crown,
    base.size_floor,
    base.size_centre_height,
    base.size_sump,
    lid.size_joint,
    lid.size_lid_bolts,
    foot.size_foot_bolt_spacing,
    foot.size_foot_plan,
    foot.size_foot_height,
    base.size_plug_bosses,
    checks.check_strength,
    checks.check_oiling,
    sole_plate.size_sole_plate,
)
ONLY_FOR = {
    "dovetail_depth": "needs a lined shell",
    "ring_spacing": "needs ring_count=2",
    "foot_bolt_pitch": "needs foot_bolt_count=4",
    **dict.fromkeys(
        ("sole_plate_length", "sole_plate_width", "sole_plate_thickness", "anchor_spacing"),
        "needs --sole-plate",
    ),
    **dict.fromkeys(
        ("plate_nose_height", "plate_nose_thickness"), "needs --sole-plate and a bore above 90 mm"
    ),
}
"""Dimensions that not every bearing has."""


def work_out(job: Job, shaft: float) -> Design:
    """The design of a job for one shaft. Raises `Conflict`."""
    sheet = Worksheet(job)
    basis.size_load(sheet, shaft)
    for stage in _STAGES:
        stage(sheet)
    fits = running.choose_fits(sheet)
    for name, reason in ONLY_FOR.items():
        if name in job.set and name not in sheet.dimensions:
            raise Conflict(name, reason)
    running.check_running(sheet)
    return Design(
        job=job,
        dimensions=FrozenMap(
            (name, sheet.dimensions[name]) for name in DIMENSIONS if name in sheet.dimensions
        ),
        results=FrozenMap(sheet.results),
        checks=FrozenMap(sheet.checks),
        fits=fits,
        threads=FrozenMap(sheet.threads),
        values=FrozenMap(sheet.values),
        remarks=tuple(sheet.remarks),
    )


def attempt(job: Job, shaft: float) -> Design | Conflict:
    try:
        return work_out(job, shaft)
    except Conflict as conflict:
        return conflict
