"""The order in which spare shells are worked out: along the shaft, across it, and then what is cut in."""

from dataclasses import replace

from lagergeo.engine.calculating.formula import geometry, given, textbook
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.engine.standards.fits import Limits
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.components.duty import Shafts, check_load, rate
from lagergeo.products.components.fits import Fits, choose_fits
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
    chosen = textbook.found(d, "the smallest standard shaft that carries the load")
    sheet.derive(BORE, given(d) if job.shaft else chosen)
    sheet.result("housing_size", "mm", geometry("d", {"d": d}, "the old housing serves this shaft alone"))
    rings = count_rings(sheet, job)
    slot = size_slot_width(sheet, d) if rings else 0
    layout = size_layout(sheet, job, d, rings * slot)
    slots = place_slots(sheet, layout, rings, slot) if rings else None
    net = textbook("l − n·s", {"l": layout.length, "n": (rings, ""), "s": slot})
    duty = rate(sheet, job, Shafts(d, d, d), sheet.result("bearing_length", "mm", net))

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
        pouring=_pouring(sheet, job, shell, outside) if shell.lining else None,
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
    fits = replace(choose_fits(sheet, job, shell), seat=Limits("", 0, 0), shell=Limits("", stock, 2 * stock))
    del sheet.fits["seat"]
    sheet.fits["shell"] = fits.shell
    return fits
