"""Lists, job files and tables of frames, as people really save them."""

import codecs
import datetime
import json
import random
import re
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from lagergeo.engine.batch.plan import plan_series
from lagergeo.products.registry import VOCABULARY
from tests.support.lists import jobs, refusal, workbook

CLEAN = "shaft,name,load,speed,centre_height\n47.5,Mühle,2.5 kN,200,\n1 15/16 in,saw,,,3 1/2 in\n"
EXPECTED = [(47.5, "Mühle", 2500, 200, {}), (49.2125, "saw", None, None, {"centre_height": 88.9})]


def read(path, **options):
    return [(job.shaft, job.name, job.load, job.speed, dict(job.set)) for job in jobs(path, **options)]


@pytest.mark.parametrize("seed", range(150))
def test_any_mix_of_habits_reads_as_the_clean_list(seed, saved):
    pick = random.Random(seed).choice
    separator = pick(",;\t")
    mark = "." if separator == "," else pick(".,")
    load_heading, load = pick(
        [
            ("load", f"2{mark}5 kN"),
            ("Last [kN]", f"2{mark}5"),
            ("LAST (N)", "2500"),
            ("Last in kN", "2500 N"),
            ("load_kN", f"2{mark}50"),
        ]
    )
    height_heading, height = pick(
        [("centre_height", "3 1/2 in"), ("Achshöhe [Zoll]", "3 1/2"), ("Center Height", f"88{mark}9")]
    )
    rows = [
        [
            pick(["shaft", "Wellendurchmesser", " SHAFT ", "Welle [mm]"]),
            "Name",
            load_heading,
            pick(["speed", "Drehzahl [1/min]"]),
            height_heading,
        ],
        [f"47{mark}5", "Mühle", load, " 200 ", pick(["", "-"])],
        *pick([[], [[""] * 5], [[]]]),
        [pick(["1 15/16 in", '1-15/16"']), "saw", "", "", height],
    ]
    order, margin = random.Random(seed).sample(range(5), 5), pick([[], [""]])
    rows = [margin + [row[index] for index in order] + margin if row else row for row in rows]
    rows[:0] = pick([[], [["Lager der Mühle"], []], [["Welle", "Stand 2024"]], [[f"sep={separator}"]]])
    text = pick(["\n", "\r\n", "\r"]).join(map(separator.join, rows)) + pick(["", "\n\n"])
    encoding = pick(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
    assert read(saved(text.encode(encoding))) == EXPECTED


def test_one_column_with_decimal_commas(saved):
    assert [row[0] for row in read(saved("Wellendurchmesser\n47,5\n50\n"))] == [47.5, 50]


@pytest.mark.parametrize(
    "header",
    [
        "Welle Ø d [mm];Last P [kN];Drehzahl n [1/min]",
        "d Welle;Last (P) [kN];Drehzahl (n)",
        "Wellen-Ø in mm;Last F in kN;n in U/min",
        "Ø [mm];P [kN];n [min⁻¹]",
        "shaft dia. d₁;load F_r/kN;rpm",
        "Welle / shaft [mm];Last (load) [kN];U/min",
        "Welle;Last;Drehzahl\nd;P;n\nmm;kN;1/min",
        "Welle;Last;Drehzahl\nd [mm];P [kN];n [1/min]",
        "Welle;Betrieb;\n;Last [kN];Drehzahl",
        "Lager der Mühle\nWellen-;Lager-;Dreh-\ndurchmesser;last [kN];zahl",
        '"Welle\n[mm]";"Last\n[kN]";Drehzahl;note Stück;Bemerkung: Einbauort',
    ],
)
def test_headers_as_engineers_write_them(header, saved, caplog):
    assert read(saved(f"{header}\n50;4;200\n")) == [(50, None, 4000, 200, {})] and not caplog.text


def test_a_heading_over_a_group_of_columns(saved):
    (job,) = jobs(saved("shaft;foot;;max\n;length;width;housing length\n50;300;80;200\n"))
    assert (dict(job.set), dict(job.max)) == ({"foot_length": 300, "foot_width": 80}, {"housing_length": 200})


def test_a_column_of_the_users_own_gets_no_guess_but_a_way_that_works(saved):
    text = "Pos.;Wellen-Ø [mm];Stück;Gewicht;Hersteller;Preis;Welle r\n1;50;2;14;Wülfel;3;25\n"
    message = refusal(saved(text))
    assert "did you mean" not in "".join(message.splitlines()[:5]) and len(message.splitlines()) == 6
    for heading in re.findall(r"head it '(.*)'", message):
        text = text.replace(heading.removeprefix("note "), heading)
    assert read(saved(text)) == [(50, None, None, None, {})]


def test_a_fraction_that_is_kept_from_becoming_a_date(saved):
    path = saved("""shaft;foot_bolt_diameter\n50;'5/8\n50;="5/8"\n""")
    assert [dict(job.set) for job in jobs(path)] == 2 * [
        {"foot_bolt_diameter": pytest.approx(15.875, abs=0.01)}
    ]


def test_any_white_space_in_a_cell_is_one_space(saved):
    assert read(saved('shaft,name\n50,"old\xa0mill\n\tnorth"\n'))[0][1] == "old mill north"


def test_a_row_of_units_under_the_header(saved):
    for text in ("shaft;load\nin;[kN]\n2;3", "shaft [in];load\nin;kN\n2;3", "shaft [in];load [kN]\n-;-\n2;3"):
        assert read(saved(text)) == [(50.8, None, 3000, None, {})]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Młyn", "cp1250"), ("Мельница", "cp1251"), ("Mühle", "cp850"), ("Gehäuse", "cp850"), ("鲸蹈渤", "gbk")],
)
def test_another_code_page_is_asked_for(name, encoding, saved):
    path = saved(f"shaft,name\n50,{name}\n".encode(encoding))
    assert "line 2" in refusal(path) and "--encoding" in refusal(path)
    assert read(path, encoding=encoding)[0][1] == name


