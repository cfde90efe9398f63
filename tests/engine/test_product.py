"""The engine serves a product that it has never seen, from that product's declarations alone."""

import json
from collections import defaultdict
from dataclasses import dataclass

import pytest

import lagergeo
from lagergeo.engine.calculating.formula import given, proportion
from lagergeo.engine.ordering.sources import read_order
from lagergeo.engine.product import Product
from lagergeo.engine.reading.job import Job
from lagergeo.engine.reading.options import choice, options_of
from lagergeo.engine.reading.record import Mistakes
from lagergeo.engine.reading.settings import Dimensions
from lagergeo.engine.reading.table import read_table
from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.engine.writing.starters import write_starter
from lagergeo.products import registry
from lagergeo.products.components.dimensions import BORE
from lagergeo.products.ring_oiled.product import RingOiled

DIMENSIONS = Dimensions()
DIMENSIONS.add(BORE)
RIM = DIMENSIONS.length("rim", "Kranzdicke", "wall of the ring", cost="A thin rim springs.")
OUTSIDE = DIMENSIONS.length("outside", "Außenmaß", "outer diameter")


@dataclass(frozen=True, kw_only=True)
class CollarJob(Job):
    finish: str = choice("Oberfläche", "How it is finished", ("bright", "black"))


class Collar(Product):
    """A shaft collar, as far as its calculation goes."""

    name = stem = "collar"
    job, dimensions, shafts = CollarJob, DIMENSIONS, (50,)
    extents = limits = choices = ()
    housing_size = staticmethod(float)
    headline = summary = designations = shared_shape = pattern_keys = castings = workshop = None

    def size(self, sheet, job, shaft):
        sheet.derive(BORE, given(shaft))
        rim = sheet.settle(RIM, proportion("0.3·d", {"d": shaft}), least={"holds no screw": 8})
        outside = proportion("d + 2·r", {"d": shaft, "r": rim})
        return sheet.settle(OUTSIDE, outside, least={"is less than the rim needs": outside.value})


VOCABULARY = Vocabulary(RingOiled(), Collar())


def collar(source=50, **options):
    return read_order(VOCABULARY, source, {"product": "collar", **options}).design


def test_it_is_sized_solved_and_refused():
    assert (collar().name, collar().values) == ("collar-50", {"bore": 50, "rim": 15, "outside": 80})
    solved = collar(max={"outside": 70})
    assert solved.values["rim"] == 10 and solved.warnings[0].endswith("A thin rim springs.")
    with pytest.raises(lagergeo.InputError, match="outside 60 mm is less than the rim needs; at least 66 mm"):
        collar(set={"outside": 60})


def test_its_option_is_a_key_of_jobs_lists_and_stored_files(tmp_path):
    (tmp_path / "a.toml").write_text('shaft = 50\n"Oberfläche" = "black"\nKranzdicke = 12', encoding="utf-8")
    design = collar(tmp_path / "a.toml")
    assert (design.job.finish, design.values["outside"]) == ("black", 74)
    (tmp_path / "a.json").write_text(json.dumps(design.to_dict()))
    assert read_order(VOCABULARY, tmp_path / "a.json", {}).design == design
    (tmp_path / "a.csv").write_text("shaft,product,finish,rim\n50,collar,black,12\n")
    (record,) = read_table(VOCABULARY, tmp_path / "a.csv", None, Mistakes())
    assert VOCABULARY.read_job(record.values) == design.job
    write_starter(VOCABULARY, tmp_path / "new.toml")
    assert "How it is finished: bright, black." in (tmp_path / "new.toml").read_text(encoding="utf-8")


def test_an_option_of_another_product_is_refused():
    with pytest.raises(lagergeo.InputError, match="bolts means nothing for the product collar"):
        collar(bolts="stud")


def test_a_name_means_the_same_in_every_product():
    german, keys = defaultdict(set), defaultdict(set)
    for product in registry.VOCABULARY.products.values():
        for name, each in (options_of(product.job) | product.settings | product.bounded).items():
            german[name].add((each.german, each.meaning))
            keys[each.german.lower()].add(name)
    assert [name for name, found in (*german.items(), *keys.items()) if len(found) > 1] == []
