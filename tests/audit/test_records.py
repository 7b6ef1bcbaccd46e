import zipfile
from pathlib import Path

import pytest

import soilrules
from soilrules.audit import archive
from soilrules.formats.source import Source


@pytest.fixture
def recorded(cli, write, site, fill):
    """The digest of run.zip, whose input and rule files are gone."""
    files = [
        write("site.csv", site.read_text().replace("Plastic Limit (%)", "Wroll")),
        write("fill.yaml", fill.read_text()),
        write("v.yaml", "format: 1\nid: v\nextends: fill.yaml\nparameters: {pi_max: {value: 20}}"),
        write("words.yaml", "inputs: {pl: {headers: [Wroll]}}"),
    ]
    flags = ["-s", "uscs,v.yaml", "--vocabulary", "words.yaml", "--margins", "--map", "Borehole="]
    ran = cli("classify", "site.csv", *flags, "--record", "run.zip")
    for name in files:
        Path(name).unlink()
    return ran.err.split("with digest ")[1].split()[0]


def parts():
    with zipfile.ZipFile("run.zip") as record:
        return {name: record.read(name) for name in record.namelist()}


def rezip(members):
    with zipfile.ZipFile("bad.zip", "w") as record:
        for name, data in members.items():
            record.writestr(name, data)
    return "bad.zip"


def test_a_record_verifies_and_explains_from_itself_alone(cli, recorded):
    ran = cli("verify", "run.zip", "--digest", recorded.upper())
    assert (ran.code, f"Digest: {recorded}" in ran.out) == (0, True)
    assert "PI 12 ≤ 20" in cli("explain", "run.zip", "BH1-3").out


def test_the_second_engine_gives_a_second_opinion(recorded, durable):
    assert soilrules.verify("run.zip", engine=durable).ok


def test_another_digest_is_refused(cli, recorded):
    assert cli("verify", "run.zip", "--digest", "0" * 64).code == 1


def test_a_change_to_any_part_is_caught(cli, recorded):
    whole = parts()
    for name, data in whole.items():
        without = {other: content for other, content in whole.items() if other != name}
        for members in (whole | {name: data + b" "}, whole | {name: b"x" + data[1:]}, without):
            found = soilrules.verify(rezip(members))
            assert any(name in problem for problem in found.problems), name
    assert soilrules.verify(rezip(whole | {"../x": b""})).problems == ["../x was added"]
    assert cli("explain", "bad.zip", "BH1-3").code == 1


def test_results_that_were_changed_and_hashed_again_are_caught_by_the_replay(recorded):
    forged = archive.unpack(Source.open("run.zip")).parts
    forged["results.jsonl"] = forged["results.jsonl"].replace(b'_symbol":"SC"', b'_symbol":"SM"')
    with Path("bad.zip").open("wb") as file:
        archive.pack(forged, file)
    found = soilrules.verify("bad.zip")
    assert (found.intact, found.reproduced, len(found.problems)) == (True, False, 1)
    assert found.problems[0].startswith(
        "sample BH1-3 differs: uscs_symbol was 'SM' and is now 'SC'"
    )


def test_the_rules_replay_from_the_measurements_whatever_the_input_is_now_read_as(cli, recorded):
    forged = archive.unpack(Source.open("run.zip")).parts
    forged["inputs/1.csv"] = forged["inputs/1.csv"].replace(b",33,21", b",33,31")
    with Path("bad.zip").open("wb") as file:
        archive.pack(forged, file)
    ran = cli("verify", "bad.zip")
    assert ran.code == 0
    assert "Reading the input again: NOT CONFIRMED for 1 sample" in ran.out
    assert "sample BH1-3 differs: uscs_symbol was 'SC' and is now 'SM'" in ran.out


def test_bounds_curves_words_and_faults_are_stored_as_they_were_read(cli, write):
    text = """\
        sample,fines,grading,ll,pl,peat
        A,<5,,NP,NP,no
        B,,0.063: 48; 0.15: 60; 5: 100,40,20,
        C,90,,4O,20,
        D,,,,,yes
        """
    results = soilrules.classify(write("a.csv", text))
    results.record("run.zip")
    results.write("first.csv")
    assert not any(note.startswith("Note") for note in soilrules.verify("run.zip").notes)
    assert cli("report", "run.zip", "-o", "again.csv").code == 0
    assert Path("again.csv").read_text() == Path("first.csv").read_text()


def test_a_run_without_samples_verifies(write):
    soilrules.classify({"fines": []}).record("run.zip")
    assert soilrules.verify("run.zip").ok


def test_a_truncated_or_foreign_zip_gets_a_clear_error(cli, recorded, write):
    ran = cli("verify", write("cut.zip", Path("run.zip").read_bytes()[:-200]))
    assert (ran.code, "cut short" in ran.err) == (2, True)
    for members in ({"a.txt": b"x"}, {"manifest.json": b"{}"}):
        ran = cli("verify", rezip(members))
        assert (ran.code, "not a run record" in ran.err) == (2, True)


def test_a_table_in_memory_and_a_rule_gap_are_recorded_too(write, fill):
    gap = write("gap.yaml", fill.read_text().replace("fines > fines_max", "fines > 40"))
    results = soilrules.classify({"fines": [38.0, 3.5], "pi": ["NP", 2]}, gap)
    assert soilrules.verify("run.zip", digest=results.record("run.zip")).ok
