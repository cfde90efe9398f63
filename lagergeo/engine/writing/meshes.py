"""Triangle meshes: GLB of the assembly for viewers, and STL of a part for printers."""

import json
import struct
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from cadquery import Location, Shape
from OCP.Message import Message_ProgressRange
from OCP.RWGltf import RWGltf_CafWriter
from OCP.RWMesh import RWMesh_CoordinateSystem
from OCP.TCollection import TCollection_AsciiString
from OCP.TColStd import TColStd_IndexedDataMapOfStringString

from lagergeo.engine.modelling.part import Piece
from lagergeo.engine.writing.document import Document
from lagergeo.errors import BuildError

_STL_DEFLECTION = 0.05
_STL_ANGLE = 0.2
_METALLIC, _ROUGHNESS = 0.2, 0.6
"""As in the report. A full metal, glTF's default, is dark where it has no surroundings to mirror."""
_Z_UP = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])


def glb_file(name: str, pieces: Sequence[Piece]) -> bytes:
    """In metres with Y up, as glTF prescribes."""
    document, instances = Document(), []
    for piece in pieces:
        product = document.product(piece.name, [piece.meshed()])
        document.finish(product, piece.body, _METALLIC, _ROUGHNESS)
        instances.append((piece.name, product, Location()))
    document.assemble("bearing", instances)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "assembly.glb")
        writer = RWGltf_CafWriter(TCollection_AsciiString(str(path)), True)
        writer.SetMergeFaces(True)
        converter = writer.ChangeCoordinateSystemConverter()
        converter.SetInputLengthUnit(0.001)
        converter.SetInputCoordinateSystem(RWMesh_CoordinateSystem.RWMesh_CoordinateSystem_Zup)
        writer.Perform(document.wrapped, TColStd_IndexedDataMapOfStringString(), Message_ProgressRange())
        data = path.read_bytes()
    return _complete(data, len(data) > 12 and struct.unpack_from("<I", data, 8)[0] == len(data), name)


def viewer_arrays(glb: bytes) -> dict[str, dict[str, bytes]]:
    """The meshes of our own GLB, by piece, in assembly position and as the report's viewer takes them."""
    size = struct.unpack_from("<I", glb, 12)[0]
    scene, data = json.loads(glb[20 : 20 + size]), glb[28 + size :]

    def array(index: int) -> Any:
        accessor = scene["accessors"][index]
        start = scene["bufferViews"][accessor["bufferView"]].get("byteOffset", 0) + accessor.get(
            "byteOffset", 0
        )
        kind = {5123: "<u2", 5125: "<u4", 5126: "<f4"}[accessor["componentType"]]
        return np.frombuffer(
            data, kind, accessor["count"] * (3 if accessor["type"] == "VEC3" else 1), start
        ).reshape(-1, 3)

    pieces = {}
    for node in scene["nodes"]:
        if "mesh" not in node:
            continue
        *axis, w = node.get("rotation", [0, 0, 0, 1])
        twist = np.cross(np.eye(3), axis).T
        turn = np.eye(3) + 2 * w * twist + 2 * twist @ twist
        lots = scene["meshes"][node["mesh"]]["primitives"]
        points, normals = ([array(lot["attributes"][key]) for lot in lots] for key in ("POSITION", "NORMAL"))
        starts = np.cumsum([0, *map(len, points)])
        triangles = np.concatenate(
            [array(lot["indices"]) + start for lot, start in zip(lots, starts, strict=False)]
        )
        vertices = 1000 * (np.concatenate(points) @ turn + node.get("translation", [0, 0, 0])) @ _Z_UP
        # Faces share no points, so a side that only one triangle has is an edge of the solid.
        sides = np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2)) @ [len(vertices), 1]
        codes, counts = np.unique(sides, return_counts=True)
        pieces[node["name"]] = {
            "vertices": vertices.astype("<f4").tobytes(),
            "normals": np.rint(127 * np.concatenate(normals) @ turn @ _Z_UP).astype("i1").tobytes(),
            "triangles": triangles.astype("<u4").tobytes(),
            "edges": vertices[np.stack(np.divmod(codes[counts == 1], len(vertices)), 1)]
            .astype("<f4")
            .tobytes(),
        }
    return pieces


def stl_file(name: str, solid: Shape) -> bytes:
    """Binary, in mm."""
    shape = solid.copy()  # A mesh stays on the shape that it was made for.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "part.stl")
        shape.exportStl(str(path), _STL_DEFLECTION, _STL_ANGLE, relative=False)
        data = path.read_bytes()
    _complete(data, len(data) > 84 and 84 + 50 * struct.unpack_from("<I", data, 80)[0] == len(data), name)
    # At the tip of a cone the kernel leaves facets without area, which slicers take for holes.
    facets = np.frombuffer(data, np.dtype("3f4, (3,3)f4, u2"), offset=84)
    facets = facets[(np.abs(facets["f1"] - np.roll(facets["f1"], 1, axis=1)).max(2) > 1e-6).all(1)]
    return data[:80] + struct.pack("<I", len(facets)) + bytes(facets.tobytes())


def _complete(data: bytes, as_long_as_its_header_says: bool, name: str) -> bytes:
    """The kernel writes meshes to files only, and does not report a full disk."""
    if not as_long_as_its_header_says:
        raise BuildError(f"the mesh of {name} was cut short: make room in {tempfile.gettempdir()}")
    return data
