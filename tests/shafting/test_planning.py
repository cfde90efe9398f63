"""What a line says of its bearings, and what it refuses."""

import json
import logging
import re
import subprocess
import sys

import pytest
from pytest import approx
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.commands import app
from tests.support.lines import belt, coupling, toml, worked_out

BEARINGS, PULLEYS = [200, 3000, 5800], [belt(600), coupling(3300)]


def run(folder, text, *more):
    (folder / "shop.toml").write_text(text, encoding="utf-8")
    arguments = ["line", str(folder / "shop.toml"), "-o", str(folder / "out"), *more]
    return CliRunner().invoke(app, arguments)


@pytest.mark.parametrize(
    "text, message",
    [
        (toml(BEARINGS, [belt("6.1 m"), coupling(900)]), "pulley 1: at 6100 mm is off the shaft.*0 to 6000"),
        (toml(BEARINGS, [belt(600), coupling(-1)]), "pulley 2: at -1 mm is off the shaft"),
        (toml([200, 7000], PULLEYS), "bearing 2: at 7000 mm is off the shaft"),
        (toml([3000, 200, "3 m"], PULLEYS), "bearing 3: at 3000 mm is in the same place as bearing 1"),
        (toml([200, 240], PULLEYS), "bearing 2: at 240 mm runs into bearing 1.*at least 75 mm apart"),
        (toml([200], PULLEYS), "only one bearing, and needs at least two"),
        (toml([], PULLEYS), "no bearing, and needs at least two"),
        (toml(BEARINGS, [belt(600)]), "no driving pulley: add driving = true"),
        (toml(BEARINGS, []), "no driving pulley"),
        (toml(BEARINGS, [coupling(600), coupling(900)]), "pulley 1 and pulley 2 are driving"),
        (toml(BEARINGS, [belt(3000), coupling(900)]), "pulley 1: at 3000 mm hits bearing 2"),
        (toml(BEARINGS, [belt(3100, width=200), coupling(900)]), "hits bearing 2.*at least 138 mm apart"),
        (toml([{"at": 40, "locating": True}, 3000], PULLEYS), "bearing 1: its set collars need"),
        (
            toml([{"at": at, "locating": True} for at in BEARINGS[:2]], PULLEYS),
            "1 and bearing 2 are locating",
        ),
        (toml(BEARINGS, [belt(600, diameter=24), coupling(900)]), 'diameter 24 mm is no more.*"24 in"'),
        (toml(BEARINGS, [belt(600, power=3), coupling(900)]), "power '3' needs a unit: add kW, hp or PS"),
        (toml(BEARINGS, [belt(600, power="-3 kW"), coupling(900)]), "power '-3 kW' is out of range"),
        (toml(BEARINGS, [belt(600, pwoer="3 kW"), coupling(900)]), "no key of a pulley: did you mean power"),
        (toml(BEARINGS, [belt(600, diameter=None), coupling(900)]), "pulley 1: diameter is missing"),
        (toml(BEARINGS, [belt([1, 2]), coupling(900)]), "at takes one value"),
        (toml([200, {"Ort": 1, "at": 2}], PULLEYS), "bearing 2: at is given twice"),
        (toml([200, {"product": "plain"}], PULLEYS), "bearing 2: at is missing"),
        (toml([200, {"at": 3000, "speed": 90}], PULLEYS), "bearing 2: speed differs"),
        (toml([200, {"at": 3000, "centre_height": 20}], PULLEYS), "bearing 2.*centre_height"),
        (toml([{"at": at, "name": "a"} for at in BEARINGS], PULLEYS), "the name 'a' has the folder of"),
        (toml([200, {"at": 3000, "name": "line.json"}], PULLEYS), "is that of a file"),
        (toml(BEARINGS, PULLEYS, length=6), 'length .6. is read as 6 mm.*"6 m"'),
        (toml(BEARINGS, PULLEYS, speed=None, shaft=None), "(?s)shaft is missing.*speed is missing"),
        (toml(BEARINGS, PULLEYS, load="1 kN"), "load cannot be given for a whole line"),
        (toml(BEARINGS, PULLEYS, ring_count=2), "ring_count means nothing for any of the bearings"),
        (toml(BEARINGS, PULLEYS, format=2), "needs a later lagergeo"),
        (toml([], PULLEYS, bearing=[200, 3000]), "bearing is no list of tables"),
        (toml(range(0, 20100, 100), PULLEYS), "limit of 200 bearings"),
    ],
    ids=lambda each: "" if "\n" in each else each[:30],
)
def test_a_refusal_names_the_value_and_writes_nothing(tmp_path, text, message):
    done = run(tmp_path, text)
    assert done.exit_code == 2 and re.search(message, done.stderr), done.stderr
    assert not (tmp_path / "out").exists()


