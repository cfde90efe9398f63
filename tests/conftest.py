import pytest

import lagergeo
from tests.support.measuring import Built


@pytest.fixture(scope="session")
def fifty(tmp_path_factory):
    """The published example, with every kind of file. Its tests share the xdist group "fifty"."""
    return Built(lagergeo.build(lagergeo.design(50), tmp_path_factory.mktemp("fifty"), stl=True))