def test_a_workbook(saved):
    def in_inches(sheet):
        sheet["F5"].number_format = '0.0 "in"'
        sheet.merge_cells("A1:D1")
        sheet.parent.create_sheet("notes", 0).append(["nothing to read"])

    rows = [
        ["Lager"],
        [None, "Wellendurchmesser", "Name", "Last [kN]", "Drehzahl", "centre_height", "Maßstab", "date"],
        [None, 47.5, "Mühle", 2.5, 200, None, datetime.time(1, 5), datetime.date(2030, 1, 2)],
        [],
        [None, "1 15/16 in", "saw", None, None, 3.5],
    ]
    path = saved(workbook(rows, in_inches), "list.xlsx")
    assert read(path) == EXPECTED
    drafting = plan_series(VOCABULARY, [path], path.parent / "out", None, {}).entries[0].drafting
    assert (drafting.main_scale, drafting.date) == (0.2, "2030-01-02")


def test_a_number_cell_is_never_ambiguous_and_a_formula_gives_its_result(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["shaft", "load [kN]", "name"])
        sheet.write_formula(1, 0, "=25*2", None, 50)
        sheet.write_number(1, 1, 1.375)
        sheet.write_string(1, 2, "=1+1")
    assert read(tmp_path / "list.xlsx") == [(50, "=1+1", 1375, None, {})]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("shaft;Last [kg]\n50;1.400\n", "row 2, column B (Last [kg]): load '1.400 kg' can mean 1.4 or 1400"),
        ("shaft,load\n50,20\n", "row 2, column B (load): load '20' needs a unit"),
        ("shaft,load\n47,5,20 kN\n", "row 2, column C: '20 kN' has no heading"),
        (
            "shaft,center_hieght\n50,90\n",
            "column B: 'center_hieght' is no option or dimension: did you mean centre_height?",
        ),
        ("shfat\n50\n", "did you mean shaft?"),
        ("shaft,Drehzal [rpm]\n50,\n", "did you mean speed?"),
        ("shaft,load [mm]\n50,2\n", "row 1, column B: 'mm' is not a unit of force"),
        ("shaft,load,Last\n50,,\n", "column C: 'Last' is a second column for load"),
        ("name,load\na,2 kN\n", "no column is named shaft"),
        ("shaft,name\n,a\n", "row 2, column A (shaft): the shaft is missing"),
        ("50,a\nshaft,name\n60,b\n", "row 1: a shaft stands above the header"),
        ("shaft\n50\nshaft\n60\n", "row 3, column A (shaft)"),
        ('shaft,note\n50,"open\n60,b\n', "row 2: a cell does not end"),
        (
            "shaft,centre_height\n50,40\n",
            "row 2, column B (centre_height): centre_height 40 mm leaves no room",
        ),
        (
            "shaft,name\n50,Mill\n60,mill\n",
            "row 3, column B (name): the name 'mill' has the folder of list.csv, row 2",
        ),
        ("shaft,name\n50,Index.html\n", "that of a file of the series"),
        ("shaft,output\n50,x\n", "give it with -o"),
        ("shaft\n", "no rows under its header"),
        ("", "has no header"),
        (b"\xd0\xcf\x11\xe0 old", "save it as plain xlsx"),
        ("<html><table><tr><td>shaft", "a web page or XML"),
        ("shaft,load [tons]\n50,2\n", "2240 lb"),
        (b"PK\x03\x04 cut off", "not an xlsx workbook"),
        (codecs.BOM_UTF16_LE + b"a", "save it as UTF-8"),
        *(
            (
                f"shaft;lid_bolt_diameter\n50;{date}\n",
                "row 2, column B (lid_bolt_diameter): '" + date + "' is a date",
            )
            for date in ("05. Aug", "8-May", "Mrz 16", "05.08.2026", "5/8/2026", "2026-08-05")
        ),
        (
            workbook([["shaft", "lid_bolt_diameter"], [50, datetime.datetime(2026, 5, 8)]]),
            "row 2, column B (lid_bolt_diameter): '2026-05-08' is a date",
        ),
        (workbook([["shaft", "speed"], [50, "=100*2"]]), "a formula without a result"),
        (workbook([["shaft", "name"], [50, "#REF!"]]), "error #REF!"),
        (
            workbook([["shaft", "speed"], [50, 200], [60]], lambda sheet: sheet.merge_cells("B2:B3")),
            "merged over several rows",
        ),
        (workbook([["shaft"], [50]], lambda sheet: sheet.parent.copy_worksheet(sheet)), "hide all but one"),
    ],
    ids=lambda each: each[:30] if isinstance(each, str) else "bytes",
)
def test_what_is_doubtful_is_refused_with_its_place_and_cause(data, words, saved):
    message = refusal(saved(data))
    assert message.startswith("list.csv") and words in message


