"""A coloured picture of a solved half or quarter, mirrored into the whole part. It needs no display."""

import io
import threading

import numpy as np
from matplotlib import cm, colors, style
from matplotlib.figure import Figure

from lagergeo.engine.modelling.stress.elasticity import Array, Solution

_EYE = np.array([0.62, 0.62, 0.48]) / np.linalg.norm([0.62, 0.62, 0.48])
_RIGHT = np.array([-1, 1, 0]) / np.sqrt(2)
_LIGHT = np.array([0.6, 0.25, 0.76])
_WIDTH = 1500
"""In pixels, before it is scaled down to smooth the edges."""
_ONE_AT_A_TIME = threading.Lock()
"""matplotlib's settings belong to the whole process."""


def stress_picture(solution: Solution, peak: int, top: float, factor: float, legend: str) -> bytes:
    """PNG. The point `peak` is ringed, and the colours end at `top`; `factor` converts from MPa."""
    with _ONE_AT_A_TIME, style.context("default"):
        return _picture(solution, peak, top, factor, legend)


def _picture(solution: Solution, peak: int, top: float, factor: float, legend: str) -> bytes:
    is_quarter = "x" in solution.regions
    corners, at_corners = solution.facets()
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    at_peak = normals[np.linalg.norm(corners.mean(1) - solution.points[peak], axis=1).argmin()]
    turn = 1 if is_quarter or at_peak[0] > 0 else np.array([-1, -1, 1])  # Look at the ringed face.
    view = np.stack([_RIGHT * turn, np.cross(_EYE, _RIGHT) * turn, _EYE * turn], 1)
    mirrors = [np.array([x, y, 1]) for x in (1, -1)[: 1 + is_quarter] for y in (1, -1)]
    facing = [normals * mirror @ view[:, 2] > 0 for mirror in mirrors]
    seen = np.concatenate(
        [corners[each] * mirror @ view for mirror, each in zip(mirrors, facing, strict=True)]
    )
    stresses = np.concatenate([at_corners[each] for each in facing]) * factor
    light = np.concatenate(
        [normals[each] * mirror @ (_LIGHT * turn) for mirror, each in zip(mirrors, facing, strict=True)]
    )

    low, high = seen.min((0, 1)), seen.max((0, 1))
    zoom = (_WIDTH - 1) / (high - low)[0]
    values, shades, depth = _raster((seen - low) * zoom, stresses, 0.66 + 0.34 * light)
    twins = np.array([solution.points[peak] * mirror @ view for mirror in mirrors])
    columns, rows, nearness = ((twins - low) * zoom).T
    cover = (
        depth[rows.astype(int).clip(0, len(depth) - 1), columns.astype(int).clip(0, _WIDTH - 2)] - nearness
    )
    ringed = twins[np.maximum(cover, 5).argmin()]
    scale = cm.ScalarMappable(colors.Normalize(0, top * factor), "turbo")
    # Turbo's darkest blue would hide the shape.
    scale.set_cmap(colors.ListedColormap(scale.cmap(np.linspace(0.12, 0.95, 12))))
    pixels = scale.to_rgba(values)[..., :3] * shades[..., None]
    pixels[shades == 0] = 1

    figure = Figure((7.2, 5.4), dpi=125)
    axes = figure.add_axes((0.02, 0.17, 0.96, 0.81))
    axes.imshow(pixels, origin="lower", extent=(low[0], high[0], low[1], high[1]))
    axes.plot(*ringed[:2], "o", markersize=16, markerfacecolor="none", markeredgecolor="black")
    axes.set_axis_off()
    figure.colorbar(
        scale,
        figure.add_axes((0.15, 0.11, 0.7, 0.035)),
        orientation="horizontal",
        label=legend,
        extend="both",
    )
    stream = io.BytesIO()
    figure.savefig(stream, format="png", metadata={"Software": None})
    return stream.getvalue()


def _raster(triangles: Array, values: Array, shades: Array) -> tuple[Array, Array, Array]:
    """A depth buffer: sorting whole triangles by depth would let large ones cover small ones."""
    shape = int(triangles[..., 1].max()) + 1, int(triangles[..., 0].max()) + 1
    depth, value, shade = np.full(shape, -1.0), np.zeros(shape), np.zeros(shape)
    planes = np.linalg.pinv(np.concatenate([triangles[..., :2], np.ones((len(triangles), 3, 1))], 2))
    lows, highs = np.ceil(triangles.min(1)).astype(int), triangles.max(1).astype(int) + 1
    for index, plane in enumerate(planes):
        (left, bottom, _), (right, top, _) = lows[index], highs[index]
        weights = np.arange(left, right)[:, None] * plane[0] + (
            np.arange(bottom, top)[:, None, None] * plane[1] + plane[2]
        )
        window, near = np.s_[bottom:top, left:right], weights @ triangles[index, :, 2]
        shows = (weights.min(2) > -1e-6) & (near > depth[window])
        depth[window][shows], shade[window][shows] = near[shows], shades[index]
        value[window][shows] = weights[shows] @ values[index]
    return value, shade, depth
