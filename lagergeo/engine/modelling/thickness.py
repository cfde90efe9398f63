"""The thinnest wall and the heaviest section of a casting, measured on its solid's triangles."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product
from typing import Any, NamedTuple

import numpy as np
from cadquery import Face, Shape
from OCP.BRep import BRep_Tool
from OCP.GeomAPI import GeomAPI_ProjectPointOnSurf
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

_OPPOSITE = 0.8
"""The two sides of a wall are parallel to within the angle of this cosine. That takes in a drill's point."""
_MOST_RAYS = 300
"""From one face."""
_SHEAR = np.array([[1, 0, 0], [0, 1, 0], [0.1372, 0.0713, 1]])
"""Makes an upright ray of one that is askew to the faces of a casting."""


class Spot(NamedTuple):
    size: float
    place: tuple[float, float, float]
    """The middle of the wall or section."""


class Gauge:
    def __init__(self, meshed: Shape) -> None:
        self._faces = faces = meshed.Faces()
        meshes = [_mesh_of(face.wrapped) for face in faces]
        self._triangles = np.concatenate([nodes[corners] for nodes, corners in meshes])
        self._by_corner = self._triangles.transpose(1, 2, 0).copy()
        self._owners = np.repeat(np.arange(len(faces)), [len(corners) for _, corners in meshes])
        self._normals = _unit(_areas(self._triangles))
        self._heights = (self._triangles[:, 0] * self._normals).sum(1)
        self._sides = []
        for start, end in pairwise(self._triangles.swapaxes(0, 1)[[0, 1, 2, 0]]):
            inwards = _unit(np.cross(self._normals, end - start))
            self._sides.append((inwards, (start * inwards).sum(1) - 1e-7))
        self._bounds = self._triangles.min(1).T.copy(), self._triangles.max(1).T.copy()
        self._rays = [_rays(*mesh) for mesh in meshes]
        # Two faces that meet make an edge, and no wall.
        self._apart = np.ones((len(faces), len(faces)), bool)
        meeting = defaultdict(list)
        for index, face in enumerate(faces):
            for vertex in face.Vertices():
                meeting[vertex.toTuple()].append(index)
        for indices in meeting.values():
            self._apart[np.ix_(indices, indices)] = False

    def thinnest(self, about: float) -> Spot:
        """`about` is a first guess, which saves time."""
        best = None
        for face, (starts, ways), apart in zip(self._faces, self._rays, self._apart, strict=True):
            reach = best.size - 0.005 if best else about
            starts, spans, hits = self._across(starts, ways, reach, apart[self._owners], _OPPOSITE)
            if len(spans):
                least = np.linalg.norm(spans, axis=1).round(3).argmin()
                # Triangles cut across a curved wall, so the ray's ends are put back on their faces.
                start = _onto(face, starts[least])
                end = _onto(self._faces[self._owners[hits[least]]], starts[least] + spans[least])
                if (size := float(np.linalg.norm(end - start))) < reach:
                    best = Spot(size, tuple(((start + end) / 2).tolist()))
        return best or self.thinnest(2 * about)

    def heaviest(self) -> Spot:
        """The greatest ball that lies in the metal. It freezes last, and so has to be fed."""
        from scipy.spatial import KDTree  # It is slow to load, and only the foundry needs it.

        size = float(np.ptp(self._triangles.reshape(-1, 3), axis=0).max())
        # For points far from a surface, the plain kind of tree is three times as quick as the usual one.
        skin = KDTree(self._samples(size / 200)[0], leafsize=32, compact_nodes=False, balanced_tree=False)
        everywhere = np.ones(len(self._owners), bool)
        starts, triangles = self._samples(size / 25)
        owners, inwards = self._owners[triangles], -self._normals[triangles]
        lots = (owners == face for face in np.unique(owners))
        rays = (self._across(starts[lot], inwards[lot], size, everywhere, 0.05, 60) for lot in lots)
        inner = np.concatenate(
            [start + share * span for start, span, _ in rays for share in (0.15, 0.3, 0.5)]
        )
        # A ray that grazes its way out is missed, and runs on through the air.
        ranked = inner[np.argsort(-skin.query(inner)[0], kind="stable")]
        centres = np.array(list(islice(filter(self._holds, ranked), 30)))
        ways = np.array(list(product((0, -1, 1), repeat=3)))
        for share in np.repeat([0.25, 0.1, 0.03], 4):
            tried = centres[:, None] + share * skin.query(centres)[0][:, None, None] * ways
            centres = tried[np.arange(len(tried)), skin.query(tried)[0].argmax(1)]
        radii = skin.query(centres)[0] * list(map(self._holds, centres))
        return Spot(2 * float(radii.max()), tuple(centres[radii.argmax()].tolist()))

    def _holds(self, point: Any) -> bool:
        """From inside, the solid angles of all triangles add up to a sphere's; from outside, to nothing."""
        ways = self._by_corner - point[:, None]
        a, b, c = ways / np.maximum(np.sqrt((ways * ways).sum(1, keepdims=True)), 1e-12)
        volumes = sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))
        return bool(np.arctan2(volumes, 1 + (a * (b + c) + b * c).sum(0)).sum() > np.pi)

    def _across(
        self, starts: Any, ways: Any, reach: float, among: Any, cosine: float, count: int = _MOST_RAYS
    ) -> tuple[Any, Any, Any]:
        """The rays that leave within `reach`, by a triangle `among` all: starts, spans, those triangles."""
        starts, ways = (each[:: max(1, len(each) // count)] for each in (starts, ways))
        ends = np.concatenate([starts, starts + reach * ways])
        overlap = (self._bounds[0] <= ends.max(0)[:, None]) & (self._bounds[1] >= ends.min(0)[:, None])
        near = np.flatnonzero(among & overlap.all(0))
        squarely = ways @ self._normals[near].T
        facing = (squarely > cosine).any(0)
        near, squarely = near[facing], squarely[:, facing]
        lengths = (self._heights[near] - starts @ self._normals[near].T) / np.maximum(squarely, cosine)
        ray, hit = np.nonzero((squarely > cosine) & (lengths > 0.01) & (lengths < reach))
        lengths, hit = lengths[ray, hit], near[hit]
        for inwards, edge in self._sides:
            within = (
                np.einsum("ij,ij->i", starts[ray] + lengths[:, None] * ways[ray], inwards[hit]) > edge[hit]
            )
            ray, hit, lengths = ray[within], hit[within], lengths[within]
        order = np.argsort(lengths, kind="stable")
        met, first = np.unique(ray[order], return_index=True)
        return starts[met], lengths[order][first, None] * ways[met], hit[order][first]

    def _samples(self, spacing: float) -> tuple[Any, Any]:
        """Points all over the surface, and their triangles. The generator is seeded, so they never change."""
        generator, areas = np.random.default_rng(0), np.linalg.norm(_areas(self._triangles), axis=1)
        chosen = np.sort(generator.choice(len(areas), int(areas.sum() / spacing**2), p=areas / areas.sum()))
        return np.einsum(
            "ij,ijk->ik", generator.dirichlet((1, 1, 1), len(chosen)), self._triangles[chosen]
        ), chosen


def not_enclosed(
    meshed: Shape, points: Sequence[tuple[float, float, float]]
) -> Iterator[tuple[float, float, float]]:
    """The points not surely within the triangles. From within, a ray leaves once more than it enters."""
    faces = [face.wrapped for face in meshed.Faces()]
    if any(BRep_Tool.Triangulation_s(face, TopLoc_Location()) is None for face in faces):
        yield from points
        return
    triangles = np.concatenate([nodes[corners] for nodes, corners in map(_mesh_of, faces)]) @ _SHEAR
    (left, front, _), (right, back, _) = triangles.min(1).T.copy(), triangles.max(1).T.copy()
    for point, start in zip(points, np.array(points) @ _SHEAR, strict=True):
        near = (left <= start[0]) & (start[0] <= right) & (front <= start[1]) & (start[1] <= back)
        x, y, z = (triangles[near] - start).T
        # Twice the area in plan between the ray and the side opposite each corner.
        shares = x[[1, 2, 0]] * y[[2, 0, 1]] - x[[2, 0, 1]] * y[[1, 2, 0]]
        ahead = (shares * z).sum(0) * shares.sum(0) > 0
        if ((shares > 0).all(0) & ahead).sum() - ((shares <= 0).all(0) & ahead).sum() != 1:
            yield point


def _onto(face: Face, point: Any) -> Any:
    surface = BRep_Tool.Surface_s(face.wrapped)
    nearest = GeomAPI_ProjectPointOnSurf(gp_Pnt(*point), surface)
    # A cone's tip has no normal, and is on the face as it is.
    return (
        np.array(nearest.NearestPoint().Coord())
        if nearest.NbPoints() and nearest.LowerDistance() < 0.5
        else point
    )


def _mesh_of(face: Any) -> tuple[Any, Any]:
    location = TopLoc_Location()
    mesh, place = BRep_Tool.Triangulation_s(face, location), location.Transformation()
    nodes = np.array([mesh.Node(index + 1).Transformed(place).Coord() for index in range(mesh.NbNodes())])
    corners = np.array([mesh.Triangle(index + 1).Get() for index in range(mesh.NbTriangles())]) - 1
    nodes, same = np.unique(nodes.round(6), axis=0, return_inverse=True)
    corners = same.ravel()[corners]
    corners = corners[np.linalg.norm(_areas(nodes[corners]), axis=1) > 1e-9]
    return nodes, corners[:, ::-1] if face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED else corners


def _areas(triangles: Any) -> Any:
    """Twice each one's, along its outward normal."""
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])


def _unit(vectors: Any) -> Any:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-12)


def _rays(nodes: Any, corners: Any) -> tuple[Any, Any]:
    """Into the metal: from each node, which finds a drill's tip, and from the middle of each triangle."""
    normals, at_nodes = _unit(_areas(nodes[corners])), np.zeros_like(nodes)
    np.add.at(at_nodes, corners, normals[:, None])
    used = at_nodes.any(1)
    starts = np.concatenate([nodes[used], nodes[corners].mean(1)])
    return starts, -np.concatenate([_unit(at_nodes[used]), normals])
