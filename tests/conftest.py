import gc
import os
import shutil
from types import SimpleNamespace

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


@pytest.fixture(scope="session")
def chromium():
    from playwright.sync_api import sync_playwright

    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    if not program and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        flags = [
            "--disable-background-networking",
            "--disable-component-update",
            "--enable-unsafe-swiftshader",
        ]
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def browser(chromium):
    """Opens pages, and notes each error and each request for anything but the page itself."""
    context = chromium.new_context(viewport={"width": 640, "height": 900}, offline=True)
    complaints = []

    def open_page(path):
        page = context.new_page()
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: request.url == path.as_uri() or complaints.append(request.url))
        page.goto(path.as_uri())
        return page

    yield SimpleNamespace(open=open_page, complaints=complaints)
    context.close()
