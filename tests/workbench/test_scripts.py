"""The page's scripts share one scope, where a second function of a name replaces the first."""

import re
from collections import defaultdict
from importlib.resources import files


def declared(script):
    """The names declared at the left margin, which is the top level in these scripts."""
    names = re.findall(r"^(?:async )?(?:function\*?|class|const|let|var) ([\w$]+)", script, re.M)
    for line in re.findall(r"^(?:const|let|var) .*", script, re.M):
        names += re.findall(r", ([\w$]+) = ", re.sub(r"[(\[{].*", "", line))
    return names


def test_each_kind_of_declaration_is_seen():
    script = "const A = 1, B = 2;\nasync function ask(x, y = 1) {\n  let inner;\n}\nlet $;"
    assert sorted(declared(script)) == ["$", "A", "B", "ask"]


def test_no_top_level_name_is_declared_twice():
    scripts = [
        *(f for f in (files("soilrules.workbench") / "assets").iterdir() if f.name.endswith(".js")),
        files("soilrules.views.report") / "assets" / "sample.js",
    ]
    places = defaultdict(list)
    for script in scripts:
        for name in declared(script.read_text("utf-8")):
            places[name].append(script.name)
    assert places["showTask"] == ["shell.js"]
    assert {name: found for name, found in places.items() if len(found) > 1} == {}
