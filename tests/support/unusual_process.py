"""Run as a program: a user's script that has changed the libraries' settings builds a bearing.

Beside the bearing it leaves its settings and an export of its own, from before and after.
"""

import gc
import json
import logging
import sys
from pathlib import Path

import cadquery as cq
import matplotlib
import ngsolve
import numpy as np
from OCP.BOPAlgo import BOPAlgo_Options
from OCP.BRepLib import BRepLib
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Pln
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.OSD import OSD_ThreadPool
from OCP.STEPControl import STEPControl_StepModelType, STEPControl_Writer
from OCP.UnitsMethods import UnitsMethods
from OCP.XCAFDoc import XCAFDoc_ShapeTool
from reportlab import rl_config

import lagergeo
from lagergeo.engine.modelling.process_state import usual_settings
from lagergeo.engine.modelling.stress.elasticity import Load, Problem, solve
from lagergeo.engine.modelling.stress.picture import stress_picture

PARAMETERS = {
    "step.angleunit.mode": "Deg",
    "write.step.schema": "AP203",
    "write.step.assembly": "On",
    "write.step.nonmanifold": "On",
    "write.step.product.name": "mine",
    "write.precision.mode": "User",
    "write.precision.val": "0.37",
}
BOX = cq.Solid.makeBox(1, 2, 3)


def build(output):
    """Each kind of file, of what is quick to make."""
    lagergeo.build(lagergeo.design(25, product="plain"), output, only="step,glb,csv,stl,patterns")
    lagergeo.build(lagergeo.design(25, product="shells", shell="bronze"), output, only="dxf,pdf")
    regions = {
        "x": lambda face: face.Center().x < 1e-6,
        "y": lambda face: face.Center().y < 1e-6,
        "z": lambda face: face.Center().z < 1e-6,
        "top": lambda face: face.Center().z > 3 - 1e-6,
    }
    pull = Load("top", (ngsolve.CF((0, 0, 1 + ngsolve.x)),))
    with usual_settings():
        solution = solve(Problem(cq.Solid.makeBox(4, 1, 3), regions, [pull], sizes={"volume": 2}))
        (output / "block.png").write_bytes(stress_picture(solution, 0, 5, 1, "MPa"))
        (output / "block.vtu").write_bytes(solution.vtu())


def change_settings(folder):
    cq.Assembly(BOX).export(str(folder / "assembly.step"), unit="INCH")
    BOX.exportStep(str(folder / "inch.step"), unit="INCH")
    STEPControl_Writer().SetTolerance(0.3)
    for name, value in PARAMETERS.items():
        assert Interface_Static.SetCVal_s(name, value)
    BRepLib.Precision_s(1e-3)
    BRepLib.Plane_s(Geom_Plane(gp_Pln(1, 1, 0, 5)))
    BOPAlgo_Options.SetParallelMode_s(True)
    matplotlib.rcParams.update({"font.size": 22, "savefig.dpi": 30})
    ngsolve.ngsglobals.msg_level = 3
    np.seterr(all="raise")
    rl_config.pageCompression, rl_config.showBoundary = 0, 1


def settings():
    names = [each.ToCString() for each in Interface_Static.Items_s().Sequence()]
    return {
        **{name: Interface_Static.CVal_s(name) for name in names},
        "unit": UnitsMethods.GetCasCadeLengthUnit_s(),
        "modelling": [BRepLib.Precision_s(), BRepLib.Plane_s().Coefficients()],
        "threads": [BOPAlgo_Options.GetParallelMode_s(), OSD_ThreadPool.DefaultPool_s().NbThreads()],
        "naming": XCAFDoc_ShapeTool.AutoNaming_s(),
        "printers": [each.GetTraceLevel().name for each in Message.DefaultMessenger_s().Printers()],
        "matplotlib": [matplotlib.rcParams["font.size"], "matplotlib.pyplot" in sys.modules],
        "others": [ngsolve.ngsglobals.msg_level, np.geterr(), gc.isenabled(), len(logging.root.handlers)],
    }


def export(path):
    writer = STEPControl_Writer()
    writer.Transfer(BOX.wrapped, STEPControl_StepModelType.STEPControl_AsIs)
    writer.Write(str(path))


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    change_settings(folder)
    export(folder / "before.step")
    before = settings()
    build(folder)
    (folder / "settings.json").write_text(json.dumps([before, settings()]))
    export(folder / "after.step")
