import math

import pytest

import soilrules

PROBE = """
format: 1
id: p
{basis}
facts:
  f: {{formula: passing(0.075)}}
  p40: {{formula: passing(0.425)}}
  p4: {{formula: passing(4.75)}}
outputs: [f, p40, p4, d10, d30, d60, cc]
"""


@pytest.fixture
def read(write):
    def probe(values, basis="basis: {finer_than: 75}", **options):
        values = {k if isinstance(k, str) else f"passing_{k}mm": v for k, v in values.items()}
        path = write("p.yaml", PROBE.format(basis=basis))
        return soilrules.classify_sample(values, systems=path, **options)["p"]

    return probe


def test_d_values_are_interpolated_in_log_size(read):
    curve = {19: 100, 9.5: 92.1, 4.75: 76.7, 2: 46.3, 0.425: 13.7, 0.15: 2.5, 0.075: 0.4}
    result = read(curve)
    expected = [0.301, 0.922, 2.953, 0.955]
    assert [result.d10, result.d30, result.d60, result.cc] == pytest.approx(expected, abs=5e-4)
    listed = "; ".join(f"{size}: {passing}" for size, passing in curve.items())
    assert read({"grading": listed}).outputs == result.outputs


def test_a_near_gap_is_interpolated_and_a_wide_one_is_not(read):
    assert float(read({0.063: 48, 0.15: 60}).f) == pytest.approx(50.4, abs=0.05)
    assert read({"gravel": 10, "fines": 20}).p40 is None
    assert read({0.1: 20, 0.6: 80}).p40 is not None
    assert read({0.1: 20, 0.61: 80}).p40 is None
    assert read({0.1: 20, 0.61: 80}, "basis: {interpolate_within: 7}").p40 is not None


def test_d10_is_extrapolated_only_from_twelve_percent_or_less(read):
    assert read({0.075: 12, 0.15: 22}).d10 == pytest.approx(0.075 / 2**0.2)
    assert read({0.075: 12.1, 0.15: 22}).d10 is None
    assert read({0.075: 12, 4.75: 100}).d10 is None
    assert read({0.075: 12, 0.15: 12}).d10 is None


def test_oversize_rescales_the_curve_and_its_d_values(read):
    result = read({75: 80, 9.5: 56, 4.75: 40, 0.075: 8})
    assert (result.f, result.p4) == ("10", 50)
    assert result.d60 == pytest.approx(math.sqrt(9.5 * 4.75))  # 48% of the whole
    assert read({75: 80, 4.75: 40}, basis="").p4 == 40


def test_a_given_value_wins_over_the_curve_with_a_warning(read):
    result = read({0.075: 2, 0.15: 10, 0.425: 60, "d10": 0.4})
    assert result.d10 == 0.4
    assert "the given D10 was used" in result.warnings[0]
    assert "The rest of the grading makes D10 0.15." in result.explain()


def test_fractions_are_read_on_their_scale(read):
    assert read({"gravel": 30, "fines": 20}).p4 == 70
    assert read({"gravel": 30, "fines": 20}, scale="iso").p4 is None
    assert read({"gravel": 30, "sand": 50}).f == "20"
    assert read({"sand": 50, 0.075: 20}).p4 == 70
    assert read({"gravel": 0, "silt": 30, "clay": 25}).f == "55"


def test_the_sand_takes_a_small_difference(read):
    result = read({"gravel": 30, "sand": 48, "fines": 20})
    assert (result.p4, result.f, result.errors) == (70, "20", [])


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"gravel": 30, "sand": 47.9, "fines": 20}, "add up to 97.9%"),
        ({"gravel": 60, "fines": 43}, "add up to 103%"),
        ({"gravel": 0, "fines": 50, "silt": 20, "clay": 20}, "silt and clay add up to 40%"),
        ({2: 50, 4.75: 48.9}, "falls from 50% at 2 mm to 48.9% at 4.75 mm"),
        ({0.425: 50, 2: 49.2, 4.75: 48.5}, "falls from 50% at 0.425 mm"),
        ({"fines": 20, 0.075: 30}, "both 20% and 30%"),
        ({"fines": -1}, "at least 0 and at most 100%"),
        ({"fines": math.inf}, "cannot read"),
        ({"d10": 1, "d60": 0.5}, "out of order"),
        ({"grading": "0.075: 20; coarse"}, "cannot read every point"),
    ],
)
def test_an_impossible_grading_is_invalid(read, values, cause):
    result = read(values)
    assert result.status == "invalid"
    assert cause in result.errors[0]


def test_oversize_is_interpolated_between_near_sieves_only(read):
    assert read({150: 100, 37.5: 60, 4.75: 40}).p4 == 50
    assert read({150: 100, 19: 60, 4.75: 40}).p4 == 40


def test_a_sample_that_is_all_oversize_is_invalid(read):
    assert "nothing is finer than 75 mm" in read({"cobbles": 100}).errors[0]


def test_silt_cannot_exceed_the_sieved_fines(read):
    assert read({"silt": 30, 0.075: 20}).status == "invalid"
