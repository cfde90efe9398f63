"""A series' shafts, tables, page, patterns and growth. Nothing here needs the CAD kernel."""

import csv
import itertools
import json
import re
import subprocess
import sys
from html.parser import HTMLParser
from urllib.parse import unquote

import openpyxl
import pytest
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.batch.plan import plan_series
from lagergeo.products.registry import VOCABULARY
from tests.support.bearings import CHOICES, HOSTILE_NAMES, STANDARD_SHAFTS


def table(shafts, folder, **options):
    return lagergeo.series(shafts, folder, only="table", **options).to_dict()


def listed(folder, text):
    (folder / "list.csv").write_text(text, encoding="utf-8")
    return folder / "list.csv"


class Markup(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)

    def values(self, tag, attribute):
        return [
            attributes[attribute] for each, attributes in self.tags if each == tag and attribute in attributes
        ]


@pytest.mark.parametrize(
    ("shafts", "step", "expected"),
    [
        ("25..200", None, STANDARD_SHAFTS[:18]),
        ([45, "50", "2 in", "40..50"], None, [45, 50, 50.8, 40]),
        ("1..2 in", "1/4 in", [25.4, 31.75, 38.1, 44.45, 50.8]),
        ("20..20.35", 0.1, [20, 20.1, 20.2, 20.3]),
        (50, None, [50]),
    ],
)
def test_ranges_lists_and_steps(shafts, step, expected, tmp_path):
    assert [row["shaft"] for row in table(shafts, tmp_path, step=step)["bearings"]] == list(expected)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "give shafts"),
        (["200..25"], "runs backwards"),
        (["51..54"], "--step"),
        (["25..400"], "20 to 300"),
        (["50", "--step", "5"], "needs a range"),
        (["20..300", "--step", "0.01"], "10,000 rows"),
        (["50", "--step", "0", "25..30"], "out of range"),
        (["50", "--jobs", "0"], "1 or more"),
        (["50", "--time-limit", "soon"], "give seconds"),
        (["none.csv"], "none.csv cannot be read"),
        (["50", "--owner", "W" * 60], "does not fit"),
        (["50", "200", "--set", "centre_height=90"], "shaft 200: centre_height 90 mm"),
    ],
)
def test_bad_arguments_write_nothing(arguments, words, tmp_path):
    done = CliRunner().invoke(app, ["series", *arguments, "-o", str(tmp_path / "out")])
    assert (
        (done.exit_code, done.stdout) == (2, "") and words in done.stderr and not (tmp_path / "out").exists()
    )


def test_the_three_tables_agree_with_the_published_example(tmp_path):
    done = CliRunner().invoke(app, ["series", "25..200", "--only", "table", "--json", "-o", str(tmp_path)])
    stored = json.loads((tmp_path / "series.json").read_text())
    assert json.loads(done.stdout) == stored and done.exit_code == 0
    with (tmp_path / "series.csv").open(newline="") as file:
        texts = list(csv.DictReader(file))
    headings, *cells = openpyxl.load_workbook(tmp_path / "series.xlsx").active.values
    assert [heading.split(" [")[0] for heading in headings] == list(texts[0])
    for record, text, row in zip(stored["bearings"], texts, cells, strict=True):
        assert ["" if cell is None else str(cell) for cell in row] == list(text.values())
        assert {name: float(text[name]) for name in record["dimensions"]} == record["dimensions"]
    fifty = texts[5]
    assert (fifty["lid_bolt_spacing"], fifty["rated_load"], fifty["mass"]) == ("110", "13729.31", "")
    assert (fifty["permissible_load"], fifty["governed_by"]) == ("13729.31", "load")
    assert float(fifty["permissible_slope"]) == pytest.approx(0.05 / 140, rel=1e-4)
    assert float(fifty["lid_bolt_stress_utilisation"]) == pytest.approx(534 / 550, abs=1e-3)
    assert stored["patterns"] == {"base": 11, "lid": 11, "shell": 18, "cover": 11, "sole_plate": 0}
    assert "needs 40 patterns" in done.stderr  # The covers are made from bar.
    assert sorted(path.name for path in tmp_path.glob("[!.]*")) == [
        "index.html",
        "series.csv",
        "series.json",
        "series.xlsx",
    ]


