"""Named and coloured shapes as a document of the kernel, from which it writes STEP and GLB."""

from collections.abc import Iterable
from typing import Any

from cadquery import Compound, Location, Shape
from OCP.TCollection import TCollection_AsciiString, TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import (
    XCAFDoc_ColorType,
    XCAFDoc_DocumentTool,
    XCAFDoc_VisMaterial,
    XCAFDoc_VisMaterialPBR,
)

from lagergeo.engine.modelling.part import Body

Label = Any
"""The kernel's handle on a product, an instance or a solid."""


class Document:
    """In mm. Each label gets its name here, so the kernel's own naming, on or off, leaves no trace."""

    def __init__(self) -> None:
        self.wrapped = TDocStd_Document(TCollection_ExtendedString("XCAF"))
        XCAFDoc_DocumentTool.Set_s(self.wrapped.Main(), False)
        XCAFDoc_DocumentTool.SetLengthUnit_s(self.wrapped, 0.001)
        self._shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.wrapped.Main())
        self._finishes: dict[tuple[str, str], Label] = {}

    def product(self, name: str, shapes: Iterable[Shape]) -> Label:
        """One product, however many solids it has. They stay where they stand."""
        label = self._shapes.NewShape()
        self._shapes.SetShape(label, Compound.makeCompound(shapes).wrapped)
        return _named(label, name)

    def solid(self, product: Label, name: str, shape: Shape) -> Label:
        """One of a product's solids."""
        return _named(self._shapes.AddSubShape(product, shape.wrapped), name)

    def assemble(self, name: str, instances: Iterable[tuple[str, Label, Location]]) -> Label:
        """Each instance has its own name, its product and its place."""
        root = _named(self._shapes.NewShape(), name)
        for own_name, product, place in instances:
            _named(self._shapes.AddComponent(root, product, place.wrapped), own_name)
        self._shapes.UpdateAssemblies()
        return root

    def colour(self, label: Label, body: Body) -> None:
        colours = XCAFDoc_DocumentTool.ColorTool_s(self.wrapped.Main())
        colours.SetColor(label, body.colour.wrapped, XCAFDoc_ColorType.XCAFDoc_ColorSurf)

    def finish(self, label: Label, body: Body, metallic: float, roughness: float) -> None:
        """The body's colour as a material for rendering."""
        materials = XCAFDoc_DocumentTool.VisMaterialTool_s(self.wrapped.Main())
        key = body.material.name, body.material.colour
        if key not in self._finishes:
            looks, material = XCAFDoc_VisMaterialPBR(), XCAFDoc_VisMaterial()
            looks.BaseColor, looks.Metallic, looks.Roughness = body.colour.wrapped, metallic, roughness
            material.SetPbrMaterial(looks)
            self._finishes[key] = materials.AddMaterial(material, TCollection_AsciiString(body.material.name))
        materials.SetShapeMaterial(label, self._finishes[key])


def _named(label: Label, name: str) -> Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    return label
