import base64
import json
from http.client import HTTPConnection
from urllib.parse import urlsplit

import polars as pl
import pytest

from crowded import crowded_samples
from soilrules.workbench.server import MAX_UPLOAD


@pytest.fixture
def send(address):
    def request(route, body=None, headers=None):
        connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
        content = None if body is None else json.dumps(body)
        connection.request("GET" if route == "/" else "POST", route, content, headers or {})
        return connection.getresponse()

    return request


def last(response):
    return json.loads(response.read().splitlines()[-1])


def upload(name, data):
    return {"name": name, "data": base64.b64encode(data).decode()}


def test_it_listens_on_loopback_and_serves_its_page(address, send):
    assert urlsplit(address).hostname == "127.0.0.1"
    assert b"soilrules workbench" in send("/").read()


@pytest.mark.parametrize(
    "headers",
    [{"Host": "other.example"}, {"Host": "localhost.example"}, {"Origin": "http://other.example"},
     {"Origin": "null"}, {"Origin": "http://127.0.0.1:1"}],
)  # fmt: skip
def test_a_foreign_host_or_origin_is_turned_away(send, headers):
    assert send("/", headers=headers).status == 403
    assert send("/api/sample", {"systems": ["uscs"]}, headers).status == 403


def test_an_upload_past_the_limit_is_refused_before_it_is_read(send):
    response = send("/api/classify", headers={"Content-Length": str(2 * MAX_UPLOAD)})
    assert (response.status, "over 50 MB" in last(response)["error"]) == (413, True)


def test_no_path_is_taken_from_a_request(send, fill, site):
    assert "unknown rule set" in last(send("/api/sample", {"systems": [str(fill)]}))["error"]
    variant = f"format: 1\nid: v\nextends: {fill}"
    assert "only a shipped set" in last(send("/api/sample", {"variant": variant}))["error"]
    named = {"systems": ["uscs"], "files": [upload(str(site), b"")]}
    assert "it is empty" in last(send("/api/classify", named))["error"]
    assert "malformed" in last(send("/api/classify", {"vocabulary": str(fill)}))["error"]


def test_long_work_reports_progress_and_others_are_answered_meanwhile(send):
    table = pl.DataFrame(crowded_samples(3000, seed=3), infer_schema_length=None).write_csv()
    long = send("/api/classify", {"systems": ["uscs"], "files": [upload("a.csv", table.encode())]})
    assert json.loads(long.readline())["doing"] == "Reading"
    quick = last(send("/api/sample", {"systems": ["uscs"], "values": {"peat": "yes"}}))
    assert quick["view"]["sets"][0]["class"] == "PT"
    events = (json.loads(line) for line in long)
    assert 0 < next(e["progress"] for e in events if e.get("doing") == "Explaining") < 1
    long.close()


def test_a_port_in_use_gets_a_clear_message(cli, address):
    ran = cli("serve", "--port", urlsplit(address).port)
    assert (ran.code, "Give another with --port" in ran.err) == (2, True)


def test_an_edit_of_a_cell_that_has_changed_is_refused(send):
    edit = {"file": "a.csv", "sheet": "", "row": 1, "column": 0, "was": "41", "text": "60"}
    request = {"systems": ["uscs"], "files": [upload("a.csv", b"ll,pl\n40,20\n")]}
    answer = last(send("/api/grid", request | {"reading": {"edits": [edit]}}))
    assert "a.csv, cell A2 does not hold '41'" in answer["error"]
    answer = last(send("/api/grid", request | {"layout": "format: 1\nvocabulary: words.yaml"}))
    assert "cannot name a file" in answer["error"]
