"""The commented line that `lagergeo init line.toml` writes. It is the manual's worked case."""

from pathlib import Path

from lagergeo.engine.reading.options import options_of
from lagergeo.engine.reading.title_block import template_path
from lagergeo.engine.writing.loose import write_new
from lagergeo.engine.writing.starters import commented
from lagergeo.shafting.keys import BearingKeys, PulleyKeys, ShaftKeys

NAME = "line.toml"


def write_line_starter(path: Path) -> None:
    write_new(path, line_starter().encode())


def line_starter() -> str:
    def described(holder: type) -> str:
        return "\n".join(f"#   {name}: {each.help}" for name, each in options_of(holder).items())

    text = template_path("line.txt").read_text(encoding="utf-8")
    shaft = commented(each for name, each in options_of(ShaftKeys).items() if name != "length")
    return text.format(shaft=shaft, bearing=described(BearingKeys), pulley=described(PulleyKeys))
