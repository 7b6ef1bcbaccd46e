"""All data here is made up."""

import random

import pytest

from soilrules import SoilrulesError
from soilrules.formats.delimited import Dialect, read_grid
from soilrules.formats.grid import WIDTH, texts
from soilrules.formats.source import Source

WRITTEN = {"": "", '""': "", "a": "a", " 1 ": " 1 ", '"a,b"': "a,b", '"a\n\nb"': "a\n\nb"}
WRITTEN |= {'"3/4"""': '3/4"', "é\0\0": "é", "#": "#", '"a\r\n"': "a\r\n"}


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r\r\n"])
@pytest.mark.parametrize("width", [1, 3])
@pytest.mark.parametrize("repeats", [1, 400])
def test_each_record_is_one_row_in_short_and_long_text(end, width, repeats):
    chance = random.Random(1)
    records = [chance.choices(list(WRITTEN), k=chance.randint(0, width)) for _ in range(100)]
    records = [[], *records, [], []] * repeats
    data = "".join(",".join(record) + end for record in records).encode()
    expected = [[WRITTEN[cell] for cell in r] + [""] * (width - len(r)) for r in records]
    grid = Dialect("a.csv", ",", width).parse(data)
    assert texts(grid) == expected
    assert grid[WIDTH].to_list() == [0 if r == [""] else len(r) for r in records]


@pytest.mark.parametrize("last", [b"\n\n", b"3,4\r5,6", b"3,4,\n\n"])
def test_a_long_file_ends_as_a_short_one_does(last):
    short, _ = read_grid(b"1,2\n" * 5 + last, "a.csv")
    long, _ = read_grid(b"1,2\n" * 30_000 + last, "a.csv")
    assert (short.height, long.height) == (7, 30_002)
    assert long.tail(3).equals(short.tail(3))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("padding", [0, 1, 2, 41])
def test_padding_is_dropped(encoding, padding):
    text = "sample_,ll_\nA_,45_\n"
    data = text.replace("_", "\0" * padding).encode(encoding)
    assert Source("a.csv", data).utf8() == (b"sample,ll\nA,45\n", "")


def test_nuls_do_not_join_two_numbers():
    assert texts(Dialect("a.csv", ",", 2).parse(b"A,4\0\x005\n")) == [["A", "4\ufffd5"]]


def test_a_picture_is_refused():
    picture = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x02\0\0\0"
    with pytest.raises(SoilrulesError, match="not plain text"):
        Source("a.csv", picture).utf8()
