"""A second opinion on hidden lines: a depth buffer of the meshed solids."""

import numpy as np
import shapely
from scipy import ndimage

from lagergeo.engine.drawing.views.curves import length

PIXELS = 420


class Picture:
    """For each pixel the nearest face, its normal and its depth."""

    def __init__(self, shapes, viewpoint):
        axes = np.array([viewpoint.right, viewpoint.up, viewpoint.towards]).T
        meshes = []
        for shape in shapes:
            shape = shape.copy()
            shape.mesh(0.05, 0.25)
            for face in shape.Faces():
                points, triangles = face.tessellate(1e3, 1)
                meshes.append((np.array([p.toTuple() for p in points]) @ axes)[np.array(triangles)])
        corners = np.concatenate(meshes).reshape(-1, 3)
        self.pixel = np.ptp(corners[:, :2], axis=0).max() / PIXELS
        self.origin = corners[:, :2].min(axis=0) - 4.37 * self.pixel
        size = (np.ptp(corners[:, :2], axis=0) / self.pixel).astype(int) + 10
        self.depth, self.face, self.normal = np.full(size, -1e6), np.full(size, -1), np.zeros((*size, 3))
        for number, mesh in enumerate(meshes):
            normals = np.cross(mesh[:, 1] - mesh[:, 0], mesh[:, 2] - mesh[:, 0])
            normals /= np.linalg.norm(normals, axis=1, keepdims=True) + 1e-30
            for triangle, normal in zip(
                mesh[normals[:, 2] > 1e-4], normals[normals[:, 2] > 1e-4], strict=True
            ):
                self._paint(triangle, normal, number)

    def _paint(self, triangle, normal, number):
        flat = (triangle[:, :2] - self.origin) / self.pixel
        low, high = np.ceil(flat.min(axis=0)).astype(int), np.floor(flat.max(axis=0)).astype(int) + 1
        if (high <= low).any():
            return
        window = np.s_[low[0] : high[0], low[1] : high[1]]
        x, y = np.ogrid[window]
        inside = True
        for (x0, y0), (x1, y1) in zip(flat, flat[[1, 2, 0]], strict=True):
            inside = inside & ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) >= -1e-9)
        depth = (
            triangle[0, 2]
            - self.pixel * (normal[0] * (x - flat[0, 0]) + normal[1] * (y - flat[0, 1])) / normal[2]
        )
        nearer = inside & (depth > self.depth[window])
        self.depth[window][nearer], self.face[window][nearer], self.normal[window][nearer] = (
            depth[nearer],
            number,
            normal,
        )

    def borders(self):
        """Pixels beside any change of face, and those beside a change that a drawing must show."""
        changes, sharp = np.zeros(self.face.shape, bool), np.zeros(self.face.shape, bool)
        for one, other in ((np.s_[1:, :], np.s_[:-1, :]), (np.s_[:, 1:], np.s_[:, :-1])):
            differs = self.face[one] != self.face[other]
            jump = abs(self.depth[one] - self.depth[other]) > 12 * self.pixel
            level = (self.normal[one][..., 2] > 0.3) & (self.normal[other][..., 2] > 0.3)
            edge = (self.face[one] < 0) | (self.face[other] < 0)
            changes[one] |= differs | jump
            sharp[one] |= differs & (edge | (level & jump))
        return changes, sharp

    def faults(self, curves, span):
        """Places of outlines that are not drawn, and of drawn lines where the picture has no edge."""
        changes, sharp = self.borders()
        drawn = np.array(
            [
                (point.real, point.imag)
                for curve in curves
                for point in map(curve.at, np.linspace(0, 1, 2 + int(2 * length(curve) / self.pixel)))
            ]
        )
        cells = np.rint((drawn - self.origin) / self.pixel).astype(int)
        stray = drawn[ndimage.distance_transform_edt(~changes)[cells[:, 0], cells[:, 1]] > 2.5]
        needed = np.argwhere(sharp) * self.pixel + self.origin
        needed = needed[(needed[:, 0] > span[0] + 2 * self.pixel) & (needed[:, 0] < span[1] - 2 * self.pixel)]
        lines = shapely.multilinestrings(
            [shapely.LineString([(p.real, p.imag) for p in c.points()]) for c in curves]
        )
        shapely.prepare(lines)
        return needed[~shapely.dwithin(lines, shapely.points(needed), 2.5 * self.pixel)], stray
