"""Tell what lagergeo does not know of the old housing."""

from collections.abc import Container, Iterator

from lagergeo.engine.calculating.ledger import Ledger
from lagergeo.engine.quantities.display import Phrase
from lagergeo.products.components.dimensions import LID_WIDTH
from lagergeo.products.components.shell.sizes import SHELL_LENGTH, SHELL_OUTER_DIAMETER, SHELL_THICKNESS
from lagergeo.products.shells import dimensions as declared
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.sizes import Sizes

NOT_MEASURED = "NOT MEASURED: {}. These are only proportions, but must fit the old housing: measure them."
BEDDING = (
    "The old seat is no H7 bore. The back is made {} to {} over the measured size: "
    "blue it, and scrape it until it beds."
)


def unmeasured(job: ShellsJob, settled: Container[str]) -> tuple[str, ...]:
    """The names of the dimensions that meet the old housing or its ring, and were not set."""
    meeting = [
        *([] if SHELL_THICKNESS.name in job.set else [SHELL_OUTER_DIAMETER]),
        *([LID_WIDTH] if job.collar_count else []),
        *(SHELL_LENGTH, declared.COLLAR_DIAMETER, declared.LOCK_POSITION, declared.PIN_DIAMETER),
        declared.PIN_DEPTH if job.lock_form == "hole" else declared.PIN_HEIGHT,
        *(declared.LUG_WIDTH, declared.LUG_LENGTH, declared.LUG_HEIGHT),
        *(declared.OIL_HOLE_POSITION, declared.RING_DIAMETER),
    ]
    if "upper" in job.made or job.is_bridged:
        meeting += [declared.RING_SLOT_WIDTH, declared.RING_SPACING, declared.RING_THICKNESS]
    return tuple(each.name for each in meeting if each.name in settled and each.name not in job.set)


def taken_as_regular(job: ShellsJob) -> Iterator[str]:
    """What is assumed of a seat with flats, in words."""
    if job.seat != "round" and declared.BACK_HEIGHT.name not in job.set:
        yield "The seat is taken to be as high as wide. If it is not, set back_height."
    if job.seat == "octagonal" and declared.SEAT_DIAGONAL.name not in job.set:
        yield "The slanting flats are taken to be those of a regular octagon. If not, set seat_diagonal."


def tell_of_the_housing(sheet: Ledger, job: ShellsJob, s: Sizes) -> None:
    if s.unmeasured:
        sheet.warn(NOT_MEASURED, ", ".join(s.unmeasured))
    for wording in taken_as_regular(job):
        sheet.warn(wording)
    if job.seat == "round" and not s.lock:
        whole = "Nothing but the cap's grip stops the shells turning. --lock gives them a pin, lug or hole."
        sheet.warn(whole if len(s.halves) == 2 else "The new shell has no lock, so the old one must hold it.")
    if not job.collar_count:
        sheet.remark("The shells have no collars, so the housing or the lock must hold them along the shaft.")
    if job.collar_form and not job.collar_count:
        sheet.warn("The form of the collars counts only where there are some.")
    if job.ring_slot and not job.has_film:
        sheet.warn("The form of the ring slot counts only with --lubrication ring.")
    if len(s.halves) == 1:
        sheet.remark("The old half that stays is taken to be sound, and like the new one.")
    sheet.remark(BEDDING, *(Phrase("{} mm", each) for each in (s.fits.shell.lower, s.fits.shell.upper)))