def test_all_mistakes_are_listed_at_once_and_nothing_is_written(saved, tmp_path):
    path = saved("shaft,load,shell,sped\n50,2 kN,,\n500,2,bronse,\n60,,,\nx,,,\n")
    done = CliRunner().invoke(app, ["series", str(path), "-o", str(tmp_path / "out"), "--fit", "tight"])
    places = [line.split(": ")[1].removeprefix(f"{path}, ") for line in done.stderr.splitlines()]
    assert [place[:15] for place in places] == [
        "row 1, column D",
        "fit 'tight' is ",
        "row 3, column A",
        "row 3, column B",
        "row 3, column C",
        "row 5, column A",
    ]
    assert done.exit_code == 2 and not (tmp_path / "out").exists()


def test_the_limits_are_named(saved):
    assert "limit of 10,000 rows" in refusal(saved("shaft\n" + "x\n" * 10_001))
    assert "limit of 10,000 rows" in refusal(saved("shaft\n" + "50\n" * 3_000_000))
    assert "10,000 rows" not in refusal(saved("shaft\n" + "\n,\n" * 10_000 + "x\n"))
    assert "limit of 10 MB" in refusal(saved("shaft\n" + " " * 10_000_000))
    assert "limit of 10,000 rows" in refusal(saved(workbook([["shaft"], *[[50]] * 10_300]), "list.xlsx"))
    path = saved(workbook([["shaft"], [50]]), "list.xlsx")
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(10_000_000))
    assert path.stat().st_size < 100_000 and "unpacks to more than the limit of 10 MB" in refusal(path)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.integers(0, len(CLEAN)), st.binary(max_size=6) | st.text(',;\t"\n[]/ ', max_size=4).map(str.encode))
def test_a_damaged_list_is_read_or_refused(tmp_path_factory, place, damage):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(CLEAN.encode()[:place] + damage + CLEAN.encode()[place:])
    try:
        assert 1 <= len(read(path)) <= 3
    except lagergeo.InputError as error:
        assert all(line.startswith(str(path)) for line in str(error).splitlines())


