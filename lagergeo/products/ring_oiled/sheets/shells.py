"""The sheets of the two shells. All is measured about the shaft axis and the middle of the length."""

import math

from lagergeo.engine.drawing.board import Board, Content, Named
from lagergeo.engine.drawing.drafting.blocks import Note
from lagergeo.engine.drawing.drafting.details import detail
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.marks import (
    FITTED,
    MACHINED,
    PLAIN,
    RUNNING,
    both_sides,
    on_circle,
)
from lagergeo.engine.drawing.views.projection import SYMMETRIC, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT
from lagergeo.engine.modelling.shapes import centred
from lagergeo.engine.standards.fits import Limits, limits
from lagergeo.products.components.hole_notes import PLACED
from lagergeo.products.components.shell.sizes import Dovetails
from lagergeo.products.ring_oiled.sizes import Sizes


class _ShellSheet:
    """What both shells share. `away` is +1 for the upper shell and -1 for the lower."""

    def __init__(self, board: Board[Sizes], name: str, away: int) -> None:
        s = board.sizes
        self.board, self.away = board, away
        self.joint: Side = "bottom" if away > 0 else "top"
        self.back: Side = "top" if away > 0 else "bottom"
        scales, shell = board.scales(s.shell.thickness, 7.9), board.first_copy(name)
        self.end = board.figure(board.projector.outside(shell, FRONT, SYMMETRIC, behind=0), scales.main)
        self.side = board.figure(board.projector.outside(shell, LEFT, SYMMETRIC, behind=0), scales.main)
        self.face = board.figure(
            board.projector.outside(shell, BELOW if away > 0 else ABOVE, SYMMETRIC), scales.main
        )
        self.at_ring = board.section(
            board.projector.section(shell, FRONT, CuttingPlane(s.body.ring_y), SYMMETRIC), scales, "A"
        )
        self.along = board.section(board.projector.section(shell, LEFT, CuttingPlane()), scales, "B")
        self.at_land = board.section(
            board.projector.section(shell, FRONT, CuttingPlane(self._land()), SYMMETRIC), scales, "C"
        )
        self.details: list[Figure] = []
        for figure in (self.end, self.side, self.at_ring, self.along, self.at_land):
            figure.axes(x=0, y=s.centre_height)
        self.face.axes(x=0, y=0)
        self._outside()
        self._running_face()
        if s.shell.dovetails:
            self._lining(s.shell.dovetails)

    def _land(self) -> float:
        """Where C-C cuts: between the two innermost ring grooves of the front land, clear of the slot."""
        s = self.board.sizes
        row = s.shell.dovetails.rows[0] if s.shell.dovetails else ()
        return (
            -(row[-1] + row[-2]) / 2
            if len(row) > 1
            else s.body.ring_y + s.ring.slot_width / 2 + s.body.edge_radius / 2
        )

    def _outside(self) -> None:
        s = self.board.sizes
        H, seat = s.centre_height, s.body.seat_diameter / 2
        bore = "Bore, clamped in the housing", s.fits.bore
        self.at_land.dimension(self.joint, centred(s.shell.bore), "bore", wording="Ø<>", fit=bore)
        self.side.dimension(self.back, centred(s.shell.outline.length), "shell_length")
        self.at_ring.dimension(
            self.joint,
            centred(2 * seat),
            "shell_outer_diameter",
            wording="Ø<>",
            fit=("Outside diameter", s.fits.shell),
        )
        self.at_ring.dimension(
            self.joint, centred(s.shell.outline.collar_diameter), "collar_diameter", wording="Ø<>"
        )
        collars = Limits("", s.body.joint.tolerance, 2 * s.body.joint.tolerance)
        self.along.dimension(
            self.back, centred(s.body.seat_width), "lid_width", fit=("Between the collars", collars)
        )
        self.along.dimension(
            self.back,
            (s.body.seat_width / 2, s.body.seat_width / 2 + s.shell.outline.collar_width),
            "collar_width",
        )
        self.along.dimension(self.joint, centred(s.ring.slot_width, s.body.ring_y), "ring_slot_width")
        wall = (H + self.away * s.shell.bore / 2, H + self.away * seat)
        self.along.dimension("left", wall, "shell_thickness", wording="(<>)")
        if s.body.ring_y:
            for y in s.body.ring_planes:
                self.along.centre_line(complex(y, H), complex(y, H + self.away * seat))
            self.along.dimension(self.joint, centred(2 * s.body.ring_y), "ring_spacing")
        self.along.finish(both_sides(s.body.seat_width / 2 - 2, H + self.away * seat), self.back, FITTED)
        self.at_land.finish(both_sides(seat - 1.5, H), self.joint, MACHINED)
        # Seen from below, +Y points down the sheet.
        self.face.cutting_plane(
            "A", [complex(side, self.away * s.body.ring_y) for side in (-1, 1)], -1j * self.away
        )
        self.face.cutting_plane("B", [-1j, 1j], 1)
        self.side.cutting_plane("C", [complex(self._land(), H + side) for side in (-1, 1)], -1)

    def _running_face(self) -> None:
        s = self.board.sizes
        H, bore = s.centre_height, s.shell.bore / 2
        lands = [
            point
            for share in (0.75, 0.9)
            for point in both_sides(share * s.body.seat_width / 2, H + self.away * bore)
        ]
        self.along.finish(lands, self.joint, RUNNING)
        reach = max(1.3 * s.shell.lining + s.shell.pockets.depth, 0.17 * s.shell.bore)
        pocket = detail(self.at_land, "Y", complex(bore, H + self.away * reach / 2), reach)
        centre = complex(bore + s.shell.pockets.depth - s.shell.pockets.radius, H)
        pocket.radius([centre], s.shell.pockets.radius)
        self.board.callout(
            pocket,
            [complex(bore + s.shell.pockets.depth, H)],
            "2× oil pocket\n{} deep, {} long",
            Named("oil_pocket_depth", s.shell.pockets.depth),
            Named("oil_pocket_length", s.shell.pockets.length),
        )
        self.details.append(pocket)

    def _lining(self, grooves: Dovetails) -> None:
        board, s = self.board, self.board.sizes
        H, bore, raw = s.centre_height, s.shell.bore / 2, s.shell.raw_bore / 2
        rows = grooves.rows
        y, bottom = -rows[0][0], raw + grooves.depth
        self.at_land.dimension(self.joint, centred(2 * raw), "raw_bore", wording="Ø<>")
        levels = [H + self.away * radius for radius in (bore, raw, bottom)]
        reach = 0.75 * max(grooves.width * 1.3, bottom - bore) + 1
        groove = detail(self.along, "X", complex(y, (levels[0] + levels[2]) / 2), reach)
        groove.dimension(self.back, centred(grooves.width, y))
        groove.dimension("right", (levels[0], levels[1]), "lining_thickness", wording="(<>)")
        groove.dimension("right", (levels[1], levels[2]), "dovetail_depth")
        flank = [
            complex(y + side * (grooves.width - grooves.undercut) / 2, (levels[1] + levels[2]) / 2)
            for side in (-1, 1)
        ]
        groove.note(flank, "60°")
        self.details.insert(0, groove)

        places = sorted({abs(each) for row in rows for each in row})
        listed = "; ".join(board.say("{}", place) for place in places)
        bottoms = [complex(each, levels[2]) for row in rows for each in row]
        self.along.note(bottoms, board.say("ring grooves, from the middle\nto each side: {}", listed))
        if any(len(row) > 1 for row in rows):
            keys = on_circle(1j * H, raw + grooves.key_depth, [self.away * 45, self.away * 135])
            wording = "2× straight groove at 45°\n{} wide, {} deep"
            board.callout(self.at_land, keys, wording, grooves.key_width, grooves.key_depth)

    def content(self, *own_notes: Note) -> Content:
        board, s = self.board, self.board.sizes
        notes = [
            board.note(
                "Machine the joint faces first. Then clamp both shells together and turn them as a pair."
            ),
            *self._lining_notes(),
            board.note(
                "The bore is coaxial with the outside within Ø{}. Its limits hold with the shells clamped "
                "in the housing.",
                self.along.within("Bore, coaxial with the outside", s.fits.coaxiality),
            ),
            board.note(
                "Round the oil pockets' edges and ends into the bore. Cut no groove in the loaded zone."
            ),
            *own_notes,
            board.note(
                "Unmarked faces Ra {}, undimensioned radii R{}. The collars' roots towards the seat are "
                "sharp. It is machined all over.",
                board.say.number(PLAIN),
                s.shell.outline.edge_radius,
            ),
        ]
        main = {"front": self.end, "left": self.side, "below" if self.away > 0 else "above": self.face}
        return Content(
            main,
            [self.along, self.at_ring, self.at_land, *self.details],
            notes,
            seen_from_below=self.away > 0,
        )

    def _lining_notes(self) -> list[Note]:
        if not self.board.sizes.shell.lining:
            return []
        wording = (
            "Raw bore before lining: see C-C. The straight grooves run from the first ring groove of a land "
            "to its last. Tin the raw bore and its grooves, and line the whole length. Cut the slots "
            "afterwards."
        )
        return [self.board.note(wording)]


