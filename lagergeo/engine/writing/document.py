"""Named and coloured pieces as a document of the kernel, from which it writes STEP and GLB."""

from collections.abc import Iterable
from typing import Any

from cadquery import Compound
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFApp import XCAFApp_Application
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

from lagergeo.engine.modelling.part import Piece


def document_of(name: str, pieces: Iterable[Piece]) -> Any:
    document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
    XCAFApp_Application.GetApplication_s().InitDocument(document)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    shapes.SetAutoNaming_s(False)
    root = _named(shapes.NewShape(), name)
    for piece in pieces:
        product = _named(shapes.NewShape(), piece.name)
        shapes.SetShape(product, Compound.makeCompound([piece.shape]).wrapped)
        colours.SetColor(product, piece.body.colour.wrapped, XCAFDoc_ColorType.XCAFDoc_ColorSurf)
        _named(shapes.AddComponent(root, product, TopLoc_Location()), piece.name)
    shapes.UpdateAssemblies()
    return document


def _named(label: Any, name: str) -> Any:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    return label
