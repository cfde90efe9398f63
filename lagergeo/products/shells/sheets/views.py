"""The views of one shell, with their axes and cutting planes."""

from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.drafting.dimensions import Side
from lagergeo.engine.drawing.drafting.figure import Figure
from lagergeo.engine.drawing.views.projection import SYMMETRIC, WHOLE, CuttingPlane
from lagergeo.engine.drawing.views.viewpoints import ABOVE, BELOW, FRONT, LEFT, Viewpoint
from lagergeo.products.shells.sheets.outside import cut_place, plain_plane, scales_of
from lagergeo.products.shells.sizes import Sizes


class HalfViews:
    """`away` is +1 for the upper shell and -1 for the lower."""

    def __init__(self, board: Board[Sizes], half: str) -> None:
        self.board, self.s, self.half = board, board.sizes, half
        self.away = 1 if half == "upper" else -1
        sides: tuple[Side, Side] = ("bottom", "top")
        self.joint, self.back = sides[:: self.away]
        self._pieces, self._scales = board.first_copy(f"{half}-shell"), scales_of(board)
        self.face = self.outside(BELOW if self.away > 0 else ABOVE)
        self.side, self.plane = self.outside(LEFT), plain_plane(self.s)
        self.across = self._section(FRONT, self.plane, "A")
        self.along = self._section(LEFT, CuttingPlane(), "B")
        # Seen from below, +Y points down the sheet.
        course = [complex(end, self.away * self.plane.nearness) for end in (-1, 1)]
        self.face.cutting_plane("A", course, -1j * self.away)
        self.face.cutting_plane("B", [-1j, 1j], 1)
        self.at_cut = None
        if (place := cut_place(self.s, half)) is not None:
            self.at_cut = self._section(FRONT, CuttingPlane(place), "C")
            self.side.cutting_plane("C", [complex(place, end) for end in (-1, 1)], -1)
        self.details: list[Figure] = []

    def outside(self, way: Viewpoint) -> Figure:
        view = self.board.projector.outside(self._pieces, way, WHOLE if way == LEFT else SYMMETRIC)
        figure = self.board.figure(view, self._scales.main)
        figure.axes(x=None if way == LEFT else 0, y=0 if way in (FRONT, LEFT) else None)
        return figure

    def _section(self, way: Viewpoint, plane: CuttingPlane, letter: str) -> Figure:
        view = self.board.projector.section(self._pieces, way, plane, WHOLE if way == LEFT else SYMMETRIC)
        figure = self.board.section(view, self._scales, letter)
        figure.axes(x=None if way == LEFT else 0, y=0)
        return figure
