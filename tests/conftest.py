import gc
import os

import pytest
from OCP.OSD import OSD_ThreadPool

import lagergeo
from tests.support.measuring import Built


def pytest_collection_finish():
    # The collector would otherwise search the CAD kernel's many objects again and again.
    gc.freeze()
    gc.set_threshold(100_000)
    if "PYTEST_XDIST_WORKER" in os.environ:
        OSD_ThreadPool.DefaultPool_s().Init(1)  # The other cores have their own workers.


@pytest.fixture(scope="session")
def fifty(tmp_path_factory):
    """The published example, with every kind of file. Its tests share the xdist group "fifty"."""
    return Built(lagergeo.build(lagergeo.design(50), tmp_path_factory.mktemp("fifty"), stl=True))
