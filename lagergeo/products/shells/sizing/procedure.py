"""The order in which spare shells are worked out: along the shaft, across it, and then what is cut in."""

from lagergeo.engine.calculating.formula import textbook
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.duty import check_load, own_housing, rate
from lagergeo.products.components.fits import Fits, running_fit
from lagergeo.products.components.pouring.sizes import Halves, Pouring
from lagergeo.products.components.pouring.sizing import size_pouring
from lagergeo.products.components.shell.sizes import Shell
from lagergeo.products.shells.job import ShellsJob
from lagergeo.products.shells.judging import conclude, pressure_check
from lagergeo.products.shells.sizes import Outside, Sizes
from lagergeo.products.shells.sizing.crown import size_feed, size_lock
from lagergeo.products.shells.sizing.layout import count_rings, place_slots, size_layout, size_slot_width
from lagergeo.products.shells.sizing.rings import size_passage
from lagergeo.products.shells.sizing.section import check_walls, size_outside, size_running_face
from lagergeo.products.shells.sizing.unmeasured import tell_of_the_housing, unmeasured


def size_spares(sheet: Worksheet, job: ShellsJob, d: float) -> Sizes:
    shafts = own_housing(sheet, job, d)
    rings = count_rings(sheet, job)
    slot = size_slot_width(sheet, d) if rings else 0
    layout = size_layout(sheet, job, d, rings * slot)
    slots = place_slots(sheet, layout, rings, slot) if rings else None
    net = textbook("l − n·s", {"l": layout.length, "n": (rings, ""), "s": slot})
    duty = rate(sheet, job, shafts, sheet.result("bearing_length", "mm", net))

    outside, by_rule = size_outside(sheet, job, d, duty.pressure, layout)
    shell = size_running_face(sheet, job, d, outside, by_rule, slots)
    slots = slots and size_passage(sheet, job, shell, outside.back, slots)
    lock = size_lock(sheet, job, shell, outside, slots)
    play = 0.05 if d <= 100 else 0.1
    sizes = Sizes(
        halves=job.made,
        seat_form=job.seat,
        shell=shell,
        outside=outside,
        lock=lock,
        slots=slots,
        feed=size_feed(sheet, job, shell, outside, lock) if job.is_fed else None,
        bearing_length=net.value,
        duty=duty,
        fits=_fits(sheet, job, shell),
        end_play=Limits("", play, 2 * play),
        pouring=_pouring(sheet, job, shell, outside) if shell.lining and not sheet.searching else None,
        unmeasured=unmeasured(job, sheet.dimensions),
    )
    check_load(sheet, job, duty)
    sheet.check(*pressure_check(sizes, duty.load))
    check_walls(sheet, shell, sizes.wall, by_rule)
    if not sheet.searching:
        tell_of_the_housing(sheet, job, sizes)
        conclude(sheet, job, sizes)
    return sizes


def _pouring(sheet: Worksheet, job: ShellsJob, shell: Shell, outside: Outside) -> Pouring:
    """The ends are faced to length before lining, so that the dams seal on them."""
    halves = Halves(
        bore=shell.bore,
        raw_bore=shell.raw_bore,
        length=outside.layout.length,
        face=outside.neck.width,
        reach=round_up(outside.widest / 2 + 2),
        anchors=shell.groove_volume,
    )
    return size_pouring(sheet, halves, job.lining_grade)


def _fits(sheet: Worksheet, job: ShellsJob, shell: Shell) -> Fits:
    """An old seat has no class of fit. The back is left a little full, and is scraped until it beds."""
    stock = 0.04 if shell.bore <= 50 else 0.06 if shell.bore <= 140 else 0.1
    sheet.fits["shell"] = full = Limits("", stock, 2 * stock)
    bore, shaft, least, greatest = running_fit(sheet, job, shell.bore, shell.outline.length)
    as_it_is = Limits("", 0, 0)
    return Fits(
        bore,
        shaft,
        seat=as_it_is,
        shell=full,
        least_clearance=least,
        greatest_clearance=greatest,
        parallelism=0,
        coaxiality=stock,
        centre_height=as_it_is,
    )
