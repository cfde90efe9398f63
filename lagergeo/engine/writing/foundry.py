"""The files in `foundry/`, but for the sheets."""

from lagergeo.engine.calculating.design import Design
from lagergeo.engine.modelling.moulding import Moulding
from lagergeo.engine.modelling.part import Body, Part
from lagergeo.engine.quantities.display import Phrase
from lagergeo.engine.writing.meshes import stl_file
from lagergeo.engine.writing.step import part_step


def foundry_files(design: Design, moulding: Moulding) -> dict[str, bytes]:
    casting, files = moulding.casting, {}
    tools = {f"{casting.name}-{name}": shape for name, shape in moulding.tooling().items()}
    for name, shape in (
        {f"{name}-casting": raw for name, raw in moulding.raw_parts().items()} | tools
    ).items():
        part = Part(name, (Body(name, shape, casting.material, Phrase("")),))
        files[f"foundry/{name}.step"] = part_step(design.name, part)
    return files | {f"foundry/{name}.stl": stl_file(name, shape) for name, shape in tools.items()}
