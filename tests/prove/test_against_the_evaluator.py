"""Random small rule sets on made-up samples: the evaluator never contradicts the prover."""

import random

import polars as pl
import pytest

import soilrules
from soilrules.audit.diff import class_changes
from soilrules.audit.soundness import check
from soilrules.rulebook.library import load

CONDITIONS = [
    "pi < ll", "pi == 0", "pi < 10", "ll >= 30", "pl > 20", "pi == ll - pl", "pi <= ll - pl + 1",
    "given(pi)", "given(ll)", "given(pl)", "given(cu)", "given(w)", "w > 20",
    "cc <= cu", "cu >= 4", "d10 <= d60", "fines < 30", "sand >= 0",
    "passing(0.075) <= passing(4.75)", "passing(0.075) <= passing(4.75) + 1",
]  # fmt: skip
CELLS = {
    "ll": ["", "", "NP", "20", "30", "30", "50"],
    "pl": ["", "", "", "NP", "20", "20.5", "30"],
    "pi": ["", "", "NP", "0", "9.5", "10", "10.5", "30"],
    "cu": ["", "2", "4"],
    "cc": ["", "1", "3"],
    "d10": ["", "", "0.1", "9"],
    "w": ["", "20", "35"],
    "passing_75mm": ["", "100", "100", "50"],
    "passing_4.75mm": ["", "29", "30", "50"],
    "passing_0.075mm": ["", "5", "30", "30.5"],
}


@pytest.fixture(scope="module")
def samples():
    chance = random.Random(0)
    return pl.DataFrame({name: chance.choices(cells, k=3000) for name, cells in CELLS.items()})


def condition(chance, parts):
    chosen = [chance.choice(["{}", "not ({})"]).format(part) for part in chance.sample(parts, 2)]
    return chance.choice([chosen[0], " and ".join(chosen), " or ".join(chosen)])


def rule_set(write, name, conditions, hit, basis):
    rules = [f'{{id: r{k}, when: "{w}", then: {{s: C{k}}}}}' for k, w in enumerate(conditions)]
    table = f"{{hit: {hit}, rules: [{', '.join(rules)}]}}"
    return write(name, f"format: 1\nid: x\n{basis}\ntables: {{t: {table}}}\noutputs: [s]\n")


def drawn(seed):
    chance = random.Random(seed)
    parts = chance.sample(CONDITIONS, 3)
    conditions = [condition(chance, parts) for _ in range(3)]
    edited = [*conditions[:2], condition(chance, parts)]
    hit, basis = chance.choice(["first", "unique"]), chance.choice(["", "basis: {finer_than: 75}"])
    return conditions, edited, hit, basis


def results(path, samples):
    table = soilrules.classify(samples, systems=path).to_polars()
    return table.select("x_s", "x_status", "x_trace", pl.col("errors").fill_null(""))


@pytest.mark.parametrize("seed", range(30))
def test_what_a_check_proves_and_reports_is_so(seed, samples, write):
    conditions, _, hit, basis = drawn(seed)
    path = rule_set(write, "x.yaml", conditions, hit, basis)
    flaws, found = check(load(path)).flaws, results(path, samples)
    for kind, error in (("gap", "no rule fits"), ("overlap", "overlap here")):
        reported = [flaw for flaw in flaws if flaw.kind == kind]
        if not reported and not any(flaw.text.startswith(f"no {kind}") for flaw in flaws):
            assert not found["errors"].str.contains(error).any()
        for flaw in reported:
            assert error in soilrules.classify_sample(flaw.soil, systems=path)["x"].errors[0]
    dead = " ".join(flaw.text for flaw in flaws if flaw.kind == "dead rule")
    assert not [symbol for symbol in found["x_s"].drop_nulls().unique() if f"r{symbol[1]} " in dead]


@pytest.mark.parametrize("seed", range(30, 50))
def test_a_diff_lists_every_change_that_samples_show(seed, samples, write):
    conditions, edited, _, basis = drawn(seed)
    old = rule_set(write, "old.yaml", [*conditions, "otherwise"], "first", basis)
    new = rule_set(write, "new.yaml", [*edited, "otherwise"], "first", basis)
    found = class_changes(load(old), load(new))
    pairs = set(zip(results(old, samples)["x_s"], results(new, samples)["x_s"], strict=True))
    seen = {(was, now) for was, now in pairs if was and now and was != now}
    listed = {(change.old, change.new) for change in found.changes}
    for was, now in seen - listed:
        assert any(question.startswith(f"{was} → {now}") for question in found.unproved)
    for change in found.changes:
        answers = [soilrules.classify_sample(change.soil, systems=p)["x"] for p in (old, new)]
        shown = [answer.outputs.get("s") or answer.status for answer in answers]
        assert shown == [change.old, change.new]
