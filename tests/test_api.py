import numpy as np
import pandas as pd
import polars as pl
import pytest

import soilrules

COLUMNS = {"sample": ["a", "b"], "fines": [90, 80], "ll": [40.0, None], "pl": [20, "NP"]}


@pytest.mark.parametrize(
    "data",
    [
        COLUMNS,
        [
            {"sample": "a", "fines": 90, "ll": 40, "pl": 20},
            {"sample": "b", "fines": 80, "pl": "NP"},
        ],
        pd.DataFrame(COLUMNS),
        pd.DataFrame(COLUMNS).set_index("sample").convert_dtypes(),
        pl.DataFrame(COLUMNS | {"pl": ["20", "NP"]}),
        COLUMNS | {"fines": np.array([90, 80], np.float32), "ll": np.array([40, np.nan])},
    ],
)
def test_any_kind_of_table_is_classified(data):
    results = soilrules.classify(data)
    assert results.to_polars()["uscs_symbol"].to_list() == ["CL", "ML"]
    assert results["b"]["aashto"].symbol == "A-4"


def test_the_result_columns_follow_the_inputs_own():
    ours = [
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
    assert soilrules.classify(COLUMNS, "uscs").to_polars().columns == [
        *COLUMNS,
        *(f"uscs_{name}" for name in ours),
        "warnings",
        "errors",
    ]


def test_the_group_index_is_a_whole_number_and_is_shown_in_brackets():
    soils = {"fines": [86, None], "ll": [70, None], "pi": [32, None]}
    results = soilrules.classify(soils, "aashto")
    assert results.to_pandas()["aashto_group_index"].tolist() == [33, pd.NA]
    assert str(results[0]["aashto"]) == "A-7-5(33)"


def test_an_input_column_with_a_results_name_is_kept():
    frame = soilrules.classify(COLUMNS | {"uscs_symbol": ["CH", "?"]}).to_polars()
    assert frame.select("input_uscs_symbol", "uscs_symbol").rows() == [("CH", "CL"), ("?", "ML")]


def test_rows_keep_their_order_and_numbers_across_blocks(monkeypatch):
    monkeypatch.setattr("soilrules.run.run.BLOCK_ROWS", 2)
    frame = soilrules.classify(
        {"fines": [90, 90, 90, 120, 90], "pi": [0] * 5, "ll": [30, 60] * 2 + [30]}
    )
    assert frame.to_polars()["uscs_symbol"].to_list() == ["ML", "MH", "ML", None, "ML"]
    assert frame.to_polars()["errors"][3].startswith("row 4, column \"fines\" = '120'")


def test_an_empty_table_gives_empty_columns():
    assert soilrules.classify({"fines": []}).to_polars()["uscs_symbol"].to_list() == []


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: soilrules.classify_sample(finse=3), "Did you mean 'fines'"),
        (lambda: soilrules.classify_sample(fines=3, scale="isoo"), "Did you mean 'iso'"),
        (lambda: soilrules.classify({"fines": [1], "ll": [1, 2]}), "one value for each sample"),
        (lambda: soilrules.classify(42), "cannot classify"),
        (lambda: soilrules.classify({"x": [1]}), "no column was recognised"),
        (lambda: soilrules.classify(COLUMNS)["aa"], "Did you mean 'a'"),
    ],
)
def test_a_wrong_call_says_what_to_do(call, message):
    with pytest.raises(soilrules.SoilrulesError, match=message):
        call()


def test_reading_each_samples_cells_evaluates_nothing_again(site, monkeypatch):
    results = soilrules.classify(site)
    monkeypatch.setattr("soilrules.run.run.Run.block", None)
    assert [sample["uscs"].symbol for sample in results][:3] == ["CL", "CH", "SC"]
    assert results["BH2-2"]["uscs"].possible == ["SC", "SC-SM", "SM"]


def test_a_nearest_change_that_leaves_the_class_open_says_so():
    """At 85% sand, the share of clay in the rest decides between two textures."""
    result = soilrules.classify_sample(sand=92, scale="usda", systems="usda")["usda"]
    assert result.symbol == "sand"
    told = result.to_dict()["nearest"]["text"]
    assert told == "Open between loamy sand and sandy loam if the percent sand were 7 lower"
