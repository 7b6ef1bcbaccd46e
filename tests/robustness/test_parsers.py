"""Any input gives a result or our own error. SOILRULES_FUZZ=20000 tries that many of each."""
# ruff: noqa: E501

import os
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import soilrules
from soilrules.formats.source import Source
from soilrules.rulebook.document import parse
from soilrules.rulebook.library import load_stored
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.run import Classifier

many = settings(max_examples=int(os.environ.get("SOILRULES_FUZZ", "60")))
FILL = (Path(__file__).parents[2] / "examples/fill.yaml").read_text()


def texts(words, most=8, joiner=""):
    piece = st.one_of(
        st.sampled_from(words.split("¦")), st.sampled_from(words.split("¦")), st.text(max_size=2)
    )
    return st.lists(piece, max_size=most).map(joiner.join)


def explained(data):
    """Every sample comes out with a status that can be explained."""
    with suppress(soilrules.SoilrulesError):
        for sample in soilrules.classify(data, "uscs"):
            assert sample["uscs"].status in ("classified", "incomplete", "invalid")
            assert sample["uscs"].explain()


def rule_set(text):
    with suppress(soilrules.SoilrulesError):
        rules = load_stored(parse(text, "x.yaml"), shipped_vocabulary(), None, ())
        classifier = Classifier([rules], shipped_vocabulary())
        for values in ({"fines": 30, "pi": 0, "w": 0}, {}):
            result = soilrules.SampleResult(classifier.block(classifier.given(values)))[rules.id]
            assert result.explain()


NUMBERS = st.recursive(
    st.sampled_from(["0", "1", "0.5", "1e9", "w", "pi", "ll", "fines", "cu", "d(15)", "oversize(75)"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(["({} + {})", "({} - {})", "{} * {}", "{} / {}", "min({}, {})", "power({}, {})",
                         "round({})", "log10({})", "sqrt({})", "abs(-{})"]),
        inner,
        inner,
    ),
    max_leaves=5,
)  # fmt: skip
WORDS = "fines¦pi¦peat¦ and ¦ or ¦not ¦ in ¦(¦)¦[¦]¦<¦==¦'a'¦1¦.¦e¦-¦*¦,¦round(¦given(¦d(¦otherwise"


@many
@given(
    st.one_of(
        texts(WORDS),
        st.builds("{} {} {}".format, NUMBERS, st.sampled_from(["<", "==", ">="]), NUMBERS),
    )
)
def test_expressions(text):
    quoted = "'" + text.replace("'", "''") + "'"
    rule_set(FILL.replace("fines <= fines_max and pi <= pi_max", quoted))


@many
@given(
    st.integers(0, len(FILL)), st.integers(0, 30), texts("{¦}¦[¦]¦: ¦- ¦\n¦  ¦&a ¦*a¦'¦x¦? ¦---", 3)
)
def test_rule_files(place, length, text):
    rule_set(FILL[:place] + text + FILL[place + length :])


HEADERS = 'll¦PI¦%¦passing¦retained¦#¦No.¦200¦4¦0¦.075¦mm¦3/4¦1/0¦"¦ ¦(¦)¦d10¦²¦٣¦sample¦size¦^¦$¦*¦w¦blows'
CELLS = "<¦>¦=¦-¦0¦1¦35¦.¦,¦%¦e¦999¦NP¦ ¦inf¦ | ¦:¦;¦error: ¦{}"


@many
@given(st.lists(texts(HEADERS, 4), min_size=1, max_size=4))
def test_headers(headers):
    explained({"fines": ["30"]} | {header: ["40"] for header in headers})


@many
@given(
    st.dictionaries(
        st.sampled_from(
            ["fines", "gravel", "sand", "ll", "pl", "pi", "d10", "cu", "peat", "grading", "cobbles"]
        ),
        texts(CELLS, 4),
    )
)
def test_cells(cells):
    explained([cells])


@many
@given(
    st.lists(
        st.lists(
            texts(
                'sample¦ll¦pl¦sieve¦passing¦retained_g¦blows¦w¦test¦No. 4¦0.075¦20¦%¦NP¦"¦Notes', 1
            ),
            max_size=4,
        ),
        max_size=5,
    )
)
@example([["sample"], ["\x1f"]])
@example([["\x1f"], ["sample"]])
@example([["w", "test"]])
def test_tables(rows):
    explained(Source("a.csv", "\n".join(map(",".join, rows)).encode()))


AGS = (
    '"GROUP","GRAT"\n"HEADING","LOCA_ID","SAMP_TOP","GRAT_SIZE","GRAT_PERP"\n"UNIT","","m","mm","%"\n'
    '"DATA","A","1","0.075","90"\n\n"GROUP","GRAG"\n"HEADING","LOCA_ID","SAMP_TOP","GRAG_FINE"\n'
    '"DATA","A","2","9"\n\n"GROUP","LLPL"\n"HEADING","LOCA_ID","SAMP_TOP","LLPL_LL"\n"DATA","A","1","40"\n'
)


@many
@given(
    st.integers(0, len(AGS)),
    st.integers(0, 20),
    texts('"¦,¦\n¦"DATA"¦"GROUP"¦"HEADING"¦"**CLSS"¦"<CONT>"¦inf¦nan', 3),
)
def test_ags(place, length, text):
    explained(Source("a.ags", (AGS[:place] + text + AGS[place + length :]).encode()))


@pytest.mark.parametrize("formula", ["1 / w", "w / w", "log10(w)", "sqrt(w - 1)", "power(ll, 900)"])
def test_a_formula_without_a_finite_value_gives_no_class(write, formula):
    text = FILL.replace("passing(0.075)", f"'{formula}'")
    result = soilrules.classify_sample(w=0, ll=40, pi=5, systems=write("x.yaml", text))["fill"]
    assert (result.status, result.symbol) == ("incomplete", None)
