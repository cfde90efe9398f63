"""The kernel's STEP writer, kept apart from the user's own exports and imports in the same process."""

import io
from collections.abc import Iterator
from functools import partial

from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.STEPControl import STEPControl_StepModelType
from OCP.UnitsMethods import UnitsMethods

from lagergeo.engine.modelling.process_state import Pinned, Setting
from lagergeo.engine.writing.document import Document
from lagergeo.errors import BuildError

_PARAMETERS = {
    "xstep.cascade.unit": "MM",
    "write.step.unit": "MM",
    "step.angleunit.mode": "File",
    "write.step.schema": "AP214IS",
    "write.step.assembly": "Auto",
    "write.step.nonmanifold": "Off",
    "write.step.tessellated": "OnNoBRep",
    "write.step.vertex.mode": "Compound",
    "write.step.product.name": "lagergeo",
    "write.step.resource.name": "STEP",
    "write.step.sequence": "ToSTEP",
    "write.stepcaf.subshapes.name": "On",
    "write.surfacecurve.mode": "Off",  # Readers make their own curves on the faces.
    "write.precision.mode": "Average",
    "write.precision.val": "1.e-03",
    "read.precision.val": "1.e-03",
    "read.maxprecision.val": "1.",
}
"""All that the writer takes from `Interface_Static`. The last two bound its repairs of a shape."""


def _settings() -> Iterator[Setting]:
    STEPCAFControl_Controller.Init_s()  # The parameters do not exist before.
    for name, value in _PARAMETERS.items():
        yield Setting(
            partial(Interface_Static.CVal_s, name), partial(Interface_Static.SetCVal_s, name), value
        )
    yield Setting(UnitsMethods.GetCasCadeLengthUnit_s, UnitsMethods.SetCasCadeLengthUnit_s, 1.0)
    for printer in Message.DefaultMessenger_s().Printers():  # They would report each transfer.
        yield Setting(printer.GetTraceLevel, printer.SetTraceLevel, Message_Gravity.Message_Fail)


_OUR_SETTINGS = Pinned(_settings)


def step_text(document: Document, name: str) -> str:
    """As the kernel writes it. `name` is for the message if it cannot."""
    stream = io.BytesIO()
    with _OUR_SETTINGS:
        writer = STEPCAFControl_Writer()
        # All writers share one controller, which keeps the last tolerance and counts the products.
        writer.ChangeWriter().WS().SetController(STEPCAFControl_Controller())
        writer.ChangeWriter().Model(True)
        transferred = writer.Transfer(document.wrapped, STEPControl_StepModelType.STEPControl_AsIs)
        if not transferred or writer.WriteStream(stream) != IFSelect_ReturnStatus.IFSelect_RetDone:
            raise BuildError(f"the CAD kernel could not write {name} as STEP")
    return stream.getvalue().decode("ascii")