def test_options_override_the_file(saved):
    assert [row[2] for row in read(saved(CLEAN), load="1 kN")] == [1000, 1000]
    job = saved('shaft = 50\nthread = "metric"\n[set]\ncentre_height = 95\nfoot_width = 80\n', "job.toml")
    assert lagergeo.design(job, set={"centre_height": 100}) == lagergeo.design(
        50, thread="metric", set={"centre_height": 100, "foot_width": 80}
    )
    assert lagergeo.design(job, thread="whitworth").threads["lid"].designation == '5/8" BSW'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_job_in_german_with_its_own_output_and_files(encoding, saved, tmp_path):
    text = 'Welle = "2 Zoll"\r\nNAME = "Mühle"\r\noutput = "out"\r\nonly = ["json"]\r\n[set]\r\nLast="2 kN"'
    assert CliRunner().invoke(app, ["build", str(saved(text.encode(encoding), "job.toml"))]).exit_code == 0
    stored = json.loads((tmp_path / "out/Mühle/dimensions.json").read_text())["input"]
    assert (stored["shaft"], stored["load"]) == (50.8, 2000)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        (
            "job.toml",
            "shaft = 50\nlaod = '2 kN'\nshell = 'tin'",
            r"did you mean load\?.*\n.*job.toml: shell 'tin'",
        ),
        ("job.toml", "shaft = 1 15/16 in", "line 1.*straight quotes"),
        ("job.toml", "shaft = 50\nload = 20", "needs a unit"),
        ("job.toml", "shaft = [45, 50]", "lagergeo series"),
        ("job.toml", "shaft = 50\nWelle = 60", "shaft is given twice"),
        ("job.toml", "format = 2\nshaft = 50", "later lagergeo"),
        ("a.json", '{"format": 1, "input": {"shaft": 50, "shaft": 60}}', "given twice"),
        ("a.json", '{"format": 1, "input": {"shaft": 50', "not valid JSON"),
        ("a.json", "[]", "no object input"),
        ("a.csv", "shaft\n50", "lagergeo series"),
    ],
)
def test_a_bad_job_is_refused(name, text, words, saved):
    with pytest.raises(lagergeo.InputError, match=words):
        lagergeo.design(saved(text, name))


@pytest.mark.parametrize("name", ["job.toml", "shafts.csv"])
def test_a_starter_works_as_it_is_and_overwrites_nothing(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(app, ["init", name]).exit_code == 0
    assert CliRunner().invoke(app, ["series", name, "--only", "json"]).exit_code == 0
    Path(name).write_text("mine")
    assert CliRunner().invoke(app, ["init", name]).exit_code == 2 and Path(name).read_text() == "mine"


def test_each_line_of_the_starter_job_can_be_switched_on(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for arguments in (["init"], ["init", "frames.csv"]):
        CliRunner().invoke(app, arguments)
    lines = Path("job.toml").read_text().splitlines()
    Path("job.toml").write_text(
        "\n".join(line.removeprefix("# ") if " = " in line[:28] else line for line in lines)
    )
    Path("frames.csv").write_text("shaft,foot_width\n50,80\n")
    Path("title-block.toml").write_text("[[cell]]\nbox = [0, 0, 50, 10]\n")
    design = lagergeo.design("job.toml")
    assert (design.name, design.sizes.centre_height, design.values["foot_width"]) == ("mill", 88.9, 80)


FRAMES = "Welle;Achshöhe;Fußschraubenabstand\n45-50;95;220\n60;110;250\n"


def test_frames_are_given_and_yield_to_what_is_set(saved, caplog):
    frames = saved(FRAMES)
    design = lagergeo.design("1 15/16 in", frames=frames, set={"centre_height": 100})
    steps = [design.dimensions[name] for name in ("centre_height", "foot_bolt_spacing")]
    assert [(step.value, step.origin) for step in steps] == [
        (100, "given"),
        (220, "given"),
    ] and not caplog.text
    assert lagergeo.design(saved(json.dumps(design.to_dict()), "a.json")) == design
    assert lagergeo.design(55, frames=frames).sizes.centre_height == 110 and "takes" in caplog.text
    assert lagergeo.design(40, frames=frames) == lagergeo.design(40) and "own proportions" in caplog.text
    assert lagergeo.design(load="15 kN", frames=frames).sizes.centre_height == 110


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FRAMES + "50;90;210\n", "row 4, column A.*row 2 is for this shaft too"),
        (FRAMES + "70;tall;\n", "row 4, column B"),
        ("shaft,load\n50,2 kN\n", "holds dimensions"),
        ("shaft,centre_height\n50,40\n", "row 2, column B.*at least"),
    ],
)
def test_bad_frames_are_refused(text, words, saved):
    with pytest.raises(lagergeo.InputError, match=words):
        lagergeo.design(50, frames=saved(text))
