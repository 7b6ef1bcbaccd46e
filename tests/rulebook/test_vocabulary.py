import pytest

from soilrules.rulebook import scope
from soilrules.rulebook.vocabulary import load_vocabulary, shipped_vocabulary, stored_vocabulary


def shipped(_):
    return shipped_vocabulary.__wrapped__()


def users(write):
    return load_vocabulary(write("words.yaml", "inputs:\n  ll:\n    headers: [Made up]\n"))


def stored(_):
    return stored_vocabulary(shipped_vocabulary().model_dump(mode="json"))


@pytest.mark.parametrize("load", [shipped, users, stored])
def test_a_loaded_vocabulary_leaves_no_formula_for_a_thread_to_parse(load, write, monkeypatch):
    vocabulary = load(write)
    monkeypatch.setattr(
        scope, "parse_expression", lambda text, *_: pytest.fail(f"{text} was parsed late")
    )
    for method in (*vocabulary.state_methods, *vocabulary.reading_methods):
        for relation in method.formulas:
            assert vocabulary.scope.formula(relation.formula).kind == "number"
            assert not relation.when or vocabulary.scope.formula(relation.when).kind == "truth"


def test_a_stored_formula_that_cannot_be_read_is_refused_on_loading():
    words = shipped_vocabulary().model_dump(mode="json")
    words["state_methods"][0]["formulas"][0]["formula"] = "1 + no_such_input"
    with pytest.raises(ValueError, match="unknown name 'no_such_input'"):
        stored_vocabulary(words)
