"""Time the page in Chromium beside `import cadquery`, as ratios within one run.

Usage: python benchmarks/page.py [ROUNDS]

Each time runs from the key's event in the page until the new verdict or model stands in it.
"""

import shutil
import statistics
import subprocess
import sys
from collections import defaultdict

from playwright.sync_api import Page, sync_playwright
from speed import UNIT, measure

FLAGS = ["--disable-background-networking", "--enable-unsafe-swiftshader"]
WATCH = """() => {
  const times = window.times = {};
  addEventListener("input", (event) => (times.key = event.timeStamp), { capture: true, once: true });
  const verdict = document.getElementById("verdict"), solid = document.getElementById("solid");
  const before = solid.dataset.shape;
  const watcher = new MutationObserver((changes) => {
    if (changes.some(({ target }) => target === verdict)) times.verdict ??= performance.now() - times.key;
    if (solid.dataset.shape && solid.dataset.shape !== before) {
      times.model = performance.now() - times.key;
      watcher.disconnect();
    }
  });
  watcher.observe(verdict, { childList: true });
  watcher.observe(solid, { attributes: true });
}"""
THINKING = 6000
"""In ms between two changes, in which the server falls idle."""


def change(page: Page, key: str, value: object, awaited: str) -> dict[str, float]:
    page.focus(f"[name={key}]")
    page.wait_for_timeout(THINKING if awaited == "model" else 500)
    page.evaluate(WATCH)
    page.fill(f"[name={key}]", str(value))
    page.wait_for_function(f"() => times.{awaited}", timeout=120_000, polling=100)
    return {name: time / 1000 for name, time in page.evaluate("times").items()}


def one_round(page: Page, address: str, number: int) -> dict[str, float]:
    """No round has a size of an earlier one, which the server would still have."""
    found = {}
    for product in ("ring-oiled", "plain"):
        page.goto(f"{address}#product={product}&shaft=50&load=3+kN")
        page.wait_for_timeout(500)
        page.wait_for_selector("#solid:not(.outdated) canvas", timeout=120_000)
        housing = change(page, "centre_height", 91 + number, "model")
        found[f"{product}: a size to the verdict"] = housing["verdict"]
        found[f"{product}: a size that needs a new housing to the model"] = housing["model"]
        found[f"{product}: another shaft to the model"] = change(page, "shaft", 49, "model")["model"]
        found[f"{product}: a speed to the verdict"] = change(page, "speed", 200 + number, "verdict")[
            "verdict"
        ]
    return found


def main(rounds: int) -> None:
    ratios = defaultdict(list)
    command = [sys.executable, "-m", "lagergeo", "serve", "--port", "0", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as playwright,
    ):
        try:
            address = server.stdout.readline().strip()
            page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS).new_page()
            for number in range(rounds):
                times = one_round(page, address, number)
                unit = measure(["-c", UNIT])[0]
                print(f"round {number + 1}: {UNIT} takes {unit:.2f} s")
                for name, time in times.items():
                    ratios[name].append(time / unit)
        finally:
            server.terminate()
    for name, own in ratios.items():
        print(f"{name}: {statistics.median(own):.3f} ({min(own):.3f} to {max(own):.3f})")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 5)
