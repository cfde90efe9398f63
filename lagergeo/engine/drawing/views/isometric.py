"""Isometric views. Nothing is measured in them, so their lines come from triangles, which is far quicker."""

from collections.abc import Sequence

import numpy as np
import shapely
from cadquery import Shape
from OCP.BRep import BRep_Tool
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_PolyAlgo, HLRBRep_PolyHLRToShape
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopoDS import TopoDS

from lagergeo.engine.drawing.views.curves import Curve, Path
from lagergeo.engine.drawing.views.hidden_lines import explore


def isometric_curves(meshed: Sequence[Shape], from_below: bool, finest: float) -> list[list[Curve]]:
    """For each shape, seen from the front and the left. Details under `finest` are left out."""
    algorithm = HLRBRep_PolyAlgo()
    for each in meshed:
        algorithm.Load(each.wrapped)
    sight = gp_Ax2(gp_Pnt(), gp_Dir(-1, -1, -1 if from_below else 1), gp_Dir(1, -1, 0))
    algorithm.Projector(HLRAlgo_Projector(sight))
    algorithm.Update()
    result = HLRBRep_PolyHLRToShape()
    result.Update(algorithm)
    found = []
    for each in meshed:
        kinds = result.VCompound, result.OutLineVCompound, result.Rg1LineVCompound
        lots = [lot for kind in kinds if not (lot := kind(each.wrapped)).IsNull()]
        ends = [
            BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)).Coord()[:2]
            for lot in lots
            for vertex in explore(lot, TopAbs_ShapeEnum.TopAbs_VERTEX)
        ]
        found.append(_chained(np.array(ends).reshape(-1, 2, 2).round(3), finest))
    return found


def _chained(segments: np.ndarray, finest: float) -> list[Curve]:
    runs = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(segments)))
    runs = shapely.simplify(runs[shapely.length(runs) > 5 * finest], finest)
    return [Path(tuple(complex(*point) for point in run.coords)) for run in runs]
