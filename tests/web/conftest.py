import pytest

from tests.web.serving import Server


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """Its tests share the xdist group "page"."""
    running = Server(tmp_path_factory.mktemp("server"))
    yield running
    assert "Traceback" not in running.stop()
