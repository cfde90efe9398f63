"""One elastic problem on a CadQuery solid, with second-order tetrahedra. Units are mm, N and MPa."""

import errno
import io
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import ngsolve as ngs
import numpy as np
from cadquery import Face, Shape
from netgen import occ

from lagergeo.engine.modelling.process_state import Pinned, Setting
from lagergeo.engine.modelling.stress.meshing import volume_mesh

Array = Any
Coefficient = Any
"""An NGSolve function of x, y and z."""
MODULUS, POISSON = 100_000.0, 0.26
"""Typical of grey iron."""
_STOP_SPRING = 100.0
"""In N/mm³. It is soft beside the iron, so that a stop pushes evenly and clamps nothing."""
_QUIET = Pinned(
    lambda: [Setting(lambda: ngs.ngsglobals.msg_level, partial(setattr, ngs.ngsglobals, "msg_level"), 0)]
)


class Load(NamedTuple):
    region: str
    tractions: tuple[Coefficient, ...]
    resultant: complex | None = None
    """As x + i·z. If it is given, the tractions are mixed so as to come nearest to it, or else added."""


@dataclass(frozen=True)
class Problem:
    solid: Shape
    regions: Mapping[str, Callable[[Face], bool]]
    """A face belongs to the first region that takes it. `x`, `y` and `z` are planes of symmetry, held in
    that direction. `support` holds up and down, and `stop` along x."""
    loads: Sequence[Load]
    spring: Coefficient = None
    """Stiffness per area on the faces of `support`."""
    sizes: Mapping[str, float] = field(default_factory=dict)
    """Of the first mesh's elements: on the faces of a region, and as `volume` everywhere."""


@dataclass(frozen=True)
class Solution:
    """Values at the corners of the elements."""

    points: Array
    displacement: Array
    principal: Array
    """The greatest principal stress."""
    triangles: Array
    regions: Array
    """Of each triangle on the surface."""
    applied: complex
    reaction: complex
    """The loads' resultant as x + i·z, and what support and stop take up."""
    unknowns: int
    vtu: Callable[[], bytes]
    facets: Callable[[], tuple[Array, Array]]
    """Small triangles that follow the curved surface, without the planes of symmetry, and their stresses."""

    def on(self, *regions: str) -> Array:
        """The indices of the points there."""
        return np.unique(self.triangles[np.isin(self.regions, regions)])


@_QUIET
def solve(problem: Problem, refinements: int = 0) -> Solution:
    """Each refinement takes the elements to 0.6 of their size in the regions, and to 0.8 elsewhere."""
    mesh = _mesh(problem, refinements)
    space = ngs.VectorH1(mesh, order=2, dirichletx="x", dirichlety="y", dirichletz="z")
    trial, test = space.TnT()
    stiffness = ngs.BilinearForm(space, symmetric=True, symmetric_storage=True)
    stiffness += ngs.InnerProduct(_stress(trial), ngs.Sym(ngs.Grad(test))).Compile() * ngs.dx
    springs = ngs.BilinearForm(space, symmetric=True, check_unused=False)
    for form in (stiffness, springs):
        if problem.spring is not None:
            form += problem.spring * trial[2] * test[2] * ngs.ds("support", bonus_intorder=4)
        if "stop" in problem.regions:
            form += _STOP_SPRING * trial[0] * test[0] * ngs.ds("stop")
    load = sum(_nodal_forces(space, each) for each in problem.loads)

    shift = ngs.GridFunction(space)
    forces = shift.vec.CreateVector()
    forces.FV().NumPy()[:] = load
    shift.vec.data = stiffness.Assemble().mat.Inverse(space.FreeDofs(), "sparsecholesky") * forces
    held = (springs.Assemble().mat * shift.vec).Evaluate()
    # Each element's stress is linear; at a corner, those of the elements that meet there are averaged.
    stress = ngs.GridFunction(ngs.H1(mesh, order=1, dim=9))
    stress.Set(_stress(shift).Reshape((9,)))
    for function, decimals in ((stress, 4), (shift, 9)):  # The last bits depend on the number of threads.
        values = function.vec.FV().NumPy()
        values[:] = values.round(decimals) + 0.0
    principal = ngs.GridFunction(ngs.H1(mesh, order=1))
    principal.vec.FV().NumPy()[:] = np.linalg.eigvalsh(stress.vec.FV().NumPy().reshape(-1, 3, 3))[:, -1]
    surface = mesh.ngmesh.Elements2D().NumPy()
    return Solution(
        points=np.array(mesh.ngmesh.Coordinates()),
        displacement=np.stack([each.vec.FV().NumPy()[: mesh.nv] for each in shift.components], 1),
        principal=principal.vec.FV().NumPy().copy(),
        triangles=surface["nodes"][:, :3] - 1,
        regions=np.array(mesh.GetBoundaries())[surface["index"] - 1],
        applied=_resultant(space, load),
        reaction=_resultant(space, held.FV().NumPy()),
        unknowns=space.ndof,
        vtu=lambda: _vtu(mesh, {"displacement": shift, "principal_stress": principal, "stress": stress}),
        facets=lambda: _facets(mesh, principal),
    )


