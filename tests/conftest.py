import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

import pytest
from hypothesis import settings

from soilrules.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parents[1]


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["soilrules", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return Ran(stopped.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file in an empty working folder, and return its name."""
    monkeypatch.chdir(tmp_path)

    def to(name, content):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
        return name

    return to


@pytest.fixture
def site():
    return ROOT / "examples" / "site.csv"


@pytest.fixture
def fill():
    return ROOT / "examples" / "fill.yaml"


@pytest.fixture
def corpus():
    if not (folder := os.environ.get("SOILRULES_CORPUS")):
        pytest.skip("SOILRULES_CORPUS does not name a folder of real laboratory files")
    return Path(folder)


@pytest.fixture(scope="session")
def browser():
    names = (os.environ.get("SOILRULES_BROWSER", "chromium"), "chromium-browser", "google-chrome")
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        stop = pytest.fail if os.environ.get("SOILRULES_REQUIRE_ALL") else pytest.skip
        stop("the page tests need Chromium on PATH, or named by SOILRULES_BROWSER")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    """A page that must end its test without a console error."""
    errors, context = [], browser.new_context(viewport={"width": 1280, "height": 900})
    page = context.new_page()
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(str(error)))
    yield page
    context.close()
    assert errors == []


@pytest.fixture
def durable():
    """The second engine's name. SOILRULES_REQUIRE_ALL turns its absence into a failure."""
    if not os.environ.get("SOILRULES_REQUIRE_ALL"):
        pytest.importorskip("durable.engine", exc_type=ImportError)
    return "durable"
