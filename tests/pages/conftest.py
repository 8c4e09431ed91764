import math
import re
import shutil
from xml.etree import ElementTree

import mpmath as mp
import pytest

OFFLINE = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip
# The text of an A4 page, in CSS pixels.
PAGE_WIDTH = 688
SIGNS = {"−": "-", "·": "*", "×": "*", "[": "(", "]": ")", "∞": "inf", "π": "pi", "≥": ">=", "≤": "<="}
FUNCTIONS = {"min": min, "max": max, "ln": mp.log}
OVERFLOWING = """() => {
    document.querySelectorAll("details").forEach(folded => folded.open = true);
    return [...document.querySelectorAll("math, table, img")]
        .filter(element => element.getBoundingClientRect().right > document.documentElement.clientWidth + 1)
        .map(element => element.textContent.slice(0, 80));
}"""


@pytest.fixture(scope="session")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE)


@pytest.fixture
def visit(browser):
    """Opens a file offline, as printed, and asserts what holds for every page. `page.requested` lists its requests."""
    context = browser.new_context(offline=True, viewport={"width": PAGE_WIDTH, "height": 900})

    def open_page(path):
        page, requested, complaints = context.new_page(), [], []
        page.on("request", lambda request: requested.append(request.url))
        page.on("requestfailed", lambda request: complaints.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.emulate_media(media="print")
        page.goto(path.as_uri())
        page.requested = [url for url in requested if not url.startswith("data:")]
        assert all(url.startswith(path.parent.as_uri()) for url in page.requested)
        assert not complaints
        assert page.locator("script").count() == 0
        assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)")
        assert page.evaluate(OVERFLOWING) == []
        assert not [text for text in page.locator("math").all_text_contents() if "\\" in text]
        return page

    yield open_page
    context.close()


def _arithmetic(node):
    parts = [_arithmetic(child) for child in node]
    if node.tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if node.tag == "msup":
        is_function = node[0].tag == "mo" and parts[0].isalpha()
        return f"(lambda x: {parts[0]}(x)**({parts[1]}))" if is_function else f"{parts[0]}**({parts[1]})"
    if node.tag in ("msqrt", "mroot"):
        return f"sqrt({''.join(parts)})" if node.tag == "msqrt" else f"root({parts[0]}, {parts[1]})"
    if node.text == "|":
        return "fabs(" if node.get("form") == "prefix" else ")"
    if node.tag == "mn":
        return f"mpf('{node.text}')"
    return "".join(parts) or SIGNS.get(node.text, node.text or "")


@pytest.fixture
def calculator():
    """Works out MathML that holds only numbers, as a checker would who sees nothing but the page."""

    def calculate(markup):
        pieces = re.findall(r"<math.*?</math>", markup)
        text = "".join(_arithmetic(ElementTree.fromstring(piece)) for piece in pieces).rpartition("=")[2]
        with mp.workdps(60):
            return float(eval(text, {**vars(mp), **FUNCTIONS, "inf": math.inf}))

    return calculate
