"""What programs are written against. These lists may grow, and nothing may leave them."""

import inspect
from pathlib import Path

import pytest
import typer
import yaml

import soilrules
from soilrules.cli import app
from soilrules.rulebook.library import index_facts, load, shipped_ids
from soilrules.rulebook.schema import RuleFile
from soilrules.rulebook.vocabulary import load_vocabulary
from soilrules.workbench.server import application

READING = "--map --scale --retained --sheet --join --encoding --vocabulary --layout"
KEYWORDS = "mapping scale retained sheet join encoding vocabulary"
SHIPPED_IDS = yaml.safe_load(Path(__file__).with_name("shipped_ids.yaml").read_text("utf-8"))


def members(thing):
    return {name for name in dir(thing) if not name.startswith("_")}


def flags(command, path=""):
    found = {
        path: {o for p in command.params for o in p.opts if p.param_type_name == "option"},
    }
    for name, below in getattr(command, "commands", {}).items():
        found |= flags(below, f"{path} {name}".strip())
    return found


def as_sets(words):
    return {key: set(text.split()) for key, text in words.items()}


def test_a_result_can_be_made_from_a_block_alone():
    assert list(inspect.signature(soilrules.SampleResult).parameters) == ["block"]
    assert list(inspect.signature(soilrules.Classification).parameters) == ["verdicts"]


def test_the_public_names():
    functions = {
        "classify": f"data systems {KEYWORDS} margins against engine layout pair_within project",
        "stream": "path output systems margins against engine pair_within reading",
        "inspect": f"data systems {KEYWORDS} layout",
        "classify_sample": "values systems scale engine vocabulary inputs",
        "facts": f"data {KEYWORDS} layout",
        "verify": "record digest engine",
    }
    classes = {"Classification", "Results", "SampleResult", "SoilrulesError"}
    assert set(soilrules.__all__) == {*functions, *classes}
    for name, arguments in functions.items():
        assert list(inspect.signature(getattr(soilrules, name)).parameters) == arguments.split()


def test_the_members_of_the_results(site):
    results = soilrules.classify(site, "uscs")
    things = {
        "results": results,
        "facts": soilrules.facts(site),
        "inspection": soilrules.inspect(site),
        "sample": results[0],
        "class": results[0]["uscs"],
    }
    assert {name: members(thing) for name, thing in things.items()} == as_sets(
        {
            "results": "to_polars to_pandas write notes record charts",
            "facts": "to_polars to_pandas write notes",
            "inspection": "doubts write",
            "sample": "keys values items get charts",
            "class": "symbol name outputs status possible needs trace warnings errors explain "
            "to_dict chart_class known rests_on",
        }
    )


def test_the_result_columns():
    rows = [{"gravel": 30, "fines": 30, "ll": 33, "pi": 12, "Type": "SC"}]
    results = soilrules.classify(rows, "uscs", margins=True, against={"uscs": "Type"})
    own = [
        "symbol",
        "name",
        "chart_class",
        "status",
        "possible",
        "needs",
        "trace",
        "known",
        "rests_on",
    ]
    reviewed = ["borderline", "check", "check_rule"]
    expected = [*rows[0], *(f"uscs_{name}" for name in own + reviewed), "warnings", "errors"]
    assert results.to_polars().columns == expected


def test_the_commands_and_their_flags():
    assert flags(typer.main.get_command(app)) == as_sets(
        {
            "": "--version",
            "classify": f"-s --systems -o --output --format {READING} --strict --engine "
            "--margins --against --record --pair-within --project --attach-record",
            "explain": f"-s --systems --format {READING} --why-not --engine --pair-within",
            "facts": f"-o --output --format {READING}",
            "inspect": f"-s --systems -o --output {READING}",
            "verify": "--digest --engine",
            "report": "-o --output --project --attach-record",
            "serve": "--port",
            "rules": "",
            "rules list": "",
            "rules show": "",
            "rules copy": "--full",
            "rules check": "--time-limit",
            "rules diff": f"{READING} --time-limit",
            "rules schema": "",
        }
    )


def test_the_routes():
    posts = {f"/api/{name}": {"POST"} for name in ("sample", "grid", "classify", "check", "verify")}
    posts["/api/standard"] = {"POST"}
    routes = {route.path: route.methods for route in application().routes}
    assert routes == {"/": {"GET", "HEAD"}, **posts}


def test_the_arguments_of_write():
    arguments = inspect.signature(soilrules.Results.write).parameters
    assert {"path", "attach_record"} <= set(arguments)


def test_the_inputs_that_are_not_measurements():
    assert {"estimated_fines", "non_plastic", "description"} <= set(load_vocabulary(None).inputs)


def test_the_keys_of_a_rule_file():
    keys = (
        "format id extends uses title version source confidence description interpretations basis "
        "inputs parameters facts tables texts checks specifications outputs further_outputs known "
        "display examples"
    )
    assert set(keys.split()) <= set(RuleFile.model_fields)


def ids_of(name):
    """What a variant of a shipped set can name, by kind."""
    spec = (index_facts() if name == "index" else load(name)).spec
    return {
        "parameters": list(spec.parameters),
        "facts": list(spec.facts),
        "tables": list(spec.tables),
        "rules": [f"{key}.{rule.id}" for key, table in spec.tables.items() for rule in table.rules],
    }


def test_every_shipped_set_has_its_ids_listed():
    assert set(SHIPPED_IDS) == {"index", *shipped_ids()}


@pytest.mark.parametrize("name", SHIPPED_IDS)
def test_a_shipped_set_keeps_the_ids_that_variants_name(name):
    today = ids_of(name)
    for kind, listed in SHIPPED_IDS[name].items():
        lost = set(listed.split()) - set(today[kind])
        assert not lost, f"{name} has lost these {kind}"