def test_tables_load_no_kernel(tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "lagergeo", "series", "25..60", "--only", "table"]
    imports = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stderr
    assert "xlsxwriter" in imports and not re.search(r"\| +(cadquery|OCP|matplotlib)\b", imports)


def test_a_curve_is_drawn_to_its_axes(tmp_path):
    """The third point of the first curve, read off between the grid lines, is the foot length of 275."""
    table([25, 35, 50, 100], tmp_path)
    chart = (tmp_path / "index.html").read_text(encoding="utf-8").split("<figure")[1]
    point = [float(each) for each in re.search(r'points="(.*?)"', chart)[1].split()[2].split(",")]
    for pattern, place, expected in (
        (r'd="M([\d.]+) \d+V.*?>([\d.]+)<', point[0], 50),
        (r'd="M\d+ ([\d.]+)H.*?>([\d.]+)<', point[1], 275),
    ):
        (low, first), *_, (high, last) = (
            [float(each) for each in tick] for tick in re.findall(pattern, chart)
        )
        assert first + (last - first) * (place - low) / (high - low) == pytest.approx(expected, abs=0.3)


@pytest.mark.parametrize("choice", list(itertools.product(*CHOICES.values())), ids="-".join)
def test_every_standard_size_passes_and_no_housing_dimension_shrinks(choice):
    designs = [lagergeo.design(shaft, **dict(zip(CHOICES, choice, strict=True))) for shaft in STANDARD_SHAFTS]
    assert all(design.ok for design in designs)
    for_one_bolt = {
        "lid_bolt_diameter",
        "lid_boss_diameter",
        "foot_bolt_diameter",
        "foot_slot_width",
        "foot_slot_length",
    }
    for small, large in itertools.pairwise(design.values for design in designs):
        shrunk = {name for name in designs[0].dimensions if large[name] < small[name]}
        allowed = {"shell_thickness", "bridge_thickness"}
        if (
            large["lid_bolt_count"] + large["foot_bolt_count"]
            > small["lid_bolt_count"] + small["foot_bolt_count"]
        ):
            allowed |= for_one_bolt | {"sump_width"}
        assert shrunk <= allowed
        assert large["ring_count"] * large["sump_width"] >= small["ring_count"] * small["sump_width"]


@pytest.mark.parametrize("thread", CHOICES["thread"])
def test_our_own_series_has_no_break(thread, tmp_path):
    assert table("20..300", tmp_path, step=2.5, thread=thread)["growth"] == []


@pytest.mark.parametrize(
    ("heights", "expected"),
    [
        ((None, 125, None), [("shrinks", "stehlager-60")]),
        ((None, 88, None), [("shrinks", "stehlager-60")]),
        ((None, None, 200), [("leaps", "stehlager-70")]),
        ((95, 110, 120), []),
    ],
)
def test_a_value_that_breaks_the_growth_is_pointed_at(heights, expected, tmp_path):
    rows = "".join(f"{shaft},{height or ''}\n" for shaft, height in zip((50, 60, 70), heights, strict=True))
    growth = table(listed(tmp_path, "shaft,centre_height\n" + rows), tmp_path / "out", lang="de")["growth"]
    assert [(each["kind"], each["at"]) for each in growth] == expected
    assert {each["dimension"] for each in growth} <= {"centre_height"}
    assert Markup(tmp_path / "out/index.html").values("circle", "class") == ["mark"] * len(expected)


def test_a_higher_base_needs_a_pattern_of_its_own_but_its_lid_does_not(tmp_path):
    series = table(listed(tmp_path, "shaft,centre_height\n45,\n50,\n50,100\n"), tmp_path / "out")
    assert [
        (row["patterns"]["base"], row["patterns"]["lid"], row["patterns"]["shell"])
        for row in series["bearings"]
    ] == [(1, 1, 1), (1, 1, 2), (2, 1, 2)]


def test_a_row_without_a_folder_keeps_its_own_housing_for_the_table_drawing(tmp_path):
    plan = plan_series(
        VOCABULARY, [listed(tmp_path, "shaft,only\n50,\n160,table\n45,table\n")], tmp_path / "out", None, {}
    )
    first, second, third = (entry.housing for entry in plan.entries)
    assert first == third != second


