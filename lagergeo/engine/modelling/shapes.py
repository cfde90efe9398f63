"""The few kinds of solid that all parts are made of, and the operations that join them."""

from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import Any

from cadquery import Edge, Plane, Shape, Solid, Vector, Vertex
from OCP.Bnd import Bnd_Box
from OCP.BOPAlgo import BOPAlgo_PaveFiller
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_State
from OCP.TopTools import TopTools_ListOfShape

from lagergeo.engine.modelling.outline import Corner, face, rectangle

Span = tuple[float, float]


def centred(size: float, centre: float = 0.0) -> Span:
    return centre - size / 2, centre + size / 2


def upright(outline: Sequence[Corner], z: Span) -> Solid:
    """A prism on an outline in (x, y)."""
    return Solid.extrudeLinear(face(Plane((0, 0, z[0]), (1, 0, 0), (0, 0, 1)), outline), (0, 0, z[1] - z[0]))


def lengthwise(outline: Sequence[Corner], y: Span) -> Solid:
    """A prism along the shaft on an outline in (x, z)."""
    return Solid.extrudeLinear(face(Plane((0, y[0], 0), (1, 0, 0), (0, -1, 0)), outline), (0, y[1] - y[0], 0))


def block(x: Span, y: Span, z: Span, corner: float = 0.0) -> Solid:
    """A box, with its upright edges rounded to `corner`."""
    return upright(rectangle(min(x), max(x), min(y), max(y), corner), z)


def turned_about_y(outline: Sequence[Corner], x: float, z: float, start: Vector, angle: float = 360) -> Solid:
    """Revolve an outline in (y, radius) about an axis parallel to the shaft.

    The outline starts in the direction `start`, where a full turn has its seam. From -X it turns
    through +Z.
    """
    axis = Vector(0, 1, 0)
    origin = Vector(x, 0, z)
    return Solid.revolve(face(Plane(origin, axis, axis.cross(start)), outline), angle, origin, origin + axis)


def turned_about_z(outline: Sequence[Corner], x: float = 0.0, y: float = 0.0) -> Solid:
    """Revolve an outline in (radius, z) about an upright axis."""
    return Solid.revolve(face(Plane((x, y, 0), (1, 0, 0), (0, -1, 0)), outline), 360, (x, y, 0), (x, y, 1))


def rod_y(diameter: float, x: float, z: float, y: Span) -> Solid:
    return Solid.makeCylinder(diameter / 2, y[1] - y[0], Vector(x, y[0], z), Vector(0, 1, 0))


def rod_z(diameter: float, x: float, y: float, z: Span) -> Solid:
    return Solid.makeCylinder(diameter / 2, z[1] - z[0], Vector(x, y, z[0]), Vector(0, 0, 1))


def fuse(first: Shape, *others: Shape, clean: bool = True) -> Shape:
    """Join shapes that overlap into one solid.

    Round figures can lay an edge exactly into a face, and the kernel then drops shapes without a word.
    A micrometre of tolerance settles that, or else taking the shapes one by one.
    """
    for tolerance in (0, 1e-3):
        operation = BRepAlgoAPI_Fuse()
        operation.SetFuzzyValue(tolerance)
        joined = _boolean(operation, first, others)
        if len(joined.Solids()) == 1 and _spans(joined, [first, *others]):
            return joined.clean() if clean else joined
    if len(others) > 1:
        return fuse(fuse(first, *others[:-1], clean=False), others[-1], clean=clean)
    raise ArithmeticError("shapes were lost in a union")


def _spans(union: Shape, shapes: Sequence[Shape]) -> bool:
    """Whether it has the outermost corners of each shape."""
    outermost = set()
    for shape in shapes:
        corners = [vertex.toTuple() for vertex in shape.Vertices()]
        outermost |= {end(corners, key=itemgetter(axis)) for axis in range(3) for end in (min, max)}
    return holds(union, outermost - {vertex.toTuple() for vertex in union.Vertices()}, 0.02)


def holds(solid: Shape, points: Iterable[tuple[float, float, float]], tolerance: float) -> bool:
    classifier = BRepClass3d_SolidClassifier(solid.Solids()[0].wrapped)
    for point in points:
        classifier.Perform(gp_Pnt(*point), tolerance)
        # The classifier errs where its ray meets an edge. The distance is surer, but slow.
        if (
            classifier.State() == TopAbs_State.TopAbs_OUT
            and Vertex.makeVertex(*point).distance(solid) > tolerance
        ):
            return False
    return True


def cut(shape: Shape, *tools: Shape, clean: bool = True) -> Shape:
    """`clean` joins faces that lie in one surface."""
    result = _boolean(BRepAlgoAPI_Cut(), shape, tools)
    return result.clean() if clean else result


def common(shape: Shape, tool: Shape) -> Shape:
    return _boolean(BRepAlgoAPI_Common(), shape, [tool])


def cut_and_joined(shape: Shape, *tools: Shape) -> tuple[Shape, Shape]:
    """The difference and the union, for the price of one."""
    crossings = BOPAlgo_PaveFiller()
    crossings.SetArguments(_listed([shape, *tools]))
    crossings.SetNonDestructive(True)
    crossings.SetRunParallel(True)
    crossings.Perform()
    less, more = (_boolean(kind(crossings), shape, tools) for kind in (BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse))
    sound = len(more.Solids()) == 1 and _spans(more, [shape, *tools])
    return less, more if sound else fuse(shape, *tools, clean=False)


def _boolean(operation: Any, shape: Shape, tools: Sequence[Shape]) -> Shape:
    """Unlike CadQuery's own operations, this leaves its arguments untouched and keeps no history."""
    operation.SetArguments(_listed([shape]))
    operation.SetTools(_listed(tools))
    operation.SetNonDestructive(True)
    operation.SetCheckInverted(False)
    operation.SetToFillHistory(False)
    operation.SetRunParallel(True)
    operation.Build()
    return Shape.cast(operation.Shape())


def _listed(shapes: Sequence[Shape]) -> Any:
    listed = TopTools_ListOfShape()
    for each in shapes:
        listed.Append(each.wrapped)
    return listed


def rounded(shape: Shape, radius: float, edges: Sequence[Edge]) -> Solid:
    """Fillet edges of a single solid. The kernel raises where it cannot."""
    (solid,) = shape.Solids()
    result: Solid = solid.fillet(radius, edges)
    return result


def meshed(shape: Shape) -> Shape:
    """A copy with triangles. They stray by a 4000th of its size, which is kept within 0.08 and 0.3 mm."""
    copy = shape.copy()
    BRepMesh_IncrementalMesh(copy.wrapped, min(0.3, max(0.08, rough_size(shape) / 4000)), False, 0.35, True)
    return copy


def rough_size(shape: Shape) -> float:
    """The diagonal of a box that surely holds it."""
    bounds = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, bounds, False)
    return float(bounds.SquareExtent() ** 0.5)


def edges_at(shape: Shape, z: float, within: Shape) -> list[Edge]:
    """The level edges of `shape` at a height that lie within the plan of another shape."""
    plan = within.BoundingBox()
    found = []
    for edge in shape.Edges():
        points = edge.positions([0, 0.3, 0.6, 1])
        if all(
            abs(p.z - z) < 1e-6
            and plan.xmin - 1e-4 < p.x < plan.xmax + 1e-4
            and plan.ymin - 1e-4 < p.y < plan.ymax + 1e-4
            for p in points
        ):
            found.append(edge)
    return found


UP, DOWN, LEFT = Vector(0, 0, 1), Vector(0, 0, -1), Vector(-1, 0, 0)