def test_the_distance_that_a_refusal_names_works(tmp_path):
    for distance, status in ((137, 2), (138, 1)):
        text = toml(BEARINGS, [belt(3000 + distance, width=200), coupling(900)])
        assert (run(tmp_path, text, "--only", "table").exit_code == 2) == (status == 2)


@pytest.mark.parametrize(
    "bearings, pulleys, warning",
    [
        (BEARINGS, [belt(600, direction=None), coupling(900)], "P1 has no belt_direction"),
        (BEARINGS, [belt(600, power=None), coupling(900)], "P1 has no power"),
        (BEARINGS, [belt(600, mass=None), coupling(900)], "mass of P1 is only estimated"),
        (BEARINGS, [belt(600), coupling(900, power="9 kW")], "Its own 9 kW is not used"),
        (BEARINGS, [belt(600, width=100), coupling(640, width=100)], "P1 and P2 overlap"),
        (BEARINGS, [belt(600, power="30 kW"), coupling(900)], "where the makers allowed 22.75 kW"),
        ([0, 6000], PULLEYS, "No bearing has room for two set collars"),
        ([{"at": 200, "product": "hanger", "reach": 250}, 3000], PULLEYS, "P1 needs a pit or an opening"),
        ([{"at": 200, "support": "wall-bracket", "reach": 250}, 3000], PULLEYS, "reach of only 250 mm"),
        ([{"at": 200, "support": "wall-box"}, 3000], [belt(260), coupling(900)], "P1 may hit the support"),
        ([0, 3000], PULLEYS, "The shaft ends inside bearing 1"),
        ([200, {"at": 3000, "load": "1 kN"}], PULLEYS, "Bearing 2 is checked for your own load"),
        (BEARINGS, [belt(1600), belt(4400), coupling(900)], "belts thrown off, bearing 2 would bind"),
        (
            BEARINGS,
            [belt(400, 8000), belt(550, 8000, -90), coupling(900)],
            "thrown off, bearing 1 gets up to",
        ),
    ],
)
def test_what_is_doubtful_is_told_in_both_languages(tmp_path, bearings, pulleys, warning):
    assert warning in " ".join(worked_out(tmp_path, bearings, pulleys, lang="de")["warnings"])
    assert warning not in (tmp_path / "out/shop/report.html").read_text(encoding="utf-8")


def test_a_sound_line_has_no_warning_and_a_bare_metre_has_one(tmp_path, caplog):
    assert worked_out(tmp_path, BEARINGS, PULLEYS)["warnings"] == [] and not caplog.records
    with caplog.at_level(logging.WARNING):
        worked_out(tmp_path, [0.2, 3000], PULLEYS)
    assert 'bearing 1: at 0.2 is read as 0.2 mm; if you mean metres, write "0.2 m"' in caplog.text


def test_german_keys_and_any_order_give_the_same_line(tmp_path):
    text = """Welle = "5 cm"\nLänge = "6 m"\nDrehzahl = "200 U/min"\nProdukt = "Deckellager"
        Lager = [{ Ort = "5,8 m" }, { Ort = "20 cm" }, { Ort = 3000 }]
        [[Scheibe]]\nOrt = 3300\nDurchmesser = 150\nMasse = "0 kg"\nAntrieb = "ja"\nRiemenfaktor = 0
        [[Scheibe]]\nOrt = 600\nDurchmesser = 500\nGewicht = "0 kg"\nLeistung = "2 PS"\nRichtung = "rechts"
        Bemerkung = "Drehbank"
        """
    german = json.loads(run(tmp_path, text, "--only", "table", "--json").stdout)
    assert german == worked_out(tmp_path, BEARINGS, [belt(600, power="2 PS"), coupling(3300)])


def test_each_bearing_is_checked_under_its_own_load(tmp_path):
    bearings = [{"at": 200, "product": "poured"}, 3000, {"at": 5800, "centre_height": 75}]
    text = toml(bearings, [belt(350, 9000), coupling(3300)], shell_thickness=9)
    done = run(tmp_path, text, "--only", "json", "--json")
    line = json.loads(done.stdout)
    assert done.exit_code == 1 and "Bearing 1 fails" in done.stderr
    for each in line["bearings"]:
        stored = json.loads((tmp_path / "out/shop" / each["folder"] / "dimensions.json").read_text())
        assert 0 <= stored["input"]["load"] - each["load"] < 0.1
        assert stored["input"]["load_direction"] == approx(each["load_direction"], abs=0.5)
        assert stored["input"]["speed"] == 200
        assert [name for name, check in stored["checks"].items() if not check["ok"]] == each["failed"][:-1]
        # The poured block has no shells, so the key for all passes over it.
        assert stored["input"]["set"].get("shell_thickness") == (None if each["product"] == "poured" else 9)
    assert stored["dimensions"]["centre_height"]["value"] == 75


