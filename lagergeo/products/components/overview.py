"""How the terminal sums a bearing up: the main sizes that products share, and the results' topics."""

from lagergeo.engine.product import MainSize

BORE = MainSize("bore", ("bore",), "{}, {designation}", designated="bore")
SHELL_LENGTH = MainSize("shell length", ("shell_length",))
OIL = MainSize("oil", ("oil_grade",), "ISO VG {}")
OF_A_BLOCK = (
    BORE,
    MainSize("centre height", ("centre_height",)),
    MainSize(
        "foot bolts",
        ("foot_bolt_count", "foot_bolt_spacing"),
        "{}× {designation}, spacing {}",
        designated="foot_bolt_diameter",
    ),
    MainSize("foot bolt pitch", ("foot_bolt_pitch",), "{} along the shaft"),
    MainSize("foot", ("foot_length", "foot_width"), "{} × {}"),
    MainSize("length", ("housing_length",), "{} along the shaft"),
    MainSize("overall height", ("overall_height",)),
    MainSize("sole plate", ("sole_plate_length", "sole_plate_width", "sole_plate_thickness"), "{} × {} × {}"),
    MainSize("support", ("reach", "support_width"), "reach {}, {} along the shaft"),
    MainSize(
        "anchors",
        ("support_anchor_spacing", "support_anchor_pitch"),
        "{designation}, spacing {}, {} along the shaft",
        designated="support_anchor_diameter",
    ),
    OIL,
)
TOPICS = {
    "size and load": ("housing_size", "overall_height", "reach", "*_load", "bearing_length"),
    "shells and fit": ("raw_bore", "*_by_rule", "*_clearance", "permissible_slope"),
    "bolts and sections": ("lid_*", "foot_*", "plate_*", "anchor_*", "nose_*", "spigot_*", "*_torque"),
    "pouring": (
        *("mandrel_*", "separator_*", "dam_*", "riser_*", "white_metal_*"),
        *(f"{step}_temperature" for step in ("melting", "pouring", "preheat", "tinning")),
    ),
    "film, tightest fit": ("*_tight",),
    "film, loosest fit": ("*_loose",),
    "oil and running": ("*oil_*", "*_speed", "rubbing_*", "housing_surface", "estimated_temperature"),
}
