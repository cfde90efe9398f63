"""The film's solver and its heat balance, against published tables and closed forms."""

import cmath
import csv
import math
import random
from pathlib import Path

import pytest
from scipy.optimize import brentq

import lagergeo
from lagergeo.engine.calculating.film.balance import Journal
from lagergeo.engine.calculating.film.bore import Bore, Opening, film_in, pockets
from lagergeo.engine.calculating.film.cooling import Cooling
from lagergeo.engine.calculating.film.curves import curve_of
from lagergeo.engine.calculating.film.land import equilibrium
from lagergeo.engine.standards.oils import oils

with (Path(__file__).parent / "full-journal.csv").open(newline="") as file:
    RAIMONDI_BOYD = [row for row in csv.DictReader(file) if float(row["eps"]) <= 0.9]


def bare(**options):
    return {name: step.value for name, step in lagergeo.calc.film(**options).results.items()}


@pytest.mark.parametrize("row", RAIMONDI_BOYD, ids=lambda row: f"{row['l_d']}-{row['eps']}")
def test_the_full_journal_of_raimondi_and_boyd(row):
    found = bare(length_ratio=row["l_d"], eccentricity=row["eps"])
    assert found["sommerfeld"] == pytest.approx(float(row["S"]), rel=0.015)
    assert found["attitude_angle"] == pytest.approx(float(row["phi_deg"]), abs=0.6)
    assert found["friction_variable"] == pytest.approx(float(row["rc_f"]), rel=0.01)
    assert found["side_flow_ratio"] == pytest.approx(float(row["Qs_Q"]), abs=0.02)
    assert found["pressure_ratio"] == pytest.approx(float(row["P_pmax"]), rel=0.03)
    if row["l_d"] != "inf":
        assert found["flow_variable"] == pytest.approx(float(row["Q_rcNl"]), rel=0.01)


@pytest.mark.parametrize(
    ("eccentricity", "sommerfeld"), [(0.2, 0.669), (0.4, 0.277), (0.6, 0.128), (0.8, 0.0462), (0.9, 0.0192)]
)
def test_an_arc_of_180_degrees(eccentricity, sommerfeld):
    assert bare(length_ratio=1, eccentricity=eccentricity, arc=180)["sommerfeld"] == pytest.approx(
        sommerfeld, rel=0.015
    )


def test_a_very_short_bearing_is_ocvirks():
    e, ratio = 0.5, 0.05
    expected = (1 - e**2) ** 2 / (math.pi * ratio**2 * e * math.sqrt(math.pi**2 * (1 - e**2) + 16 * e**2))
    assert bare(length_ratio=ratio, eccentricity=e)["sommerfeld"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("land", [(0.6, 360, 1), (0.3, 130, 2.5), (0.9, 150, 0.5)])
def test_the_error_falls_to_a_quarter_with_each_finer_grid(land):
    coarse, usual, fine = (equilibrium(*land, (48 * k, 8 * k)).field.sommerfeld for k in (1, 2, 4))
    assert 2.8 < (coarse - usual) / (usual - fine) < 5.5 and usual == pytest.approx(fine, rel=0.002)


# From Someya's Journal-Bearing Databook, at second hand: by l/d, rows of S, ε and the attitude angle.
# That copy does not state the grooves' width, which is taken as 10°.
TWO_GROOVES = {
    0.5: [(4.43, 0.1, 80.4), (1.24, 0.3, 64.1), (0.517, 0.5, 51.1), (0.187, 0.7, 38.2), (0.0315, 0.9, 22.7)],
    1: [(1.45, 0.1, 78.7), (0.424, 0.3, 61), (0.194, 0.5, 49.1), (0.0828, 0.7, 38.4), (0.00866, 0.95, 18)],
}


@pytest.mark.parametrize("ratio", TWO_GROOVES)
def test_a_bore_with_two_grooves_is_someyas(ratio):
    curve = curve_of(Bore(ratio, pockets(10, 1)), 0)
    for sommerfeld, eccentricity, attitude in TWO_GROOVES[ratio]:
        point = curve.at(curve.burden_at(eccentricity))
        assert point.sommerfeld == pytest.approx(sommerfeld, rel=0.015)
        assert point.attitude_angle == pytest.approx(attitude, abs=1.5)


@pytest.mark.parametrize("direction", [0, 40, -90, 180])
def test_a_bore_without_openings_is_the_full_journal_in_any_direction(direction):
    for row in (row for row in RAIMONDI_BOYD if row["l_d"] == "1"):
        curve = curve_of(Bore(1), direction)
        point = curve.at(curve.burden_at(float(row["eps"])))
        assert point.sommerfeld == pytest.approx(float(row["S"]), rel=0.02)
        assert point.attitude_angle == pytest.approx(float(row["phi_deg"]), abs=1)


def test_a_groove_all_round_leaves_two_short_bearings():
    grooved, half = film_in(Bore(2.5, (Opening(0, 360, 0, 0.2),)), 0.6, 0), film_in(Bore(1), 0.6, 0)
    assert grooved.force == pytest.approx(0.8 * half.force, rel=0.02)


@pytest.mark.parametrize("seed", range(12))
def test_the_path_never_shows_more_film_than_a_solution_on_a_fine_grid(seed):
    """The shaft's position is searched anew here, for the burden of a point between the curve's rows."""
    rng = random.Random(seed)
    openings = *pockets(rng.uniform(10, 35), rng.uniform(0.6, 0.9)), Opening(60, 300, 0, 0.13)
    bore, direction = Bore(0.5 * 8 ** rng.random(), openings), rng.uniform(-180, 180) * (seed % 3 > 0)
    curve = curve_of(bore, direction)
    point = curve.at(curve.burden_at(rng.uniform(0.2, 0.9)))

    def field(attitude):
        def with_(eccentricity):
            return film_in(bore, eccentricity, direction + attitude, grid=(96, 22))

        return with_(
            brentq(lambda e: math.log(with_(e).sommerfeld / point.sommerfeld), 0.01, 0.999, xtol=1e-4)
        )

    def miss(attitude):
        return cmath.phase(-field(attitude).force * cmath.rect(1, math.radians(attitude)))

    exact = field(brentq(miss, point.attitude_angle - 8, point.attitude_angle + 8, xtol=0.02))
    assert 0.96 < (1 - point.eccentricity) / (1 - exact.eccentricity) < 1.01
    assert point.peak_ratio == pytest.approx(exact.peak_ratio, rel=0.05)


def test_the_textbooks_heat_balance():
    def viscosity(celsius):
        return 0.0136e-6 * math.exp(1271.6 / (1.8 * celsius + 32 + 95)) * 6894.757

    cooling = Cooling((70 - 32) / 1.8, 15.3 * 40 * 0.0254**2 / 2)
    journal = Journal(curve_of(Bore(1), 0), 50.8, 50.8, 0.0254, cooling, viscosity)
    assert journal.running_at(444.82, 900).temperature == pytest.approx((193.4 - 32) / 1.8, abs=3)


def test_the_oils_pass_through_their_two_viscosities():
    assert oils()[68].viscosity(40) == pytest.approx(68e-6 * 874 * (1 - 0.00065 * 25))
    assert oils()[220].viscosity(100) == pytest.approx(19e-6 * 890 * (1 - 0.00065 * 85))
    assert [grade for grade in oils() if grade > 220] == [320, 460, 680]