def test_a_rigid_bearing_binds_and_both_cures_work(tmp_path):
    first = worked_out(tmp_path, BEARINGS, PULLEYS)["bearings"][0]
    assert first["slope"] > first["permissible_slope"] and first["failed"] == ["slope"] and not first["ok"]
    cure = re.search(r"self-aligning bearing \((\w+).*nearer pulley P1.*one more at (\d+) mm", first["cure"])
    assert all(each["ok"] for each in worked_out(tmp_path, BEARINGS, PULLEYS, product=cure[1])["bearings"])
    assert all(
        each["ok"] for each in worked_out(tmp_path, [*BEARINGS, int(cure[2])], PULLEYS)["bearings"][:2]
    )


def test_no_self_aligning_bearing_is_named_for_a_shaft_that_has_none(tmp_path):
    cure = worked_out(tmp_path, BEARINGS, PULLEYS, shaft=18)["bearings"][0]["cure"]
    assert "nearer pulley P1" in cure and "self-aligning" not in cure


def test_like_bearings_share_their_patterns(tmp_path):
    line = worked_out(tmp_path, [200, {"at": 3000, "centre_height": 80}, 5800], PULLEYS)
    assert [each["patterns"]["base"] for each in line["bearings"]] == [1, 2, 1]
    assert line["patterns"]["base"] == 2 and line["patterns"]["shell"] == 1


def test_a_reach_for_all_passes_over_a_bearing_that_stands_on_no_support(tmp_path):
    bearings = [200, {"at": 3000, "product": "hanger"}, {"at": 5800, "support": "pedestal"}]
    run(tmp_path, toml(bearings, PULLEYS, reach=450), "--only", "json")
    stored = sorted((tmp_path / "out/shop").glob("*/dimensions.json"))
    assert [json.loads(each.read_text())["input"]["reach"] for each in stored] == [None, 450, 450]


def test_the_collars_go_to_the_nearest_bearing_with_room(tmp_path):
    def locating(bearings, drive):
        return worked_out(tmp_path, bearings, [belt(600), drive])["collars"]["bearing"]

    assert locating(BEARINGS, coupling(3300)) == 2
    assert locating(BEARINGS, coupling(3090, width=100)) == 3
    assert locating([{"at": 200, "locating": True}, 3000], coupling(3300)) == 1


def test_folders_of_an_earlier_line_are_named_only_once_it_has_changed(tmp_path):
    def stale(bearings, only):
        return re.findall("do not send (.*)", run(tmp_path, toml(bearings, PULLEYS), "--only", only).stderr)

    assert stale(BEARINGS, "json") == stale(BEARINGS, "table") == []
    assert stale(BEARINGS[:2], "table") == ["shop-1, shop-2, shop-3"]
    assert stale(BEARINGS[:2], "json") == ["shop-3"]


def test_the_users_text_stays_text(tmp_path, browser):
    name = "=<img src=x>;ä"
    text = toml([200, {"at": 3000, "name": name}], [belt(600, name=name), coupling(900)], name="../<b>")
    run(tmp_path, text, "--only", "table", "--units", "inch")
    (folder,) = (tmp_path / "out").iterdir()
    page = browser.open(folder / "report.html")
    assert (
        page.locator("h1").inner_text().endswith("../<b>") and page.locator("td", has_text=name).count() == 2
    )
    assert page.locator("figure.chart").count() == 5 and browser.complaints == []
    assert f'"\'{name}",' in (folder / "line.csv").read_text(encoding="utf-8-sig")


def test_a_line_is_no_job_and_says_so(tmp_path):
    (tmp_path / "shop.toml").write_text(toml(BEARINGS, PULLEYS))
    with pytest.raises(lagergeo.InputError, match="use `lagergeo line`"):
        lagergeo.design(tmp_path / "shop.toml")


def test_the_starter_passes_and_its_table_needs_no_kernel(tmp_path):
    script = (
        "import sys, lagergeo; line = lagergeo.line('line.toml', only='table')\n"
        "print(line.ok, len(line.to_dict()['bearings']), line.to_dict()['warnings'], 'OCP' in sys.modules)"
    )
    assert CliRunner().invoke(app, ["init", str(tmp_path / "line.toml")]).exit_code == 0
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert (done.stdout, done.stderr) == ("True 5 [] False\n", "")
    assert {each.name for each in (tmp_path / "output/line").glob("[!.]*")} == {
        "line.csv",
        "line.json",
        "report.html",
    }
