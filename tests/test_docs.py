"""The manual's examples, run in order in a copy of examples/."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere_and_its_examples_run(page, cli, write):
    text, names = page.read_text(encoding="utf-8"), {}
    for target in re.findall(r"\]\(([^)#]+)", text):
        assert (page.parent / target).exists(), target
    shutil.copytree(ROOT / "examples", "examples")
    for language, block in re.findall(r"```(\w+)\n(.*?)```", text, re.DOTALL):
        if language == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", block)):
            write(named[1], block)
        elif language == "python":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            assert doctest.DocTestRunner().run(test, clear_globs=False).failed == 0
            names = test.globs
        elif language == "console":
            for session in block.split("$ soilrules ")[1:]:
                command, *shown = session.splitlines()
                ran = cli(*shlex.split(command))
                assert ran.code < 2, ran.err
                for line in shown:
                    assert line.strip(" .") in ran.out + ran.err, command
