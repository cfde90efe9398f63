"""What a product asks of its support without the CAD kernel."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from lagergeo.engine.calculating.casting import Casting
from lagergeo.engine.calculating.rounding import round_up
from lagergeo.engine.calculating.verdict import Check
from lagergeo.engine.calculating.worksheet import Worksheet
from lagergeo.products.components.bolts import length_step, torque_for
from lagergeo.products.components.foot.sizing import bolt_top
from lagergeo.products.components.foundry import CastJob, casting
from lagergeo.products.components.loading import Loading, directions_of
from lagergeo.products.components.shell.sizes import ForcedJob
from lagergeo.products.components.sole_plate.checks import plate_checks
from lagergeo.products.components.sole_plate.sizes import Noses, Seats, SolePlate
from lagergeo.products.components.sole_plate.sizing import plate_casting, size_sole_plate
from lagergeo.products.components.support import job as declared
from lagergeo.products.components.support.basis import Basis, Mounted
from lagergeo.products.components.support.bracket import size_bracket
from lagergeo.products.components.support.checks import anchor_pull, stand_checks
from lagergeo.products.components.support.job import SupportJob
from lagergeo.products.components.support.portals import size_ceiling_frame, size_pedestal
from lagergeo.products.components.support.sizes import Stand
from lagergeo.products.components.support.wall_box import size_wall_box

_STANDS = {
    declared.BRACKET: size_bracket,
    declared.PEDESTAL: size_pedestal,
    declared.CEILING_FRAME: size_ceiling_frame,
    declared.WALL_BOX: size_wall_box,
}


@dataclass(frozen=True)
class Support:
    """A sole plate, a stand, or neither."""

    block: Mounted
    ground_limit: float
    plate: SolePlate | None = None
    stand: Stand | None = None

    @property
    def noses(self) -> Noses | None:
        return self.plate.noses if self.plate else self.stand.table.noses if self.stand else None

    @property
    def is_wedged(self) -> bool:
        return self.noses is not None

    @property
    def heads(self) -> tuple[Seats, float] | None:
        """Where the foot has T-head bolts: their seats, and the height at which the heads bear."""
        if self.stand:
            return self.stand.table.seats, -self.stand.table.thickness
        return (self.plate.seats, self.plate.head_seat) if self.plate else None

    @property
    def foot_bolt_top(self) -> float:
        """A T-head bolt is bought by its length."""
        bolt = self.block.bolts.thread
        top = bolt_top(self.block.foot, bolt)
        return self.heads[1] + round_up(top - self.heads[1], length_step(bolt)) if self.heads else top

    @property
    def patterns(self) -> dict[str, Hashable]:
        """By casting, what decides its pattern."""
        if self.stand:
            return {self.stand.name.replace("-", "_"): self.stand.shape.layers}
        return {"sole_plate": self.plate} if self.plate else {}

    @property
    def designations(self) -> dict[str, str]:
        anchors = self.stand and self.stand.anchors
        return {declared.ANCHOR_DIAMETER.name: anchors.thread.designation} if anchors else {}

    def checks(self, loading: Loading) -> Iterator[Check]:
        block, limit = self.block, self.ground_limit
        if self.plate:
            yield from plate_checks(
                self.plate, block.bolts, block.duty, loading, block.foot.pedestal.height, limit
            )
        if self.stand:
            yield from stand_checks(self.stand, block.duty, loading, limit)

    def castings(self, job: CastJob) -> list[Casting]:
        if stand := self.stand:
            return [casting(job, stand.name, job.metal("housing-iron"), max(stand.extent), stand.width / 2)]
        return [plate_casting(job, self.plate)] if self.plate else []


def size_support(sheet: Worksheet, job: SupportJob, block: Mounted) -> Support:
    job.refuse_contradictions()
    if job.carrier == declared.SOLE_PLATE:
        plate = size_sole_plate(sheet, job, block.shafts, block.duty, block.walls, block.foot, block.bolts)
        return Support(block, job.ground_limit, plate=plate)
    if not job.carrier:
        if job.ground:
            sheet.warn("The ground counts only with a sole plate or another support.")
        return Support(block, job.ground_limit)
    stand = _STANDS[job.carrier](Basis(sheet, job, block))
    if not sheet.searching:
        _tell_the_builder(sheet, job, stand, block.duty.load)
    return Support(block, job.ground_limit, stand=stand)


def _tell_the_builder(sheet: Worksheet, job: SupportJob, stand: Stand, load: float) -> None:
    if anchors := stand.anchors:
        direction, both = job.load_direction, isinstance(job, ForcedJob) and job.alternates
        directions = (None,) if direction is None else directions_of(direction, both)
        pulls = (anchor_pull(stand, Loading(load, each)) for each in directions)
        sheet.result("anchor_pull", "N", max(pulls, key=lambda each: each.value))
        preload = anchors.sizing_pull / anchors.thread.core_area
        sheet.result("anchor_torque", "N·m", torque_for(anchors.thread, preload))
        if anchors.back_plate and not sheet.is_set(declared.ANCHOR_GRIP):
            wording = (
                "The anchors' length is for a wall or beam {} mm thick. Set support_anchor_grip to yours."
            )
            sheet.remark(wording, anchors.back_plate.grip)
    sheet.remark(
        "Only the pressure on the building is checked. Have a builder judge whether it carries the load."
    )
