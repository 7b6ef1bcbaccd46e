import io

import pytest
from pypdf import PdfReader, PdfWriter

import soilrules
from conftest import ROOT

JOB = {"project": "Made-up bypass", "report_number": "R-7", "signatories": ["Head of laboratory"]}


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def written(tmp_path):
    def write(data, systems=None, **options):
        soilrules.classify(data, systems, **options).write(tmp_path / "report.pdf")
        return pages(tmp_path / "report.pdf")

    return write


@pytest.mark.parametrize("paper", ["A4", "letter"])
def test_every_page_is_headed_and_numbered_and_each_sample_has_one(written, site, paper):
    report = written(site, project=JOB | {"paper": paper}, margins=True)
    assert len(report) == 4 + 8
    for number, page in enumerate(report, 1):
        assert f"Page {number} of 12" in page
        assert "Made-up bypass" in page
        assert "R-7" in page
    for words in ("ASTM D2487", "as shipped", "Head of laboratory", "Signature", "BH2-2"):
        assert words in report[0]
    assert "Client" not in report[0]
    assert "BH1-1 BH1 0.8 Made-up data: brown sandy clay – 38 19 19 2.0 36.0 62.0 CL" in report[1]
    assert "Incomplete: needs the Atterberg limits" in report[1]
    assert "Fines 62 ≥ 50" in report[4]


def test_users_text_is_shown_as_typed(written):
    description = " ".join(f"word{k:02}" for k in range(43))
    rows = [
        {"sample": "#panic() *B*", "description": description, "ll": 40, "pl": 20},
        {"sample": "Скважина 1", "description": "$x$ <b> @ref \\ // no", "ll": 40, "pl": 20},
    ]
    report = written(rows)
    assert len(description) == 300
    assert "#panic() *B*" in report[-2]
    assert description in report[-2]
    assert "Скважина 1" in report[-1]
    assert "$x$ <b> @ref \\ // no" in report[-1]


def test_a_character_that_no_font_has_is_warned_of(written):
    with pytest.warns(UserWarning, match="U\\+10FFFD"):
        written([{"sample": "A\U0010fffd Ж", "ll": 40, "pl": 20}])


def test_a_value_is_never_rounded_onto_a_threshold(written):
    assert (
        "49.6 20 29.6 0.0 50.0 49.96 SC"
        in written([{"gravel": 0, "fines": 49.96, "ll": 49.6, "pl": 20}], "uscs")[1]
    )


def test_readings_are_tables_under_their_samples_name(written):
    report = written(ROOT / "examples" / "readings.xlsx")
    page = next(page for page in report if "raw readings" in page and "TP1-1" in page)
    assert "2.000 15 97.0" in page


def test_a_water_content_is_reported_though_no_rule_reads_it(written):
    assert "21.5 40 20 20" in written([{"w": 21.46, "ll": 40, "pl": 20}], "uscs")[1]


def test_an_amended_standard_is_said_to_be_so_on_each_sheet(written, site):
    report = written(site, ROOT / "examples" / "course.yaml")
    assert all("amended" in page for page in (report[0], *report[3:]))


def test_an_ags_file_gives_the_particulars_that_are_not_stated(written, write):
    ags = write(
        "a.ags",
        '"GROUP","PROJ"\n"HEADING","PROJ_ID","PROJ_NAME","PROJ_CLNT"\n'
        '"DATA","J9","Old","Made-up Ltd"\n'
        '"GROUP","LLPL"\n"HEADING","LOCA_ID","SAMP_TOP","LLPL_LL","LLPL_PL"\n'
        '"DATA","A","1","40","20"\n',
    )
    front = written(ags, project=JOB)[0]
    assert "Client Made-up Ltd Project Made-up bypass Job number J9" in front


def test_a_record_is_attached_only_on_request_and_serves_as_one(cli, site, write, tmp_path):
    plain, whole, job = tmp_path / "a.pdf", tmp_path / "b.pdf", write("job.yaml", "client: Made up")
    cli("classify", site, "-o", plain, "--record", tmp_path / "run.zip")
    assert not PdfReader(plain).attachments
    assert "holds no run record" in cli("verify", plain).err

    cli("classify", site, "-o", whole, "--attach-record", "--project", job)
    verified = cli("verify", whole)
    assert verified.code == 0
    assert "not of its printed pages" in verified.out
    assert soilrules.verify(whole).digest in pages(whole)[0]
    assert "Sandy lean clay" in cli("explain", whole, "BH1-1").out
    cli("report", whole, "-o", tmp_path / "again.pdf")
    assert "Client Made up" in pages(tmp_path / "again.pdf")[0]


def test_a_changed_record_in_a_pdf_does_not_verify(site, tmp_path):
    soilrules.classify(site).write(tmp_path / "a.pdf", attach_record=True)
    [(name, [record])] = PdfReader(tmp_path / "a.pdf").attachments.items()
    writer, changed = PdfWriter(), bytearray(record)
    changed[len(changed) // 2] ^= 1
    writer.add_blank_page(10, 10)
    writer.add_attachment(name, bytes(changed))
    writer.write(file := io.BytesIO())
    (tmp_path / "b.pdf").write_bytes(file.getvalue())
    assert not soilrules.verify(tmp_path / "b.pdf").ok


@pytest.mark.parametrize(
    ("job", "said"),
    [
        ("clint: A", "client"),
        ("paper: A3", "letter"),
        ("logo: job.yaml", "PNG"),
        ("logo: x.png", "x.png"),
    ],
)
def test_a_slip_in_the_particulars_is_named(cli, site, write, tmp_path, job, said):
    ran = cli("classify", site, "--project", write("job.yaml", job), "-o", tmp_path / "a.pdf")
    assert ran.code == 2
    assert "job.yaml:1" in ran.err
    assert said in ran.err


def test_a_logo_is_drawn(site, write, tmp_path):
    write(
        "logo.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20">'
        '<text y="15">Emblem</text></svg>',
    )
    job = write("job.yaml", "logo: logo.svg")
    soilrules.classify(site, project=job).write(tmp_path / "a.pdf")
    assert "Emblem" in pages(tmp_path / "a.pdf")[0]


def test_a_borrowed_value_is_not_shown_as_the_samples_own(written):
    rows = [
        {"sample": "A", "location": "BH1", "depth": 1.0, "ll": 40, "pl": 20},
        {"sample": "B", "location": "BH1", "depth": 1.2, "gravel": 0, "fines": 90},
    ]
    assert "40 20 20 (0.0) (10.0) (90.0) CL" in written(rows, "uscs", pair_within=0.5)[1]
