"""Run the README's commands and every released flag with the lagergeo that is installed beside this Python.

Usage: python try_installed.py plain|brief|stress

`brief` is `plain` with only the README's first build: `stress` writes every kind of file anyway.

It needs nothing but the standard library, so that the environment holds only what lagergeo declares.
"""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

HERE = Path(__file__).parent
FLAGS = {
    command: each["flags"]
    for command, each in json.loads((HERE / "data/surface.json").read_text("utf-8"))["commands"].items()
}
VALUES = dict(
    each.split(" ", 1)
    for each in """--load 2 kN|--speed 200|--oil VG 100|--ambient 15 C|--air moving|--load-direction down
    |--pressure 18 at|--shell bronze|--forces alternating|--thread metric|--bolts t-head|--fit E7/h7
    |--ground wood|--set foot_width=90|--frames frames-metric.csv|--name mill|--encoding cp1250|--units inch
    |--output out|-o out|--only step,dxf,pdf,glb,csv,html|--shrinkage 1.2|--shell-shrinkage 1.6|--allowance 3
    |--draft 1|--scale 1:2|--lang de|--owner Mill trust|--author Workshop|--drawing-number A-17
    |--date 2030-01-31|--template title-block.toml|--step 10|--jobs 2|--time-limit 900""".replace(
        "\n    ", ""
    ).split("|")
)
_tried = {command: set() for command in FLAGS}


def run(*words, statuses=(0,)):
    print("lagergeo", shlex.join(words), flush=True)
    program = shutil.which("lagergeo", path=Path(sys.executable).parent)
    done = subprocess.run([program, *words], cwd=_folder, capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in statuses or "Traceback" in done.stderr or "Warning" in done.stderr:
        sys.exit(f"It ended with status {done.returncode}:\n{done.stderr}")
    _tried.get(" ".join(words[:2]), _tried.get(words[0], set())).update(words)
    return done.stdout


def every_flag(command, *arguments, but=()):
    words = [
        word
        for flag, takes in FLAGS[command].items()
        if flag not in but
        for word in ([flag] if takes == "switch" else [flag, VALUES[flag]])
    ]
    return json.loads(run(command, *arguments, *words))


def plain(builds=None):
    assert re.fullmatch(r"lagergeo \d+\.\d+\S*\n", run("--version"))
    blocks = re.findall(r"```sh\n(.*?)```", (HERE.parent.parent / "README.md").read_text("utf-8"), re.S)
    lines = re.findall(r"^lagergeo (.*)", "".join(blocks), re.M)
    slow = [line for line in lines if line.startswith(("build", "series"))]
    for line in [line for line in lines if line not in slow] + slow[:builds]:
        run(*shlex.split(line, comments=True))
    files = "dimensions.json parts.csv report.html drawings.pdf instructions.pdf step/lid.step dxf/lid.dxf"
    for file in files.split():
        assert (_folder / "output/stehlager-50" / file).stat().st_size

    assert every_flag("size", "50")["input"]["bolts"] == "t-head"
    assert "0.07·D + 4.5" in run("size", "50", "--explain")
    assert run("init", "new.toml", "--debug") == "new.toml\n"
    assert len(json.loads(run("series", "list.xlsx", "--only", "table", "--json"))["bearings"]) == 2
    old = str(HERE.parent / "engine/reading/data/formats.xls")
    assert json.loads(run("series", old, "--only", "table", "--json", statuses=[1]))["bearings"]
    page()
    for command in (each for each in FLAGS if each.startswith("calc ")):
        calculator(command)
    assert [command for command, flags in FLAGS.items() if set(flags) - _tried[command]] == [
        "build",
        "stress",
        "series",
    ]


def page():
    """The wheel holds the page's own files, and its server reaches a worker."""
    program = shutil.which("lagergeo", path=Path(sys.executable).parent)
    print("lagergeo serve", flush=True)
    with subprocess.Popen(
        [program, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE
    ) as server:
        try:
            address = server.stdout.readline().decode().strip().removesuffix("/")

            def get(path, body=None):
                return build_opener(ProxyHandler({})).open(address + path, body, 300).read()

            assert all(map(get, re.findall(r'"(/static/[^"]+)"', get("/").decode())))
            assert json.loads(get("/api/forms/de"))["words"]["Series"] == "Baureihe"
            assert get("/api/products/plain/picture.png").startswith(b"\x89PNG")
            assert get("/api/size", b'{"shaft": 50}').decode() == run("size", "50", "--json")
            last = get(
                "/api/bearing/build", b'{"shaft": 50, "product": "shells", "only": "step"}'
            ).splitlines()[-1]
            assert get(json.loads(last)["zip"]).startswith(b"PK")
        finally:
            server.terminate()


def calculator(command):
    """Its example is typed in again, flag by flag. What the example leaves open must be known too."""
    words = command.split()
    example = json.loads(run(*words, "--example", "--json"))
    typed = {
        f"--{name.replace('_', '-')}": each if isinstance(each, str) else f"{each['value']} {each['unit']}"
        for name, each in example["input"].items()
    }
    # A point before exactly three digits could mark thousands.
    flags = [
        word for flag, value in typed.items() for word in (flag, re.sub(r"(\.\d+)", r"\g<1>0000", value))
    ]
    if "--area" in typed:
        del flags[flags.index("--pressure") : flags.index("--pressure") + 2]
    again = json.loads(run(*words, *flags, "--json", "--debug", "--units", "inch", "--html", "page.html"))
    assert again["results"].keys() == example["results"].keys()
    for flag in sorted(set(FLAGS[command]) - _tried[command]):
        assert f"{flag} " in run(*words, "--help")
        run(*words, "--example", flag, "?", statuses=[2])


def stress():
    assert "lid_crown_stress" in every_flag("build", "25")["checks"]
    assert "foot_corner_stress" in every_flag("stress", "25", but=["--output"])["checks"]
    run("stress", "--output", "out", statuses=[2])
    assert every_flag("series", "25..25")["bearings"][0]["status"] == "ok"
    assert not any(set(FLAGS[command]) - _tried[command] for command in ("build", "stress", "series"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        _folder = Path(shutil.copytree(HERE / "data/inputs", Path(scratch, "work")))
        (_folder / "frames-metric.csv").write_text("shaft,foot_bolt_diameter\n20-50,M16\n")
        {"plain": plain, "brief": lambda: plain(1), "stress": stress}[sys.argv[1]]()
