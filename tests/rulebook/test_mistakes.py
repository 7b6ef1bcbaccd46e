# ruff: noqa: E501
import re

import pytest

import soilrules
from soilrules.rulebook.library import load


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("fines <= fines_max", "fines <= fines_mx", r":22: rule acceptance.suitable: unknown name 'fines_mx'. Did you mean 'fines_max'\?"),
        ("fines <= fines_max", "fines = fines_max", ":22: rule acceptance.suitable: .*Write =="),
        ("fines <= fines_max", "fines <= 35%", "percentages as plain numbers"),
        ("fines_max and pi", "fines_max AND pi", "lower-case words"),
        ("fines <= fines_max", "fines <= 2(pi - 1)", r"Write \* to multiply"),
        ("fines <= fines_max", "fines", "'fines' is a number, where a condition is needed"),
        ("fines <= fines_max", "fines == 'a'", "can only follow"),
        ("fines <= fines_max", "peat > 1", "'peat' is a condition, where a number is needed"),
        ("fines <= fines_max", "symbol == 'OK'", "in a circle: acceptance → acceptance"),
        ("fines <= fines_max", "given(fines_max)", r"given\(\) takes an input"),
        ("fines <= fines_max", "__import__('os').getcwd()", "cannot read"),
        ("fines <= fines_max and pi <= pi_max", "otherwise", "last rule of a 'hit: first' table"),
        ("passing(0.075)", "pasing(0.075)", ":14: fact fines: unknown function 'pasing'. Did you mean 'passing'"),
        ("passing(0.075)", "passing(pi)", "takes a number or parameter"),
        ("passing(0.075)", "min(1)", "takes 2 to 20 values"),
        ("because: It drains", "becuase: It drains", ":24: rule acceptance.suitable: unknown key 'becuase'. Did you mean 'because'"),
        ("  pi_max:", "  fines_max:", ":10: 'fines_max' is already given on line 9"),
        ("id: unsuitable", "id: suitable", ":26: rule acceptance.suitable: this id is taken at .*:21"),
        ("value: 12", "value: twelve", ":10: parameter pi_max: 'value' should be a number, not 'twelve'"),
        ("value: 12", "value: .inf", "should be a number"),
        ("value: 12", "value: nan", "should be a finite number"),
        ("symbol: REJECT", "symbl: REJECT", ":28: rule acceptance.unsuitable: .*Did you mean 'symbol'"),
        (", name: Unsuitable fill", "", "it gives no 'name'"),
        ("name: Suitable fill", "name: {symbol}", "put it in quotes"),
        ("name: Suitable fill", "name: Good, dry fill", "'dry fill' cannot be a name"),
        ("name: Suitable fill", "name: '{nmae} fill'", "unknown name 'nmae'"),
        ("outputs: [symbol, name]", "outputs: [symbol, nam]", ":32: unknown name 'nam'"),
        ("outputs: [symbol, name]", "", "'outputs' is missing"),
        ("{fines: 36}", "{fine: 36}", "example .*unknown input 'fine'. Did you mean 'fines'"),
        ("expect: {symbol: OK}", "expect: {sybmol: OK}", "cannot expect 'sybmol'"),
        ("    rules:", "    hit: any\n    rules:", "'hit' should be 'unique' or 'first', not 'any'"),
        ("format: 1", "format: 2", ":2: this release reads 'format: 1'"),
        ("title: Structural fill", "title: a: b", ":4: this is not valid YAML"),
        ("title: Structural fill", "title: !!python/name:os.getcwd", "tags are not used"),
        ("outputs:", "checks: [{id: c, when: symbol == 'OKAY', warn: w}]\noutputs:", "check c: 'symbol' is never 'OKAY'. Did you mean 'OK'"),
    ],
)  # fmt: skip
def test_a_mistake_is_refused_with_its_place_and_a_remedy(fill, write, right, wrong, message):
    assert right in fill.read_text()
    path = write("agency.yaml", fill.read_text().replace(right, wrong, 1))
    with pytest.raises(soilrules.SoilrulesError, match=r"^agency\.yaml:\d+: ") as raised:
        load(path)
    assert re.search(message, str(raised.value))


@pytest.mark.parametrize("text", ["NO", "3.10", "007", "null", "~", "1e3", "on", "12:30"])
def test_yaml_does_not_change_a_text(fill, write, text):
    path = write("a.yaml", fill.read_text().replace("symbol: REJECT", f"symbol: {text}"))
    assert soilrules.classify_sample(fines=50, systems=path)["fill"].symbol == text


def test_an_unknown_set_gets_a_suggestion():
    with pytest.raises(soilrules.SoilrulesError, match="Did you mean 'aashto'"):
        load("ashto")


def test_two_sets_with_one_id_are_refused(fill, write):
    with pytest.raises(soilrules.SoilrulesError, match="columns would collide"):
        soilrules.classify_sample(fines=5, systems=[fill, write("b.yaml", fill.read_text())])