def upper_shell_sheet(board: Board[Sizes]) -> Content:
    s, sheet = board.sizes, _ShellSheet(board, "upper-shell", 1)
    H, along, at_ring = s.centre_height, sheet.along, sheet.at_ring
    crown, roof = H + s.body.seat_diameter / 2, H + s.bridge.roof_height
    at_ring.dimension("top", centred(s.bridge.width))
    at_ring.dimension("right", (roof, crown), "bridge_thickness")
    if s.lid.pin.y:
        along.centre_line(complex(-s.lid.pin.y, crown - s.pin_depth), complex(-s.lid.pin.y, crown))
        along.dimension("top", (-s.lid.pin.y, 0), fit=("Pin hole from the middle", PLACED))
    pin_fit = along.limits("Pin hole", s.lid.pin.diameter, limits(s.lid.pin.diameter, "H7"))
    text = board.say(
        "Ø{} {}\n{} deep, flat bottom", board.say.number(s.lid.pin.diameter), pin_fit, s.pin_depth
    )
    along.note([complex(-s.lid.pin.y - s.lid.pin.diameter / 2, crown)], text, "pin_diameter")

    at_ring.dimension("left", (H, roof), wording="(<>)")
    bridge, tip = s.bridge, H + s.bridge.nose_height
    at_ring.dimension("left", (H, tip), fit=("Noses over the joint", Limits("", 0, 0.2)))
    outer = bridge.nose_gap / 2 + bridge.nose_width
    noses = detail(at_ring, "Z", 0.5j * (tip + roof), math.hypot(outer, (roof - tip) / 2) + 2)
    noses.dimension("bottom", centred(bridge.nose_gap))
    noses.dimension("bottom", centred(2 * outer))
    sheet.details.append(noses)
    return sheet.content(
        board.note("The two noses run across the slot. Inside corners may keep the cutter's radius.")
    )


def lower_shell_sheet(board: Board[Sizes]) -> Content:
    s, sheet = board.sizes, _ShellSheet(board, "lower-shell", -1)
    sheet.at_ring.dimension("bottom", centred(2 * s.ring.cut_out_x))
    seat = s.centre_height - s.body.seat_diameter / 2
    for y in (-s.wipers.y, s.wipers.y):
        sheet.along.centre_line(complex(y, seat), complex(y, s.centre_height - s.shell.bore / 2))
    sheet.along.dimension("bottom", centred(2 * s.wipers.y))
    slits = [complex(x, y) for x in centred(s.wipers.length) for y in (-s.wipers.y, s.wipers.y)]
    board.callout(
        sheet.face,
        slits,
        "2× slit {} × {}",
        Named("wiper_width", s.wipers.width),
        Named("wiper_length", s.wipers.length),
    )
    return sheet.content()
