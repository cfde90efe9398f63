"""The layout along the shaft: ring slots, ribs, collars and the seat between them."""

from lagergeo.engine.calculating.worksheet import OUT_OF_PROPORTION, Worksheet, round_to


def usual_ring_gap(housing_size: float) -> float:
    return round_to(0.01 * housing_size + 0.5, 0.5)


def size_ring_section(sheet: Worksheet) -> None:
    D = sheet.sizes.housing_size
    gap = sheet.dimension(
        "ring_gap",
        usual_ring_gap(D),
        "0.01·D + 0.5",
        {"D": D},
        step=0.5,
        least={"lets the ring rub": 0.2},
        most={OUT_OF_PROPORTION: 3 * usual_ring_gap(D)},
    )
    sheet.dimension(
        "ring_thickness",
        0.03 * D + 2,
        "0.03·D + 2",
        {"D": D},
        step=0.5,
        least={"is too thin to stay round": 1.5},
        most={OUT_OF_PROPORTION: 0.1 * D + 4},
    )
    beside = 2 * (gap + 1)
    narrowest = 4
    slot = sheet.dimension(
        "ring_slot_width",
        0.08 * D + 14,
        "0.08·D + 14",
        {"D": D},
        least={"leaves no room for the oil ring": sheet.wish("ring_width", narrowest) + beside},
        most={OUT_OF_PROPORTION: 0.3 * D + 25},
    )
    sheet.dimension(
        "ring_width",
        slot * 2 / 3,
        "2/3 of the slot s",
        {"s": slot},
        least={"is too narrow to carry oil": narrowest},
        most={"does not fit its slot": slot - beside},
    )
    sheet.dimension(
        "window_width",
        1.2 * slot,
        "1.2·s",
        {"s": slot},
        least={"is narrower than the ring's slot": slot},
        most={OUT_OF_PROPORTION: 2 * slot + 10},
    )
    sheet.details(nose_gap=gap + 0.5)


def size_seat(sheet: Worksheet) -> None:
    s = sheet.sizes
    D = s.housing_size
    collar = sheet.dimension(
        "collar_width",
        0.06 * D + 4,
        "0.06·D + 4",
        {"D": D},
        least={"is too thin to locate the shell": 3},
        most={OUT_OF_PROPORTION: 0.15 * D + 8},
    )
    pin = sheet.dimension(
        "pin_diameter",
        0.08 * D + 4,
        "0.08·D + 4",
        {"D": D},
        least={"is too thin to hold the shell": 3},
        most={OUT_OF_PROPORTION: 0.15 * D + 6},
    )
    slit = round_to(0.02 * D + 2, 0.5)
    sheet.details(wiper_width=slit, window_rim=s.catcher_wall, niche_width=round_to(s.thin_wall / 2 + 2))
    sheet.details(least_sump_width=_least_sump_width(sheet))

    two_rings = s.ring_count == 2
    pin_room = pin + 2 * s.thin_wall
    bolt = sheet.threads["lid"]
    spacings = {
        "leaves no room for a spanner between the lid nuts": bolt.spanner_radius
        + bolt.across_corners / 2
        + 1,
        "runs the bolt bosses into each other": s.lid_boss_diameter + 2,
        "leaves no rib between the rings": s.least_sump_width + s.wall_thickness,
        "leaves no room for the windows and the pin": s.window_width + max(pin_room, 2 * s.window_rim + 2),
    }
    round_ring = max(
        s.least_sump_width + 2 * s.wall_thickness,
        s.lid_boss_diameter + 2,
        s.window_width + 2 * max(s.window_rim + 1, 0 if two_rings else pin_room),
    )
    least_spacing = max(*spacings.values(), sheet.wish("ring_spacing", 0)) if two_rings else 0
    width = sheet.dimension(
        "lid_width",
        0.8 * s.shell_length - 12,
        "0.8·l − 12",
        {"l": s.shell_length},
        step=5,
        least={"leaves no room for the ribs beside the oil ring": least_spacing + round_ring},
        most={"leaves the shells no room for collars and wipers": s.shell_length - 2 * (collar + 2.5 * slit)},
    )
    spacing = 0.0
    if two_rings:
        spacing = sheet.dimension(
            "ring_spacing",
            0.42 * width,
            "0.42·B",
            {"B": width},
            step=2,
            least=spacings,
            most={"leaves no ribs outside the rings": width - round_ring},
        )
    sheet.details(
        ring_y=spacing / 2,
        pin_y=0 if two_rings else round_to((s.window_width + width) / 4, 0.5),
        wiper_y=round_to((width / 2 + collar + s.shell_length / 2) / 2, 0.5),
    )


def _least_sump_width(sheet: Worksheet) -> float:
    """Between the ribs there must be room for the ring, and for what holds the lid bolts."""
    s, bolt = sheet.sizes, sheet.threads["lid"]
    sheet.details(t_head_length=round_to(2 * bolt.diameter))
    for_bolt = {
        "stud": bolt.hole + 4,
        "t-head": s.t_head_length + 2,
        "through": bolt.hole + 2 * (s.thin_wall + s.niche_width),
    }
    return max(for_bolt[sheet.job.bolts], s.ring_slot_width + s.thin_wall)
