"""Make the manual's pictures from a real build of the 50 mm bearing.

Needs a display (on a server: xvfb-run make pictures) and pdftoppm.
"""

import subprocess
import tempfile
from pathlib import Path

import cadquery as cq
import vtk

import lagergeo

PICTURES = Path(__file__).parent / "pictures"


def actors(shape: cq.Shape, colour: tuple[float, ...]) -> list[vtk.vtkActor]:
    """The surface, and its sharp edges."""
    points, triangles = shape.tessellate(0.001, 0.12)
    mesh = vtk.vtkPolyData(points=vtk.vtkPoints(), polys=vtk.vtkCellArray())
    for point in points:
        mesh.GetPoints().InsertNextPoint(point.toTuple())
    for triangle in triangles:
        mesh.GetPolys().InsertNextCell(3, triangle)
    smooth = vtk.vtkPolyDataNormals(input_data=mesh)
    result = vtk.vtkActor(mapper=vtk.vtkPolyDataMapper(input_connection=smooth.output_port))
    look = result.GetProperty()
    look.SetColor(colour[:3])
    look.SetAmbient(0.45)
    look.SetSpecular(0.2)
    look.SetSpecularPower(25)
    welded = vtk.vtkCleanPolyData(input_data=mesh, tolerance=1e-6)
    edges = vtk.vtkFeatureEdges(input_connection=welded.output_port, boundary_edges=False, coloring=False)
    lines = vtk.vtkActor(mapper=vtk.vtkPolyDataMapper(input_connection=edges.output_port))
    lines.GetProperty().SetColor(0.1, 0.1, 0.1)
    lines.GetProperty().SetLineWidth(1.5)
    return [result, lines]


def render(assembly: cq.Assembly, path: Path) -> None:
    """The bearing whole, and with a quarter cut away."""
    quarter = cq.Solid.makeBox(500, 500, 500, (0, -500, -1))
    window = vtk.vtkRenderWindow(off_screen_rendering=True, size=(1600, 680))
    for index in range(2):
        scene = vtk.vtkRenderer(background=(1, 1, 1), viewport=(index / 2, 0, (index + 1) / 2, 1))
        for child in assembly.children:
            whole = not index or any(word in child.name for word in ("bolt", "nut", "washer", "plug"))
            colour = child.color or cq.Color(0.89, 0.89, 0.85)  # The upper lining's is on its two solids.
            shape = child.obj if whole else child.obj.cut(quarter)
            for each in actors(shape, colour.toTuple()):
                scene.AddActor(each)
        vtk.vtkLightKit().AddLightsToRenderer(scene)
        camera = scene.GetActiveCamera()
        camera.SetPosition(1.1, -1.6, 0.75)
        camera.SetViewUp(0, 0, 1)
        camera.SetViewAngle(15)
        scene.ResetCamera()
        camera.Zoom(1.25)
        window.AddRenderer(scene)
    window.Render()
    picture = vtk.vtkWindowToImageFilter(input=window)
    vtk.vtkPNGWriter(file_name=str(path), input_connection=picture.output_port).Write()


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as output:
        folder = lagergeo.build(lagergeo.design(50), output)
        render(cq.Assembly.importStep(str(folder / "step/assembly.step")), PICTURES / "bearing.png")
        table = lagergeo.series("25..60", Path(output, "series"), only="pdf").folder / "series.pdf"
        drawings = folder / "drawings.pdf"
        for pdf, page, name in ((drawings, "1", "assembly"), (drawings, "2", "base"), (table, "1", "series")):
            options = ["-png", "-gray", "-singlefile", "-scale-to", "1800", "-f", page, "-l", page]
            subprocess.run(["pdftoppm", *options, pdf, PICTURES / name], check=True)


if __name__ == "__main__":
    main()
