"""The list of products. A line here is all that offers one on every way in."""

from lagergeo.engine.reading.vocabulary import Vocabulary
from lagergeo.products.ring_oiled.product import RingOiled

VOCABULARY = Vocabulary(
    RingOiled(),
)
