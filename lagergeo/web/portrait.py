"""A small shaded picture of a model, made without a graphics card."""

import base64
import io
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.image import imsave

_WIDTH, _HEIGHT = 240, 180
_FINER = 3
"""It is drawn so many times as large, which smooths its edges."""
_EYE, _LIGHT = np.array([1.1, -1.6, 0.75]), np.array([0.3, -0.6, 0.74])


def portrait(pieces: Sequence[Mapping[str, Any]]) -> bytes:
    """As PNG with a clear ground. The pieces are those that the viewer takes."""
    width, height = _FINER * _WIDTH, _FINER * _HEIGHT
    towards = _EYE / np.linalg.norm(_EYE)
    right = np.cross([0, 0, 1], towards)
    right /= np.linalg.norm(right)
    view = np.stack([right, np.cross(right, towards), towards], 1)
    seen = np.concatenate([_array(each, "vertices", "<f4") for each in pieces]) @ view
    low, high = seen.min(0), seen.max(0)
    scale = 0.96 * min([width, height] / (high - low)[:2])

    def in_pixels(points: Any) -> Any:
        return (points @ view - (low + high) / 2) * scale + [width / 2, height / 2, 0]

    depth, colours = np.full((height, width), -np.inf), np.zeros((height, width, 4))
    for piece in pieces:
        points = in_pixels(_array(piece, "vertices", "<f4"))
        light = 0.62 + 0.62 * np.clip(_array(piece, "normals", "i1") / 127 @ _LIGHT, 0, 1)
        tint = np.array(list(bytes.fromhex(piece["color"][1:]))) / 255
        shades = np.column_stack([np.minimum(1, np.outer(light, tint)), np.ones(len(light))])
        for corners in _array(piece, "triangles", "<u4"):
            _paint(points[corners], shades[corners], depth, colours)
    for start, end in np.concatenate([in_pixels(_array(each, "edges", "<f4")) for each in pieces]).reshape(
        -1, 2, 3
    ):
        x, y, z = np.linspace(start, end, int(np.abs(end - start).max()) + 2).T
        shows = z > depth[y.astype(int), x.astype(int)] - 3
        for shift in ((0, 0), (0, 1), (1, 0)):
            colours[y[shows].astype(int) + shift[0], x[shows].astype(int) + shift[1]] = 0.12, 0.12, 0.14, 1
    small = colours.reshape(_HEIGHT, _FINER, _WIDTH, _FINER, 4).mean((1, 3))
    small[..., :3] /= np.maximum(small[..., 3:], 1e-9)
    file = io.BytesIO()
    imsave(file, small.clip(0, 1), format="png")
    return file.getvalue()


def _array(piece: Mapping[str, Any], name: str, kind: str) -> Any:
    return np.frombuffer(base64.b64decode(piece[name]), kind).reshape(-1, 3)


def _paint(corners: Any, shades: Any, depth: Any, colours: Any) -> None:
    """One triangle, where it is nearer than what is there."""
    flat = np.column_stack([corners[:, :2], np.ones(3)])
    if abs(np.linalg.det(flat)) < 1e-6:
        return
    (left, top), (right, bottom) = flat[:, :2].min(0).astype(int), flat[:, :2].max(0).astype(int) + 1
    y, x = np.mgrid[top:bottom, left:right]
    weights = np.stack([x + 0.5, y + 0.5, np.ones(x.shape)], -1) @ np.linalg.inv(flat)
    z = weights @ corners[:, 2]
    nearer = (weights > -1e-9).all(-1) & (z > depth[y, x])
    depth[y[nearer], x[nearer]], colours[y[nearer], x[nearer]] = z[nearer], weights[nearer] @ shades