def test_each_row_has_its_own_folder(tmp_path):
    path = listed(tmp_path, "shaft,name,load\n50,,1 kN\n50,,2 kN\n60,Stehlager-50-2,3 kN\n50.00001,,4 kN\n")
    rows = lagergeo.series(path, tmp_path / "out", only="json").to_dict()["bearings"]
    assert [row["folder"] for row in rows] == [
        "stehlager-50",
        "stehlager-50-3",
        "Stehlager-50-2",
        "stehlager-50-4",
    ]
    assert [
        json.loads((tmp_path / "out" / row["folder"] / "dimensions.json").read_text())["input"]["load"]
        for row in rows
    ] == [1000, 2000, 3000, 4000]
    assert [row["name"] for row in table([45, 50], tmp_path / "out", name="mill")["bearings"]] == [
        "mill-45",
        "mill-50",
    ]


def test_a_name_stays_text(tmp_path):
    path = listed(tmp_path, "shaft|name\n" + "".join(f"50|{name}\n" for name in HOSTILE_NAMES))
    out = tmp_path / "out"
    assert [
        row["name"] for row in lagergeo.series(path, out, only="json", name="<i>").to_dict()["bearings"]
    ] == HOSTILE_NAMES
    assert sorted(path.name for path in tmp_path.iterdir()) == ["list.csv", "out"]
    cells = openpyxl.load_workbook(out / "series.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [
        (name, "s", None) for name in HOSTILE_NAMES
    ]
    lines = (out / "series.csv").read_text(encoding="utf-8-sig").splitlines()
    assert [row[0].removeprefix("'") for row in csv.reader(lines[1:])] == HOSTILE_NAMES
    for separator in ",;":
        assert not [
            cell
            for row in csv.reader(lines, delimiter=separator)
            for cell in row
            if cell.startswith(tuple("=+-@"))
        ]
    page = Markup(out / "index.html")
    assert set(HOSTILE_NAMES) <= set(page.texts) and not {"b", "i", "script"} & {tag for tag, _ in page.tags}
    links = page.values("a", "href")
    assert len(links) == 3 + len(HOSTILE_NAMES) and all((out / unquote(link)).is_file() for link in links)


def test_a_failed_check_gives_status_1(tmp_path):
    done = CliRunner().invoke(
        app, ["series", "50", "70", "--load", "20 kN", "--only", "json", "-o", str(tmp_path)]
    )
    assert (
        done.exit_code == 1 and "stehlager-50 fails load" in done.stderr and "stehlager-70" not in done.stderr
    )


def test_the_users_files_beside_the_series_are_never_lost(tmp_path):
    (tmp_path / "index.html").write_text("my page")
    table(50, tmp_path)
    first = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    table(50, tmp_path)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == first
    (tmp_path / "series.csv").write_text("shaft\n60\n")
    with pytest.raises(lagergeo.InputError, match="would write over"):
        table(tmp_path / "series.csv", tmp_path)
    table(60, tmp_path)
    assert {path.name: path.read_text() for path in tmp_path.glob("*.kept-*")} == {
        "index.kept-1.html": "my page",
        "series.kept-1.csv": "shaft\n60\n",
    }


def test_a_second_run_builds_only_what_is_missing_or_out_of_date(tmp_path):
    def built(text):
        return lagergeo.series(
            listed(tmp_path, "shaft,load,lang\n" + text), tmp_path / "out", only="json"
        ).built

    assert len(built("45\n50\n60\n70\n80")) == 5
    assert built("45\n50\n60\n70\n80") == ()
    (tmp_path / "out/stehlager-45/dimensions.json").unlink()
    (tmp_path / "out/stehlager-50/dimensions.json").write_text("edited")
    assert built("45\n50\n60,2 kN\n70,,de\n80\n90") == tuple(
        f"stehlager-{each}" for each in (45, 50, 60, 70, 90)
    )
    assert (tmp_path / "out/stehlager-50/dimensions.kept-1.json").read_text() == "edited"


def test_a_misspelt_option_in_python(tmp_path):
    with pytest.raises(lagergeo.InputError, match="did you mean thread"):
        lagergeo.series(50, tmp_path, thred="metric")
