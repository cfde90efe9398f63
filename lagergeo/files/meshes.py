"""Triangle meshes: GLB of the assembly for viewers, and STL of a part for printers."""

import struct
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cadquery import Compound
from cadquery.occ_impl.assembly import toCAF
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.Message import Message_ProgressRange
from OCP.RWGltf import RWGltf_CafWriter
from OCP.RWMesh import RWMesh_CoordinateSystem
from OCP.TCollection import TCollection_AsciiString
from OCP.TColStd import TColStd_IndexedDataMapOfStringString

from lagergeo.errors import BuildError
from lagergeo.solids.bearing import as_assembly
from lagergeo.solids.part import Piece

_STL_DEFLECTION = 0.05
_STL_ANGLE = 0.2
_GLB_DEFLECTION = 0.5
_GLB_ANGLE = 0.3


def glb_file(name: str, pieces: Sequence[Piece]) -> bytes:
    """In metres with Y up, as glTF prescribes."""
    # A mesh stays on the shape that it was made for, so each file meshes a copy.
    copies = [replace(piece, shape=piece.shape.copy()) for piece in pieces]
    whole = Compound.makeCompound([piece.shape for piece in copies])
    BRepMesh_IncrementalMesh(whole.wrapped, _GLB_DEFLECTION, False, _GLB_ANGLE, True)
    _, document = toCAF(as_assembly("bearing", copies), True)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "assembly.glb")
        writer = RWGltf_CafWriter(TCollection_AsciiString(str(path)), True)
        writer.SetMergeFaces(True)
        converter = writer.ChangeCoordinateSystemConverter()
        converter.SetInputLengthUnit(0.001)
        converter.SetInputCoordinateSystem(RWMesh_CoordinateSystem.RWMesh_CoordinateSystem_Zup)
        writer.Perform(document, TColStd_IndexedDataMapOfStringString(), Message_ProgressRange())
        data = path.read_bytes()
    return _complete(data, len(data) > 12 and struct.unpack_from("<I", data, 8)[0] == len(data), name)


def stl_file(piece: Piece) -> bytes:
    """Binary, in mm."""
    shape = piece.shape.copy()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "part.stl")
        shape.exportStl(str(path), _STL_DEFLECTION, _STL_ANGLE, relative=False)
        data = path.read_bytes()
    return _complete(
        data, len(data) > 84 and 84 + 50 * struct.unpack_from("<I", data, 80)[0] == len(data), piece.name
    )


def _complete(data: bytes, as_long_as_its_header_says: bool, name: str) -> bytes:
    """The kernel writes meshes to files only, and does not report a full disk."""
    if not as_long_as_its_header_says:
        raise BuildError(f"the mesh of {name} was cut short: make room in {tempfile.gettempdir()}")
    return data
