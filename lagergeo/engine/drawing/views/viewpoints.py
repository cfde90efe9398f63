"""The directions from which the bearing is seen."""

from dataclasses import dataclass

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Viewpoint:
    right: Point
    up: Point
    towards: Point
    """From the bearing to the viewer."""

    def flat(self, point: Point) -> complex:
        return complex(_dot(point, self.right), _dot(point, self.up))

    def nearness(self, point: Point) -> float:
        return _dot(point, self.towards)


def _dot(one: Point, other: Point) -> float:
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2]


FRONT = Viewpoint((1, 0, 0), (0, 0, 1), (0, -1, 0))
LEFT = Viewpoint((0, -1, 0), (0, 0, 1), (-1, 0, 0))
RIGHT = Viewpoint((0, 1, 0), (0, 0, 1), (1, 0, 0))
ABOVE = Viewpoint((1, 0, 0), (0, 1, 0), (0, 0, 1))
BELOW = Viewpoint((1, 0, 0), (0, -1, 0), (0, 0, -1))
