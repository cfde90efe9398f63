"""Measure a bearing's folder as a user's CAD program would: from the STEP and JSON files alone."""

import itertools
import json
import tempfile
from functools import cache
from types import SimpleNamespace

import cadquery as cq
import fcl
import numpy as np
import trimesh
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common, BRepAlgoAPI_Cut
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

FAR = 3000
_COARSE = 0.1


def stem_of(name):
    return name.rstrip("0123456789").rstrip("-")


class Built:
    def __init__(self, folder):
        self.folder = folder
        self.json = json.loads((folder / "dimensions.json").read_text())
        steps = self.json["dimensions"] | self.json["results"]
        self.values = {name: step["value"] for name, step in steps.items()}
        self.size = SimpleNamespace(**self.values)
        self.ring_y = self.values.get("ring_spacing", 0) / 2
        self.assembly = cq.Assembly.importStep(str(folder / "step/assembly.step"))
        self.pieces = {child.name: child.obj.moved(child.loc) for child in self.assembly.children}
        self._rough = {name: _rough_box(shape) for name, shape in self.pieces.items()}
        self.meshed = cache(lambda name: _meshed(self.pieces[name]))
        self.box = cache(lambda name: self.pieces[name].BoundingBox())

    def named(self, *prefixes):
        """The pieces of these parts: "lid" does not take "lid-nut-1"."""
        stems = {name: stem_of(name).removesuffix("-back").removesuffix("-lining") for name in self.pieces}
        return [name for name, stem in stems.items() if stem in prefixes]

    def struck_by(self, shape, among=None, but=()):
        """The pieces that share more than a trace of volume with a shape."""
        own = _rough_box(shape)
        near = [
            name
            for name in among or self.pieces
            if name not in but and _boxes_overlap(own, self._rough[name])
        ]
        # The exact test is slow where curved faces nearly meet, so the meshes rule out what they can.
        probe = next((self.meshed(name) for name in but if self.pieces[name] is shape), None) or _meshed(
            shape
        )
        near = [name for name in near if not _apart(probe, self.meshed(name))]
        return [name for name in near if _shared_volume(shape, self.pieces[name]) > 0.05]

    def overlaps(self, names):
        return [
            (name, other)
            for index, name in enumerate(names[:-1])
            for other in self.struck_by(self.pieces[name], among=names[index + 1 :], but=[name])
        ]

    def touching(self):
        """The pairs of parts whose meshes come within their own error of each other."""
        return {
            tuple(sorted((stem_of(one), stem_of(other))))
            for one, other in itertools.combinations(self.pieces, 2)
            if _distance(self.meshed(one), self.meshed(other)) < 2 * _COARSE
        }

    def extent(self, name):
        """Least and greatest corner. Exact where they lie on flat faces, and far quicker than `box`."""
        return self.meshed(name).mesh.bounds


def _distance(one, other):
    return fcl.distance(one.body, other.body, fcl.DistanceRequest(), fcl.DistanceResult())


def slivers(shape):
    """Where an edge is shorter than 0.05 mm, or a face narrower. A cone's tip is an edge without length."""
    edges = [edge for edge in shape.Edges() if 1e-7 < edge.Length() < 0.05]
    faces = [
        face for face in shape.Faces() if 4 * face.Area() < 0.05 * sum(edge.Length() for edge in face.Edges())
    ]
    return [np.round(each.Center().toTuple(), 2).tolist() for each in edges + faces]


