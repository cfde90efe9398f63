"""Find the visible lines of solids with the kernel's exact hidden-line removal.

The kernel's time grows fast with the number of faces, so it gets only those that can be seen.
Edges between faces that run smoothly into each other are not drawn. Where one of the two faces
is left out, because it looks away or is seen edge-on, the edge is an outline and is drawn.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from cadquery import Shape
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.BRepGProp import BRepGProp_Face
from OCP.BRepLib import BRepLib
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_Vec
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape, HLRBRep_TypeOfResultingEdge
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Compound

from lagergeo.engine.drawing.views.curves import Curve
from lagergeo.engine.drawing.views.tracing import trace
from lagergeo.engine.drawing.views.viewpoints import Viewpoint

_SQUINT = 5e-4
"""The kernel decides what is hidden from this far, in radians, beside the true line of sight. Curved edges
that fall exactly on each other would cost it up to minutes a view. The tracing uses the true direction."""
_NORMAL_STEP = math.pi / 4
_EPSILON = 1e-4


class Skin:
    """The faces of a shape, with their bounds and the directions in which they look."""

    def __init__(self, shape: Shape) -> None:
        own = _copied(shape.wrapped)
        BRepLib.EncodeRegularity_s(own, 1e-3)
        self.faces = [TopoDS.Face(each) for each in explore(own, TopAbs_ShapeEnum.TopAbs_FACE)]
        self._bounds = np.array([_bounds(face) for face in self.faces]).reshape(-1, 2, 3)
        normals = [_normals(face) for face in self.faces]
        self._normals = np.array([normal for each in normals for normal in each]).reshape(-1, 3)
        self._owners = np.repeat(np.arange(len(normals)), [len(each) for each in normals]).astype(int)

    def extents(self, direction: Sequence[float]) -> Any:
        """For each face, an outer bound of its least and greatest coordinate along an axis."""
        return np.sort(self._bounds @ np.array(direction), axis=1)

    def facing(self, viewpoint: Viewpoint, span: tuple[float, float], behind: float) -> list[Any]:
        """The faces that look at the viewer and reach into the span and in front of `behind`."""
        across, depth = self.extents(viewpoint.right), self.extents(viewpoint.towards)
        looks = np.zeros(len(self.faces), dtype=bool)
        looks[self._owners[self._normals @ np.array(viewpoint.towards) > _EPSILON]] = True
        looks &= (across[:, 1] > span[0] + _EPSILON) & (across[:, 0] < span[1] - _EPSILON)
        looks &= depth[:, 1] > -behind + _EPSILON
        return [self.faces[index] for index in np.flatnonzero(looks)]


def visible_curves(skins: Sequence[Sequence[Any]], viewpoint: Viewpoint) -> list[Curve]:
    """`skins` holds a list of faces for each solid."""
    algorithm, builder = HLRBRep_Algo(), BRep_Builder()
    for faces in filter(None, skins):
        compound = TopoDS_Compound()
        builder.MakeCompound(compound)
        for face in faces:
            builder.Add(compound, face)
        algorithm.Add(_copied(compound))
    aside = 0.8 * np.array(viewpoint.right) + 0.6 * np.array(viewpoint.up)
    sight = gp_Dir(*(np.array(viewpoint.towards) + _SQUINT * aside))
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), sight, gp_Dir(*viewpoint.right))))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    kinds = HLRBRep_TypeOfResultingEdge.HLRBRep_Sharp, HLRBRep_TypeOfResultingEdge.HLRBRep_OutLine
    edges = [
        TopoDS.Edge(edge)
        for kind in kinds
        for edge in explore(result.CompoundOfEdges(kind, True, True), TopAbs_ShapeEnum.TopAbs_EDGE)
    ]
    curves = (trace(edge, viewpoint) for edge in edges if not BRep_Tool.Degenerated_s(edge))
    return [curve for curve in curves if curve]


def _copied(shape: Any) -> Any:
    """The kernel leaves marks on the edges that it looks at. No view or file may depend on those."""
    return BRepBuilderAPI_Copy(shape, False, False).Shape()


def explore(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _bounds(face: Any) -> tuple[Any, Any]:
    box = Bnd_Box()
    BRepBndLib.Add_s(face, box, False)
    return box.CornerMin().Coord(), box.CornerMax().Coord()


def _normals(face: Any) -> list[Any]:
    """Outward unit normals all over a face. Planes and straight rulings need only one."""
    kind, surface = BRepAdaptor_Surface(face, False).GetType(), BRepGProp_Face(face)
    u0, u1, v0, v1 = surface.Bounds()
    flat = kind == GeomAbs_SurfaceType.GeomAbs_Plane
    ruled = flat or kind in (GeomAbs_SurfaceType.GeomAbs_Cylinder, GeomAbs_SurfaceType.GeomAbs_Cone)
    point, normal = gp_Pnt(), gp_Vec()
    normals = []
    for u in _samples(u0, u1, flat):
        for v in _samples(v0, v1, ruled):
            surface.Normal(u, v, point, normal)
            if normal.Magnitude() > 1e-9:
                normals.append(normal.Normalized().Coord())
    return normals


def _samples(low: float, high: float, straight: bool) -> list[float]:
    if straight:
        return [(low + high) / 2]
    steps = min(8, max(2, math.ceil((high - low) / _NORMAL_STEP - 1e-6)))
    return [low + (high - low) * index / steps for index in range(steps + 1)]
