"""The list of products. A line here is all that offers one on every way in."""

from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.products.hanger.product import Hanger
from lagergeo.products.plain.product import Plain
from lagergeo.products.poured.product import Poured
from lagergeo.products.relining.product import Relining
from lagergeo.products.ring_oiled.product import RingOiled
from lagergeo.products.sellers.product import Sellers
from lagergeo.products.shells.product import Shells

VOCABULARY = Vocabulary(
    RingOiled(),
    Plain(),
    Poured(),
    Sellers(),
    Hanger(),
    Shells(),
    Relining(),
)
