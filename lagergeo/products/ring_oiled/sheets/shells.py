"""The sheets of the two shells. All is measured about the shaft axis and the middle of the length."""

from lagergeo.engine.drawing.board import Content, Desk
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.products.ring_oiled.sheets.housing import (
    FITTED,
    MACHINED,
    PLAIN,
    RUNNING,
    both_sides,
    on_circle,
)
from lagergeo.products.ring_oiled.sizing.shells import dovetail_rows, ring_planes


class _ShellSheet:
    """What both shells share. `away` is +1 for the upper shell and -1 for the lower."""

    def __init__(self, desk: Desk, name: str, away: int) -> None:
        s = desk.sizes
        self.desk, self.away = desk, away
        self.joint: Side = "bottom" if away > 0 else "top"
        self.back: Side = "top" if away > 0 else "bottom"
        scales, shell = desk.scales(s.shell_thickness, 7.9), desk.first_copy(name)
        self.end = desk.figure(desk.projector.outside(shell, FRONT, SYMMETRIC, behind=0), scales.main)
        self.side = desk.figure(desk.projector.outside(shell, LEFT, SYMMETRIC, behind=0), scales.main)
        self.face = desk.figure(
            desk.projector.outside(shell, BELOW if away > 0 else ABOVE, SYMMETRIC), scales.main
        )
        self.at_ring = desk.section(
            desk.projector.section(shell, FRONT, CuttingPlane(s.ring_y), SYMMETRIC), scales, "A"
        )
        self.along = desk.section(desk.projector.section(shell, LEFT, CuttingPlane()), scales, "B")
        self.at_land = desk.section(
            desk.projector.section(shell, FRONT, CuttingPlane(self._land()), SYMMETRIC), scales, "C"
        )
        self.details: list[Figure] = []
        for figure in (self.end, self.side, self.at_ring, self.along, self.at_land):
            figure.axes(x=0, y=s.centre_height)
        self.face.axes(x=0, y=0)
        self._outside()
        self._running_face()
        if s.lining_thickness:
            self._lining()

    def _land(self) -> float:
        """Where C-C cuts: between the two innermost ring grooves of the front land, clear of the slot."""
        s = self.desk.sizes
        row = dovetail_rows(s)[0] if s.lining_thickness else []
        return (
            -(row[-1] + row[-2]) / 2 if len(row) > 1 else s.ring_y + s.ring_slot_width / 2 + s.edge_radius / 2
        )

    def _outside(self) -> None:
        s, fits = self.desk.sizes, self.desk.design.fits
        H, seat = s.centre_height, s.shell_outer_diameter / 2
        self.end.dimension(self.joint, centred(s.bore), "bore", wording="Ø<>", fit=fits["bore"])
        self.side.dimension(self.back, centred(s.shell_length), "shell_length")
        self.at_ring.dimension(
            self.joint, centred(2 * seat), "shell_outer_diameter", wording="Ø<>", fit=fits["shell"]
        )
        self.at_ring.dimension(self.joint, centred(s.collar_diameter), "collar_diameter", wording="Ø<>")
        collars = Limits("", s.spigot_tolerance, 2 * s.spigot_tolerance)
        self.along.dimension(self.back, centred(s.lid_width), "lid_width", fit=collars)
        self.along.dimension(self.back, (s.lid_width / 2, s.lid_width / 2 + s.collar_width), "collar_width")
        self.along.dimension(self.joint, centred(s.ring_slot_width, s.ring_y), "ring_slot_width")
        wall = (H + self.away * s.bore / 2, H + self.away * seat)
        self.along.dimension("left", wall, "shell_thickness", wording="(<>)")
        if s.ring_count == 2:
            for y in ring_planes(s):
                self.along.centre_line(complex(y, H), complex(y, H + self.away * seat))
            self.along.dimension(self.joint, centred(s.ring_spacing), "ring_spacing")
        self.along.finish(both_sides(s.lid_width / 2 - 2, H + self.away * seat), self.back, FITTED)
        self.at_land.finish(both_sides(seat - 1.5, H), self.joint, MACHINED)
        # Seen from below, +Y points down the sheet.
        self.face.cutting_plane(
            "A", [complex(side, self.away * s.ring_y) for side in (-1, 1)], -1j * self.away
        )
        self.face.cutting_plane("B", [-1j, 1j], 1)
        self.side.cutting_plane("C", [complex(self._land(), H + side) for side in (-1, 1)], -1)

    def _running_face(self) -> None:
        s = self.desk.sizes
        H, bore = s.centre_height, s.bore / 2
        lands = [
            point
            for share in (0.75, 0.9)
            for point in both_sides(share * s.lid_width / 2, H + self.away * bore)
        ]
        self.along.finish(lands, self.joint, RUNNING)
        reach = max(1.3 * s.lining_thickness + s.oil_pocket_depth, 0.17 * s.bore)
        pocket = detail(self.at_land, "Y", complex(bore, H + self.away * reach / 2), reach)
        centre = complex(bore + s.oil_pocket_depth - s.oil_pocket_radius, H)
        pocket.radius([centre], s.oil_pocket_radius)
        self.desk.callout(
            pocket,
            [complex(bore + s.oil_pocket_depth, H)],
            "2× oil pocket\n{} deep, {} long",
            "=oil_pocket_depth",
            "=oil_pocket_length",
        )
        self.details.append(pocket)

    def _lining(self) -> None:
        desk, s = self.desk, self.desk.sizes
        H, bore, raw = s.centre_height, s.bore / 2, s.raw_bore / 2
        rows = dovetail_rows(s)
        y, bottom = -rows[0][0], raw + s.dovetail_depth
        self.at_land.dimension(self.joint, centred(2 * raw), "raw_bore", wording="Ø<>")
        levels = [H + self.away * radius for radius in (bore, raw, bottom)]
        reach = 0.75 * max(s.dovetail_width * 1.3, bottom - bore) + 1
        groove = detail(self.along, "X", complex(y, (levels[0] + levels[2]) / 2), reach)
        groove.dimension(self.back, centred(s.dovetail_width, y))
        groove.dimension("right", (levels[0], levels[1]), "lining_thickness", wording="(<>)")
        groove.dimension("right", (levels[1], levels[2]), "dovetail_depth")
        flank = [
            complex(y + side * (s.dovetail_width - s.dovetail_undercut) / 2, (levels[1] + levels[2]) / 2)
            for side in (-1, 1)
        ]
        groove.note(flank, "60°")
        self.details.insert(0, groove)

        places = sorted({abs(each) for row in rows for each in row})
        listed = "; ".join(desk.say("±{}" if place else "{}", place) for place in places)
        bottoms = [complex(each, levels[2]) for row in rows for each in row]
        self.along.note(bottoms, desk.say("ring grooves from the middle:\n{}", listed))
        if any(len(row) > 1 for row in rows):
            keys = on_circle(1j * H, bottom, [self.away * 45, self.away * 135])
            self.at_land.note(keys, desk.say("2× groove as X, at 45°"))

    def content(self, *own_notes: Note) -> Content:
        desk, s = self.desk, self.desk.sizes
        notes = [
            desk.note(
                "Machine the joint faces first. Then clamp both shells together and turn them as a pair."
            ),
            *self._lining_notes(),
            desk.note(
                "Finish the bore in one setting with the outside, within {} of its axis.", "=coaxiality"
            ),
            desk.note(
                "Round the oil pockets' edges and ends into the bore. Cut no groove in the loaded zone."
            ),
            *own_notes,
            desk.note(
                "Unmarked faces Ra {}, undimensioned radii R{}. Casting tolerances ISO 8062 CT11.",
                desk.say.number(PLAIN),
                s.shell_edge_radius,
            ),
        ]
        main = {"front": self.end, "left": self.side, "below" if self.away > 0 else "above": self.face}
        return Content(main, [self.along, self.at_ring, self.at_land, *self.details], notes)

    def _lining_notes(self) -> list[Note]:
        if not self.desk.sizes.lining_thickness:
            return []
        wording = (
            "Raw bore before lining: see C-C. The lengthwise grooves run from the first ring groove of a "
            "land to its last. Tin the back and pour a tin-base white metal; keep the ring slot free."
        )
        return [self.desk.note(wording)]


