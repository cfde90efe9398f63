"""What gives each casting its shape. Bearings that agree in that share a model and a foundry pattern."""

from collections.abc import Hashable
from dataclasses import dataclass

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.calculating.worksheet import Sizes
from lagergeo.engine.standards.threads import Thread

_BODY = """catcher_corner catcher_diameter catcher_inner_radius catcher_wall edge_radius flange_above
    flange_below flange_corner flange_length flange_width housing_length lid_bolt_spacing lid_radius
    lid_width ring_count ring_y shell_outer_diameter shoulder_radius shoulder_round_radius shoulder_round_y
    spigot_depth spigot_width""".split()
_LID = """boss_edge_radius chamber_radius lid_boss_diameter lid_boss_height pin_diameter pin_height pin_play
    pin_y window_corner window_length window_rim window_top window_width""".split()
_BASE = """base_corner base_fillet base_length base_width centre_height drain_x drain_z fill_x fill_z
    foot_bolt_count foot_bolt_spacing foot_bolt_y foot_corner foot_fillet foot_length foot_pad_corner
    foot_pad_length foot_pad_width foot_slot_length foot_slot_width foot_width head_play head_pocket_length
    head_pocket_width ledge_height lid_bolt_seat niche_reach niche_width pad_top passage_corner
    passage_height passage_length plate_top plug_boss_radius plug_y return_depth return_height return_width
    sole_corner sole_relief sole_rim sole_strip sump_corner sump_floor_height sump_length sump_width
    t_head_length t_slot_end tapped_depth trough_length""".split()
_SHELL = """bore collar_diameter collar_width lid_width lining_thickness ring_diameter ring_thickness
    shell_length shell_outer_diameter""".split()
_PLATE = """anchor_boss anchor_spacing foot_bolt_spacing foot_bolt_y plate_bottom plate_corner plate_head_seat
    plate_nose_height plate_nose_x plate_pad_end plate_pad_height plate_pad_width plate_pocket_length
    plate_pocket_width sole_plate_length sole_plate_width sole_strip""".split()
_COVER = """cover_lip cover_play cover_thickness edge_radius knob_diameter knob_height knob_neck
    window_corner window_length window_rim window_width""".split()


@dataclass(frozen=True)
class Housing:
    """Base and lid before the shaft openings are bored. Their builders see nothing else."""

    sizes: Sizes
    bolts: str
    lid_bolt: Thread
    plug: Thread


def housing_of(design: Design) -> Housing:
    sizes = design.sizes.only([*_BODY, *_LID, *_BASE])
    return Housing(sizes, design.job.bolts, design.threads["lid"], design.threads["plug"])


def pattern_keys(design: Design) -> dict[str, Hashable]:
    """By casting, a value that is equal where one pattern serves. Both shells are cast from one."""
    s, job = design.sizes, design.job
    shapes = {
        "base": (s.only([*_BODY, *_BASE]), job.bolts),
        "lid": s.only([*_BODY, *_LID]),
        "shell": (s.only(_SHELL), job.shell, job.shell_shrinkage),
        "cover": s.only(_COVER),
        **({"sole_plate": s.only(_PLATE)} if job.sole_plate else {}),
    }
    return {name: (shape, job.shrinkage, job.allowance, job.draft) for name, shape in shapes.items()}
