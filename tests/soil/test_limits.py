import pytest

import soilrules


def uscs(**limits):
    return soilrules.classify_sample(fines=90, **limits)["uscs"]


@pytest.mark.parametrize(
    ("limits", "symbol"),
    [
        ({"pl": 20, "pi": 35}, "CH"),
        ({"ll": 24, "pl": 17, "pi": 8}, "CL"),  # within 1, the given PI stands
        ({"ll": 30, "pl": 30}, "ML"),
        ({"ll": 30, "pl": 32, "pi": -2}, "ML"),
        ({"ll": 55, "pl": "NP"}, "MH"),
        ({"ll": "NV", "pl": "N.P."}, "ML"),
        ({"pi": 0}, "ML"),
    ],
)
def test_any_two_limits_are_enough(limits, symbol):
    result = uscs(**limits)
    assert (result.symbol, result.warnings) == (symbol, [])


@pytest.mark.parametrize("limits", [{"ll": 0, "pl": 0, "pi": 0}, {"ll": 21, "pl": 0}])
def test_a_zero_limit_is_non_plastic_with_a_warning(limits):
    result = uscs(**limits)
    assert result.symbol == "ML"
    assert "read as non-plastic" in result.warnings[0]


@pytest.mark.parametrize(
    ("limits", "cause"),
    [
        ({"ll": 30, "pi": 31}, "PI cannot be above LL"),
        ({"ll": 40, "pl": 20, "pi": 18.9}, "LL − PL is 20, but PI is 18.9"),
        ({"ll": 40, "pl": 20, "pi": "NP"}, "LL − PL is 20, but PI is 0"),
        ({"ll": 40, "pl": "NP", "pi": 12}, "says non-plastic, but PI is 12"),
        ({"ll": 40, "pi": -3}, "cannot be negative"),
        ({"ll": 0.35, "pl": 0.2}, "If this is a fraction"),
        ({"ll": 40, "pl": 20, "ll_oven_dried": 0.3}, "If this is a fraction"),
        ({"ll": 40, "pl": 20, "ll_oven_dried": "NP"}, "the organic test needs a number"),
        ({"ll": "4O", "pl": 20}, "column \"ll\" = '4O': cannot read it as a number"),
    ],
)
def test_impossible_limits_are_invalid(limits, cause):
    result = uscs(**limits)
    assert (result.status, result.symbol, result.trace) == ("invalid", None, [])
    assert cause in result.errors[0]


def test_a_bad_value_spoils_only_the_sets_that_read_it():
    result = soilrules.classify_sample(fines=90, ll=40, pl=20, d10="?!x", w=-5)
    assert (result["uscs"].status, result["aashto"].status) == ("invalid", "classified")
