"""Make the manual's pictures from real builds.

Needs a display (on a server: xvfb-run make pictures), pdftoppm and Chromium.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import cadquery as cq
import vtk
from measuring import blocks, relining, shells
from playwright.sync_api import Browser, Playwright, sync_playwright

import lagergeo
from lagergeo.engine.modelling.part import pieces_of
from lagergeo.engine.workshop import model_parts, model_tools
from lagergeo.products.registry import VOCABULARY
from lagergeo.shafting.starter import write_line_starter
from lagergeo.web import tasks
from lagergeo.web.forms import usual_design
from lagergeo.web.previews import LIKENESSES, shipped

PICTURES = Path(__file__).parent / "pictures"
BRASS, WHITE_METAL = (0.83, 0.69, 0.22), (0.89, 0.89, 0.85)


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


def render(
    scenes: list[list[tuple[cq.Shape, tuple[float, ...]]]],
    eye: tuple[float, ...],
    path: Path,
    zoom: float = 1.25,
    rows: int = 1,
) -> None:
    """Side by side."""
    count = -(-len(scenes) // rows)
    window = vtk.vtkRenderWindow(off_screen_rendering=True, size=(1600, 1360 // count * rows))
    for index, shapes in enumerate(scenes):
        row, column = divmod(index, count)
        across = min(count, len(scenes) - row * count)
        place = column / across, 1 - (row + 1) / rows, (column + 1) / across, 1 - row / rows
        scene = vtk.vtkRenderer(background=(1, 1, 1), viewport=place)
        for shape, colour in shapes:
            for each in actors(shape, colour):
                scene.AddActor(each)
        vtk.vtkLightKit().AddLightsToRenderer(scene)
        camera = scene.GetActiveCamera()
        camera.SetPosition(*eye)
        camera.SetViewUp(0, 0, 1)
        camera.SetViewAngle(15)
        scene.ResetCamera()
        camera.Zoom(zoom)
        window.AddRenderer(scene)
    window.Render()
    picture = vtk.vtkWindowToImageFilter(input=window)
    vtk.vtkPNGWriter(file_name=str(path), input_connection=picture.output_port).Write()


def bearing(folder: Path) -> None:
    """Whole, and with a quarter cut away."""
    quarter = cq.Solid.makeBox(500, 500, 500, (0, -500, -1))
    whole, opened = [], []
    for child in cq.Assembly.importStep(str(folder / "step/assembly.step")).children:
        # A piece of several solids has its colour on those.
        colour = (child.color or cq.Color(*(BRASS if child.name == "oil-ring" else WHITE_METAL))).toTuple()
        uncut = any(word in child.name for word in ("bolt", "nut", "washer", "plug", "screw"))
        shape = child.obj.moved(child.loc)
        whole.append((shape, colour))
        opened.append((shape if uncut else shape.cut(quarter), colour))
    render([whole, opened], (1.1, -1.6, 0.75), PICTURES / "bearing.png")


def products() -> None:
    """All seven for one shaft. The relining is shown as its tools."""
    scenes = []
    for name in ("ring-oiled", "plain", "poured", "sellers", "hanger", "shells", "relining"):
        design = lagergeo.design(50, product=name, **({"seat": "octagonal"} if name == "shells" else {}))
        parts = model_tools(design) if name == "relining" else model_parts(design)
        scenes.append([(piece.shape, piece.body.colour.toTuple()) for piece in pieces_of(parts)])
    render(scenes, (1.1, -1.6, 0.75), PICTURES / "products.png", zoom=1.15, rows=2)
    render(scenes[3:5], (1.1, -1.6, 0.55), PICTURES / "self-aligning.png", zoom=1.15)


def supports() -> None:
    """Each with a plain block on it."""
    scenes = []
    for name in ("wall-bracket", "pedestal", "ceiling-frame", "wall-box"):
        pieces = pieces_of(model_parts(lagergeo.design(50, product="plain", support=name)))
        shown = (each for each in pieces if each.part.name not in ("anchor-bolt", "back-plate"))
        scenes.append([(piece.shape, piece.body.colour.toTuple()) for piece in shown])
    render(scenes, (0.9, -1.6, 0.55), PICTURES / "supports.png", zoom=1.15)


def measuring() -> None:
    for name in ("ring-oiled", "plain", "poured"):
        blocks.draw(name, PICTURES / f"measure-{name}.png")
    relining.draw(PICTURES / "measure-relining.png")
    shells.draw(PICTURES / "measure-shells.png")


def foundry(folder: Path) -> None:
    iron, red, sand = (0.5, 0.52, 0.54), (0.7, 0.2, 0.15), (0.8, 0.72, 0.5)
    scenes = [{"casting": iron}, {"pattern-b": red}, {"core": sand, "sole-core": sand}, {"core-box-b": red}]
    shapes = [
        [
            (cq.importers.importStep(str(folder / f"foundry/base-{name}.step")).val(), colour)
            for name, colour in each.items()
        ]
        for each in scenes
    ]
    render(shapes, (1.2, -1.3, 0.45), PICTURES / "foundry.png")


def page(pdf: Path, number: int, name: str) -> None:
    pages = ["-f", str(number), "-l", str(number)]
    subprocess.run(
        [
            "pdftoppm",
            "-png",
            "-gray",
            "-singlefile",
            "-scale-to",
            "1800",
            *pages,
            pdf,
            PICTURES / name,
        ],
        check=True,
    )


def chromium(playwright: Playwright) -> Browser:
    flags = ["--disable-background-networking", "--enable-unsafe-swiftshader"]
    return playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


def report(folder: Path) -> None:
    with sync_playwright() as playwright:
        tab = chromium(playwright).new_page(viewport={"width": 1100, "height": 1000})
        tab.goto((folder / "report.html").as_uri())
        tab.fill("#cut-y", "50")
        tab.screenshot(path=PICTURES / "report.png")


def likenesses() -> None:
    """The picture and the sketch of each product, which the page would otherwise have to wait for."""
    for name in VOCABULARY.products:
        design = usual_design(name)
        housing = tasks.housing(design)
        for likeness, make in LIKENESSES.items():
            shipped(name, likeness).write_bytes(make(design, housing))


def served_page() -> None:
    command = [sys.executable, "-m", "lagergeo", "serve", "--port", "0", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as playwright,
    ):
        try:
            tab = chromium(playwright).new_page(viewport={"width": 1440, "height": 900}, locale="en")
            job = "shaft=1+15/16+in&centre_height=3+1/2+in&foot_bolt_spacing=225&load=6+kN&speed=250"
            tab.goto(f"{server.stdout.readline().strip()}#{job}")
            tab.wait_for_selector("#solid:not(.outdated) canvas", timeout=120_000)
            tab.fill("#cut-y", "50")
            tab.focus("[name=centre_height]")
            tab.wait_for_timeout(1000)
            tab.screenshot(path=PICTURES / "page.png")
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as output:
        folder = lagergeo.build(lagergeo.design(50, speed=200, load="8 kN"), output, patterns=True)
        bearing(folder)
        foundry(folder)
        report(folder)
        page(folder / "drawings.pdf", 1, "assembly")
        page(folder / "drawings.pdf", 2, "base")
        page(folder / "foundry/castings.pdf", 1, "casting")
        stressed = lagergeo.build(lagergeo.design(50), output, only="stress", units="technical")
        shutil.copy(stressed / "stress/base.png", PICTURES / "stress.png")
        table = lagergeo.series([50, 55, 60], Path(output, "series"), only="pdf").folder / "series.pdf"
        page(table, 1, "series")
        page(lagergeo.build(lagergeo.design("4 in", product="plain"), output) / "drawings.pdf", 1, "plain")
        write_line_starter(starter := Path(output, "line.toml"))
        page(lagergeo.line(starter, output, only="pdf").folder / "layout.pdf", 1, "line")
    products()
    supports()
    measuring()
    likenesses()
    served_page()


if __name__ == "__main__":
    main()