def _nodal_forces(space: Any, load: Load) -> Array:
    on_faces = ngs.ds(load.region, bonus_intorder=4)
    forms = [ngs.LinearForm(each * space.TestFunction() * on_faces).Assemble() for each in load.tractions]
    forces = np.array([form.vec.FV().NumPy() for form in forms])
    if load.resultant is None:
        return forces.sum(0)
    sums = np.array([*(_resultant(space, each) for each in forces), load.resultant])
    parts = np.stack([sums.real, sums.imag])
    if len(forces) == 1 and not load.resultant.real:  # A plane of symmetry takes up the rest.
        parts = parts[1:]
    return np.linalg.lstsq(parts[:, :-1], parts[:, -1], rcond=None)[0] @ forces


def _resultant(space: Any, forces: Array) -> complex:
    """The shape functions of the corners add up to 1."""
    x, _, z = forces.reshape(3, -1)[:, : space.mesh.nv].sum(1)
    return complex(x, z)


def _stress(displacement: Coefficient) -> Coefficient:
    strain, shear = ngs.Sym(ngs.Grad(displacement)), MODULUS / (2 * (1 + POISSON))
    return 2 * shear * (strain + POISSON / (1 - 2 * POISSON) * ngs.Trace(strain) * ngs.Id(3))


def _mesh(problem: Problem, refinements: int) -> Any:
    """Netgen has its own copy of the CAD kernel, so the solid goes through a file."""
    with tempfile.TemporaryDirectory() as folder:
        path, brep = Path(folder, "solid.brep"), io.BytesIO()
        problem.solid.exportBrep(brep)
        path.write_bytes(brep.getvalue())  # The kernel would not report a full disk.
        shape = occ.OCCGeometry(str(path)).shape
    faces = problem.solid.Faces()
    centres = np.array([face.Center().toTuple() for face in faces])
    for twin in shape.faces:
        face = faces[np.linalg.norm(centres - tuple(twin.center), axis=1).argmin()]
        twin.name = next((name for name, takes in problem.regions.items() if takes(face)), "free")
        if twin.name in problem.sizes:
            twin.maxh = problem.sizes[twin.name] * 0.6**refinements
    return ngs.Mesh(volume_mesh(shape, problem.sizes["volume"] * 0.8**refinements)).Curve(2)


def _facets(mesh: Any, stress: Coefficient) -> tuple[Array, Array]:
    nodes = ngs.IntegrationRule([(1, 0), (0, 1), (0, 0), (0.5, 0.5), (0, 0.5), (0.5, 0)], [0] * 6)
    places = mesh.MapToAllElements(nodes, ~mesh.Boundaries("x|y|z"))
    values = ngs.CF((ngs.x, ngs.y, ngs.z, stress))(places).reshape(-1, 6, 4)
    quarters = values[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]].reshape(-1, 3, 4)
    return quarters[..., :3], quarters[..., 3]


@_QUIET
def _vtu(mesh: Any, fields: Mapping[str, Coefficient]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        output = ngs.VTKOutput(
            mesh, list(fields.values()), list(fields), str(Path(folder, "part")), floatsize="single", order=2
        )
        output.Do()
        data = Path(folder, "part.vtu").read_bytes()
    if not data.rstrip().endswith(b"</VTKFile>"):  # NGSolve does not report a full disk.
        raise OSError(errno.ENOSPC, "it was cut short")
    return data