def samples(mesh, count=2500):
    """Points and their normals: spread by area, and on every few triangles, so that small faces count too."""
    points, faces = trimesh.sample.sample_surface(mesh, count, seed=1)
    small = np.flatnonzero(mesh.area_faces > 0.01)[:: max(1, len(mesh.faces) // count)]
    return np.concatenate([points, mesh.triangles_center[small]]), mesh.face_normals[[*faces, *small]]


def _apart(one, other):
    """Whether two meshes prove that their solids neither touch nor hold one another."""
    if _distance(one, other) < 3 * _COARSE:
        return False
    return not any(
        inside(outer.mesh, inner.mesh.vertices[::50]).any() for outer, inner in ((one, other), (other, one))
    )


def _meshed(shape):
    mesh = mesh_of(shape, deflection=_COARSE)
    # fcl reads row by row, which is ten times as quick from plain arrays as from trimesh's own.
    model = fcl.BVHModel()
    model.beginModel(len(mesh.faces), len(mesh.vertices))
    model.addSubModel(np.asarray(mesh.vertices), np.asarray(mesh.faces))
    model.endModel()
    return SimpleNamespace(mesh=mesh, body=fcl.CollisionObject(model))


def way_out(mesh, points, directions):
    """How far each ray goes to the surface, and how squarely it leaves the solid there."""
    faces = mesh.ray.intersects_first(points, directions)
    squarely = (mesh.face_normals[faces] * directions).sum(1)
    with np.errstate(divide="ignore", invalid="ignore"):
        lengths = ((mesh.triangles_center[faces] - points) * mesh.face_normals[faces]).sum(1) / squarely
    return np.where(faces < 0, np.inf, lengths), np.where(faces < 0, 0, squarely)


def inside(mesh, points):
    ways = trimesh.unitize([[3, 5, 7], [-7, 3, -5], [5, -7, 2]])
    return np.sum([way_out(mesh, points, np.tile(way, (len(points), 1)))[1] > 0 for way in ways], 0) >= 2


def _rough_box(shape):
    """Never too small, and far quicker than the exact one."""
    bounds = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, bounds, False)
    return cq.BoundBox(bounds)


def _boolean(operation, shape, tools):
    """CadQuery's own operations first ask whether a solid is inside out, which can be most of their work."""
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    result = shape._bool_op([shape], tools, operation, parallel=False)
    assert operation.IsDone()
    return result


def common(shape, tool):
    return _boolean(BRepAlgoAPI_Common(), shape, [tool])


def without(shape, *tools):
    return _boolean(BRepAlgoAPI_Cut(), shape, tools)


def _shared_volume(one, other):
    operation = BRepAlgoAPI_Common()
    operation.SetUseOBB(True)
    return sum(solid.Volume() for solid in _boolean(operation, one, [other]).Solids())


def _boxes_overlap(a, b):
    spans = (
        (a.xmin, a.xmax, b.xmin, b.xmax),
        (a.ymin, a.ymax, b.ymin, b.ymax),
        (a.zmin, a.zmax, b.zmin, b.zmax),
    )
    return all(
        min(high, other_high) - max(low, other_low) > 1e-3 for low, high, other_low, other_high in spans
    )


def box(x=(-FAR, FAR), y=(-FAR, FAR), z=(-FAR, FAR)):
    return cq.Solid.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], (x[0], y[0], z[0]))


def cylinders(shape, axis):
    """Radius and a point on the axis of each cylindrical face parallel to an axis (0, 1 or 2)."""
    found = []
    for face in shape.Faces():
        if face.geomType() == "CYLINDER":
            cylinder = BRepAdaptor_Surface(face.wrapped).Cylinder()
            if abs(cylinder.Axis().Direction().Coord()[axis]) > 0.999999:
                found.append((cylinder.Radius(), cylinder.Location().Coord()))
    return found


def cut_at_x(shape, x, y=(-FAR, FAR)):
    corners = [(x, y[0], -FAR), (x, y[1], -FAR), (x, y[1], FAR), (x, y[0], FAR)]
    return common(shape, cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True)))


def cut_at_y(shape, y, x=(-FAR, FAR)):
    corners = [(x[0], y, -FAR), (x[1], y, -FAR), (x[1], y, FAR), (x[0], y, FAR)]
    return common(shape, cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True)))


def section_modulus(faces):
    """The smaller one, for bending about Y, of faces in a plane x = constant."""
    properties = GProp_GProps()
    BRepGProp.SurfaceProperties_s(faces.wrapped, properties)
    centroid, bounds = properties.CentreOfMass().Z(), faces.BoundingBox()
    return properties.MatrixOfInertia().Value(2, 2) / max(bounds.zmax - centroid, centroid - bounds.zmin)


def mesh_of(*shapes, deflection=0.2):
    """As trimesh has it. The shapes keep no triangles."""
    with tempfile.TemporaryDirectory() as folder:
        whole = cq.Compound.makeCompound([shape.copy() for shape in shapes])
        whole.exportStl(f"{folder}/mesh.stl", deflection, 0.3, relative=False)
        return trimesh.load_mesh(f"{folder}/mesh.stl")


def outer_area(meshes):
    """Of the faces, but for the sole, from which a square or slanting ray leads into the open."""
    mesh = trimesh.util.concatenate(meshes)
    points, faces = trimesh.sample.sample_surface(mesh, 3000, seed=1)
    normals = mesh.face_normals[faces]
    starts = points + 0.02 * normals
    open_air = np.zeros(len(points), bool)
    for slant in (0, *(0.9 * np.eye(3)), *(-0.9 * np.eye(3))):
        ways = normals + slant
        open_air |= ~mesh.ray.intersects_any(starts, ways)
    on_the_floor = (normals[:, 2] < -0.99) & (points[:, 2] < 12)
    return mesh.area * (open_air & ~on_the_floor).mean()


def backward_faces(solid, way):
    """Exactly, on the STEP file. The parting face and the bottoms of dowel holes look straight back."""
    leanings = [
        (face, face.normalAt(edge.positionAt(0.5)).toTuple() @ way)
        for face in solid.Faces()
        for edge in face.Edges()[:2]
        if edge.Length() > 0.1
    ]
    return [face.Center().toTuple() for face, leaning in leanings if -0.999999 < leaning < -1e-4]
