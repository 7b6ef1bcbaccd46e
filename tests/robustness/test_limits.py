"""Each case runs as a process of its own, under a cap on memory and time."""

import io
import os
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import openpyxl
import pytest

resource = pytest.importorskip("resource", reason="there are no process limits on this system")

HEAD = "format: 1\nid: x\noutputs: [x]\n"
SOILS = "sample,fines,ll,pl\n" + "A,90,40,20\n" * 2000


def start(*arguments, file_size=None, **streams):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (3 << 30, 3 << 30))
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        if file_size:
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    threads = {
        "POLARS_MAX_THREADS": "2",
        "OPENBLAS_NUM_THREADS": "1",
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    command = [sys.executable, "-m", "soilrules", *arguments]
    return subprocess.Popen(command, preexec_fn=cap, text=True, env=os.environ | threads, **streams)


def run(*arguments, **options):
    process = start(*arguments, **options)
    try:
        out, err = process.communicate(timeout=60)
    finally:
        process.kill()
    assert "Traceback" not in err
    return process.returncode, (out or "") + err


def zipped(name, size):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, bytes(size))
    return file.getvalue()


def far_cell(place):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"], book.active[place] = "ll", 1
    book.save(file)
    return file.getvalue()


def doubling(section, first, step, count=25):
    lines = [f"  n{k}: {step.replace('@', f'n{k - 1}')}" for k in range(1, count)]
    return "\n".join(
        [f"{section}:", f"  n0: {first}", *lines, f"  x: {step.replace('@', f'n{count - 1}')}"]
    )


RULE_FILES = {
    "bytes at most": HEAD + "#" * 2_000_000,
    "nested more than 20": HEAD + "title: " + "[" * 30 + "]" * 30,
    "x.yaml:4": HEAD + "title: " + "[" * 50_000,
    "nested more than 40": HEAD + f"facts: {{x: {{formula: '{'-' * 100}1'}}}}",
    "longer than 2,000": HEAD + f"facts: {{x: {{formula: '{'1+' * 5000}1'}}}}",
    "Use fewer aliases": HEAD
    + "a0: &a0 [x]\n"
    + "".join(f"a{k}: &a{k} [{f'*a{k - 1},' * 9}]\n" for k in range(1, 12)),
    "nested more than 100": HEAD + doubling("facts", "{formula: w}", "{formula: '@ + @'}", 200),
    "over 2,000 characters": HEAD + doubling("texts", "ab", "'{@}{@}{@}'"),
}


@pytest.mark.parametrize("message", RULE_FILES)
def test_a_rule_file_past_a_limit_is_refused(write, message):
    code, said = run("explain", "w=1", "-s", write("x.yaml", RULE_FILES[message]))
    assert (code, message in said) == (2, True), said


def test_facts_that_double_at_each_step_do_not_hang(write):
    path = write(
        "x.yaml", HEAD + doubling("facts", "{formula: round(w)}", "{formula: 'min(@, @)'}")
    )
    assert run("explain", "w=1", "-s", path)[0] == 0


def test_a_long_chain_of_variants_is_refused(write):
    for k in range(20):
        write(f"{k}.yaml", f"format: 1\nid: v\nextends: {k + 1}.yaml")
    assert "more than 10 files" in run("rules", "show", "0.yaml")[1]


@pytest.mark.parametrize("other", ["other.yaml", "other.txt"])
def test_a_rule_file_cannot_have_another_file_quoted(write, cli, other):
    write(other, "marker: 1\nmarker: 2\n")
    ran = cli("rules", "show", write("x.yaml", f"format: 1\nid: x\nextends: {other}"))
    assert (ran.code, "marker" in ran.out + ran.err) == (2, False)


@pytest.mark.parametrize(
    ("command", "name", "content", "message"),
    [
        ("classify", "a.csv", lambda: "ll" + "," * 100_000 + "\n1\n", "over 2,000 columns"),
        ("classify", "a.csv", lambda: SOILS * 5 + "x" * 5_000_000 + ",1,1,1\n", "a cell is over"),
        ("classify", "a.json", lambda: "[" * 100_000, "nested too deep"),
        ("classify", "a.xml", lambda: "<Diggs>" * 300 + "</Diggs>" * 300, "not valid XML"),
        ("classify", "a.xlsx", lambda: zipped("xl/workbook.xml", 80_000_000), "it unpacks to"),
        ("classify", "a.xlsx", lambda: far_cell("ZZ1048576"), "spans over"),
        ("verify", "a.zip", lambda: zipped("manifest.json", 80_000_000), "it unpacks to"),
    ],
)
def test_a_data_file_past_a_limit_is_refused(write, command, name, content, message):
    code, said = run(command, write(name, content()))
    assert (code, message in said) == (2, True), said[:500]


@pytest.mark.parametrize("ending", ["csv", "parquet", "xlsx"])
def test_a_full_disk_leaves_the_earlier_output(write, ending):
    files = {write("a.csv", SOILS[:2219]), write(f"out.{ending}", "earlier")}
    code, said = run("classify", "a.csv", "-o", f"out.{ending}", file_size=2000)
    assert (code, "cannot write it" in said) == (2, True), said
    assert (Path(f"out.{ending}").read_text(), {p.name for p in Path().iterdir()}) == (
        "earlier",
        files,
    )


@pytest.mark.parametrize("form", ["csv", "table"])
def test_a_closed_pipe_ends_the_run_quietly(write, form):
    reading, writing = os.pipe()
    os.close(reading)
    _, said = run("classify", write("a.csv", SOILS), "--format", form, stdout=writing)
    os.close(writing)
    assert "rror" not in said


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_the_earlier_output(write, stop):
    files = {write("a.csv", SOILS), write("out.xlsx", "earlier")}
    process = start("classify", "a.csv", "-o", "out.xlsx")
    while process.poll() is None and not list(Path().glob(".*.tmp")):
        time.sleep(0.01)
    process.send_signal(stop)
    assert "Traceback" not in process.communicate(timeout=60)[1]
    assert (Path("out.xlsx").read_text(), {p.name for p in Path().iterdir()}) == ("earlier", files)
