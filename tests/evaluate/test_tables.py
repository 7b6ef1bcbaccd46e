import sys

import pytest

import soilrules
from soilrules.evaluate.durable import durable_engine
from soilrules.rulebook.library import load
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier


@pytest.fixture(params=["numpy", "durable"])
def run(request, write):
    """Classify one sample under a table whose rules are named for the symbols they give."""
    engine = request.getfixturevalue("durable") if request.param == "durable" else "numpy"

    def classify(conditions, table="", top="", **values):
        rules = [f'{{id: {s}, when: "{w}", then: {{symbol: {s}}}}}' for s, w in conditions.items()]
        body = f"tables: {{t: {{{table} rules: [{', '.join(rules)}]}}}}\noutputs: [symbol]\n{top}"
        path = write("x.yaml", f"format: 1\nid: x\n{body}")
        return soilrules.classify_sample(values, systems=path, engine=engine)["x"]

    return classify


@pytest.mark.parametrize(
    ("condition", "values", "holds"),
    [
        ("d60 / d10 >= 6", {"d60": 0.6, "d10": 0.1}, True),
        ("ll - pl <= 7", {"ll": 20.1, "pl": 13.1}, True),
        ("w > 0.0000001", {"w": 0.0000002}, True),
        ("w / 3 * 3 == w", {"w": 1}, True),
        ("round(w) == 27", {"w": 26.5}, True),
        ("round(w, 2) == 1.01", {"w": 1.005}, True),
        ("abs(-w) == max(1, w, min(2, 3))", {"w": 5}, True),
        ("log10(w) == 2", {"w": 100}, True),
        ("w in [1, 2]", {"w": 2}, True),
        ("w not in [1, 2]", {"w": 2}, False),
        ("w < 5", {"w": "<5"}, True),
        ("w < 5", {"w": "<=5"}, None),
        ("w < 4", {"w": "<5"}, None),
        ("w != 4", {"w": "<5"}, None),
        ("w < 5 and ll > 30", {"w": 6}, False),
        ("w < 5 or ll > 30", {"w": 4}, True),
        ("w < 5 or ll > 30", {"w": 6}, None),
        ("pi <= 30", {"ll": 30}, True),
        ("1 / w > 0", {"w": 0}, None),
        ("log10(w) < 0", {"w": 0}, None),
        ("gravel > 30 and sand > 39", {"gravel": 40, "sand": 40}, True),
        ("cu * cu > cc * cc", {"cu": 2e5, "cc": 1e5}, True),
        ("given(ll)", {"ll": "NP"}, False),
        ("given(ll)", {"pl": 20, "pi": 10}, True),
    ],
)
def test_a_condition_is_true_false_or_open(run, condition, values, holds):
    result = run({"T": condition, "F": f"not ({condition})"}, **values)
    assert result.symbol == {True: "T", False: "F", None: None}[holds]
    assert result.possible == (["F", "T"] if holds is None else [])


def test_a_formula_with_no_value_is_reported(run):
    result = run({"A": "pi / w > 1", "B": "otherwise"}, "hit: first,", w=0, pi=5)
    assert (result.status, result.needs) == ("incomplete", [])
    assert "divides by zero" in result.warnings[0]


def test_a_gap_is_an_error_that_names_the_table_and_rules(run):
    result = run({"A": "w < 5", "B": "w > 5"}, w=5)
    assert result.status == "invalid"
    assert "x.yaml:3: table t: no rule fits (tried t.A and t.B)" in result.errors[0]


def test_an_overlap_is_an_error_that_names_both_rules(run):
    result = run({"A": "w <= 5", "B": "w >= 5"}, w=5)
    assert (result.status, result.symbol) == ("invalid", None)
    assert "t.A (line 3) and t.B (line 3) overlap" in result.errors[0]


def test_the_first_rule_that_fits_counts_if_the_table_says_so(run):
    assert run({"A": "w <= 5", "B": "w >= 5"}, "hit: first,", w=5).trace == ["t.A"]


def test_the_only_rule_left_is_not_chosen_while_a_gap_is_possible(run):
    result = run({"A": "w < 5"})
    assert (result.status, result.possible, result.needs) == ("incomplete", ["A"], ["w"])


def test_a_partial_table_may_give_nothing(run):
    result = run({"A": "w < 5"}, "partial: true,", w=9)
    assert (result.symbol, result.errors) == (None, [])


def test_a_rule_that_the_others_leave_no_room_for_is_not_possible(run):
    assert run({"A": "w <= 5", "B": "w > 5", "C": "otherwise"}, "hit: first,").possible == [
        "A",
        "B",
    ]


def test_a_set_can_declare_inputs_that_are_words(run):
    rules = {"A": "feel == 'soft'", "B": "feel in ['firm', 'very hard']"}
    top = "inputs: {feel: {words: [soft, firm, very hard]}}"
    assert run(rules, top=top, feel="Very Hard").symbol == "B"
    assert run(rules, top=top).needs == ["feel"]
    assert "must be soft, firm, or very hard" in run(rules, top=top, feel="wet").errors[0]


@pytest.mark.parametrize(
    ("system", "values", "possible", "needs"),
    [
        ("uscs", {"fines": 60, "ll": 45, "pl": 22}, [], ["passing_4.75mm"]),
        ("uscs", {"fines": 90, "ll": 60}, ["CH", "MH"], ["pl"]),
        ("uscs", {"gravel": 0, "fines": 30, "ll": 60}, ["SC", "SM"], ["pl"]),
        ("uscs", {"gravel": 0, "fines": 3, "d10": 0.1, "d60": 0.9}, ["SP", "SW"], ["d30"]),
        ("uscs", {"gravel": 0, "fines": 3, "cu": 2}, [], []),
        ("aashto", {"gravel": 0, "fines": 8, "pl": "NP", "passing_2mm": 90}, ["A-1-b", "A-3"],
         ["passing_0.425mm"]),
    ],
)  # fmt: skip
def test_only_what_matters_is_possible_or_needed(system, values, possible, needs):
    result = soilrules.classify_sample(values)[system]
    assert (result.possible, result.needs) == (possible, needs)


def test_the_trace_holds_only_the_tables_that_the_class_rests_on():
    trace = soilrules.classify_sample(fines=90, ll=40, pl=20, cu=8, cc=2)["uscs"].trace
    assert trace[:2] == ["grain.fine", "fines_type.clay"]
    assert "organic.assumed_inorganic" in trace
    assert not any(step.startswith("gradation") for step in trace)


def test_durable_rules_is_handed_no_truth_values(durable, monkeypatch, fill):
    monkeypatch.setattr("soilrules.algebra.operations.compare", None)
    classifier = Classifier([load(fill)], shipped_vocabulary())
    [verdicts] = classifier.block(classifier.given({"fines": 35, "pi": 12})).verdicts.values()
    [table] = verdicts.evaluation.rules.tables
    answers = durable_engine(verdicts.evaluation, [rule.when for rule in table.rules])
    fitting = [r for r, answer in zip(table.rules, answers, strict=True) if answer.at(0)]
    assert fitting[0].spec.then["symbol"] == "OK"


def test_without_durable_rules_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    with pytest.raises(soilrules.SoilrulesError, match="pip install durable-rules"):
        soilrules.classify_sample(fines=5, engine="durable")