def upper_shell_sheet(desk: Desk) -> Content:
    s, sheet = desk.sizes, _ShellSheet(desk, "upper-shell", 1)
    H, along, at_ring = s.centre_height, sheet.along, sheet.at_ring
    crown, roof = H + s.shell_outer_diameter / 2, H + s.roof_height
    at_ring.dimension("top", centred(s.bridge_width))
    at_ring.dimension("right", (roof, crown), "bridge_thickness")
    if s.pin_y:
        along.centre_line(complex(-s.pin_y, crown - s.pin_depth), complex(-s.pin_y, crown))
        along.dimension("top", (-s.pin_y, 0))
    pin_fit = desk.say.limits(limits(s.pin_diameter, "H7"))
    desk.callout(
        along,
        [complex(-s.pin_y - s.pin_diameter / 2, crown)],
        "Ø{} {}\n{} deep",
        "=pin_diameter",
        pin_fit,
        s.pin_depth,
    )

    nose = complex(s.nose_x, H + s.nose_height)
    middle = complex(s.bridge_width / 4, (crown + nose.imag - s.nose_radius) / 2)
    bridge = detail(at_ring, "Z", middle, abs(complex(0, crown) - middle) + 2)
    bridge.centre_line(1j * roof, 1j * crown)
    bridge.centre_line(nose - 1j * s.nose_radius, nose)
    bridge.dimension("bottom", (0, s.nose_x))
    bridge.radius(both_sides(nose.real, nose.imag), s.nose_radius)
    bridge.radius(both_sides(s.roof_flat / 2, roof - s.roof_arc_radius), s.roof_arc_radius)
    sheet.details.append(bridge)
    return sheet.content(
        desk.note(
            "The roof of the ring slot is flat for {} between its two arcs. The noses run across the slot.",
            "=roof_flat",
        )
    )


def lower_shell_sheet(desk: Desk) -> Content:
    s, sheet = desk.sizes, _ShellSheet(desk, "lower-shell", -1)
    sheet.at_ring.dimension("bottom", centred(2 * s.cut_out_x))
    seat = s.centre_height - s.shell_outer_diameter / 2
    for y in (-s.wiper_y, s.wiper_y):
        sheet.along.centre_line(complex(y, seat), complex(y, s.centre_height - s.bore / 2))
    sheet.along.dimension("bottom", centred(2 * s.wiper_y))
    slits = [complex(x, y) for x in centred(s.wiper_length) for y in (-s.wiper_y, s.wiper_y)]
    desk.callout(sheet.face, slits, "2× slit {} × {}", "=wiper_width", "=wiper_length")
    return sheet.content()
