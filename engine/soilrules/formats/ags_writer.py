"""An AGS4 file with the classes added, in a group that its dictionary declares."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

import polars as pl

from soilrules.formats.ags_syntax import SAMPLE_KEYS, AgsFile, split_lines
from soilrules.formats.specimens import Row
from soilrules.rulebook.ruleset import RuleSet
from soilrules.wording import plain

GROUP = "SRCL"
_KEYS = {
    "LOCA_ID": ("ID", "", "Location identifier"),
    "SAMP_TOP": ("2DP", "m", "Depth to top of sample"),
    "SAMP_REF": ("X", "", "Sample reference"),
    "SAMP_TYPE": ("PA", "", "Sample type"),
    "SAMP_ID": ("ID", "", "Sample unique identifier"),
    "SRCL_SPEC": ("X", "", "Specimen, where a sample's specimens were classified apart"),
    "SRCL_SET": ("X", "", "Rule set"),
}
_OTHERS = {
    "SRCL_VERS": "Version of the rule set",
    "SRCL_HASH": "SHA-256 of the rule set",
    "SRCL_STAT": "Classified, incomplete or invalid",
    "SRCL_SYMB": "Class",
    "SRCL_NAME": "Name of the class",
    "SRCL_OUTP": "Other outputs",
    "SRCL_POSS": "Classes still possible",
    "SRCL_NEED": "Inputs that would decide the class",
    "SRCL_TRAC": "Rules that fired",
    "SRCL_REM": "Warnings and errors",
}
_HEADINGS = _KEYS | {heading: ("X", "", text) for heading, text in _OTHERS.items()}
_DICT = {
    "DICT_TYPE": "PA", "DICT_GRP": "X", "DICT_HDNG": "X", "DICT_STAT": "PA",
    "DICT_DTYP": "PT", "DICT_DESC": "X", "DICT_UNIT": "PU", "DICT_PGRP": "X",
}  # fmt: skip
_TYPES = {
    "ID": "Unique identifier", "X": "Text", "2DP": "Value with 2 decimal places",
    "PA": "Text listed in ABBR", "PT": "Text listed in TYPE", "PU": "Text listed in UNIT",
}  # fmt: skip
_ABBREVIATIONS = {
    ("DICT_TYPE", "GROUP"): "Flag to indicate definition is a GROUP",
    ("DICT_TYPE", "HEADING"): "Flag to indicate definition is a HEADING",
    ("DICT_STAT", "KEY"): "Key Field",
    ("DICT_STAT", "OTHER"): "Other Field",
}


def with_classes(
    text: str, file: AgsFile, rows: Sequence[Row], results: pl.DataFrame, sets: Sequence[RuleSet]
) -> str:
    """Every line of the input stands, but for earlier classes under the same rule sets."""
    edit = _Edit(text, file)
    ids = {rules.id for rules in sets}
    for group in file.named(GROUP):
        for row, (first, last) in zip(group.rows, group.lines, strict=True):
            if row.get("SRCL_SET") in ids:
                edit.lines[first - 1 : last] = [""] * (last - first + 1)
        group.rows = []
    types = {heading: kind for heading, (kind, _, _) in _HEADINGS.items()}
    edit.add(GROUP, types, list(_classes(rows, results, sets)), 0)
    edit.add("DICT", _DICT, list(_dictionary()), 3)
    names = ("ABBR_HDNG", "ABBR_CODE", "ABBR_DESC")
    codes = [dict(zip(names, (*key, text), strict=True)) for key, text in _ABBREVIATIONS.items()]
    edit.add("ABBR", dict.fromkeys(names, "X"), codes, 2)
    kinds = [{"TYPE_TYPE": kind, "TYPE_DESC": text} for kind, text in _TYPES.items()]
    edit.add("TYPE", dict.fromkeys(kinds[0], "X"), kinds, 1)
    metre = {"UNIT_UNIT": "m", "UNIT_DESC": "metre"}
    edit.add("UNIT", dict.fromkeys(metre, "X"), [metre], 1)
    return "".join(line + edit.after[k] for k, line in enumerate(edit.lines, 1)) + edit.appended


class _Edit:
    def __init__(self, text: str, file: AgsFile) -> None:
        self.file, self.lines = file, split_lines(text.rstrip("\x1a\0"))
        if not self.lines[-1].endswith(("\n", "\r")):
            self.lines[-1] += "\r\n"
        self.after: dict[int, str] = defaultdict(str)
        self.appended = ""

    def add(self, name: str, types: dict[str, str], rows: list[dict[str, str]], keys: int) -> None:
        """Add the rows that a group lacks, judged by its first `keys` headings."""
        headings = list(types)
        if groups := self.file.named(name):
            group = groups[0]
            known = {tuple(row.get(h, "") for h in headings[:keys]) for row in group.rows}
            new = [
                row for row in rows if tuple(row.get(h, "") for h in headings[:keys]) not in known
            ]
            self.after[group.last_line] += _data(group.headings, new)
            return
        units = [_KEYS[heading][1] if heading in _KEYS else "" for heading in headings]
        top = [["GROUP", name], ["HEADING", *headings], ["UNIT", *units], ["TYPE", *types.values()]]
        self.appended += "\r\n" + "".join(map(_line, top)) + _data(headings, rows)


def _data(headings: list[str], rows: list[dict[str, str]]) -> str:
    return "".join(_line(["DATA", *(row.get(heading, "") for heading in headings)]) for row in rows)


def _line(cells: list[str]) -> str:
    return ",".join('"' + cell.replace('"', '""') + '"' for cell in cells) + "\r\n"


def _ascii(text: str) -> str:
    text = unicodedata.normalize("NFKD", text.replace("−", "-").replace("≤", "<="))
    return " ".join(text.encode("ascii", "ignore").decode().split())


def _dictionary() -> Iterator[dict[str, str]]:
    described = "Soil classification by soilrules"
    yield {"DICT_TYPE": "GROUP", "DICT_GRP": GROUP, "DICT_DESC": described, "DICT_PGRP": "SAMP"}
    for heading, (kind, unit, text) in _HEADINGS.items():
        cells = (
            "HEADING",
            GROUP,
            heading,
            "KEY" if heading in _KEYS else "OTHER",
            kind,
            text,
            unit,
        )
        yield dict(zip(_DICT, cells, strict=False))


def _classes(
    rows: Sequence[Row], results: pl.DataFrame, sets: Sequence[RuleSet]
) -> Iterator[dict[str, str]]:
    for row, result in zip(rows, results.iter_rows(named=True), strict=True):
        for rules in sets:
            cell = {name: result[f"{rules.id}_{name}"] for name in rules.columns}
            others = [
                f"{name}: {value if isinstance(value, str) else plain(value)}"
                for name in list(rules.outputs)[1:]
                if name != "name" and (value := cell[name]) is not None
            ]
            remarks = "; ".join(filter(None, [result["errors"], result["warnings"]]))
            texts = [rules.spec.version, rules.sha256, cell["status"], cell[rules.first_output]]
            texts += [cell.get("name"), "; ".join(others), cell["possible"], cell["needs"]]
            texts += [cell["trace"], remarks]
            values = {h: _ascii(str(t or "")) for h, t in zip(_OTHERS, texts, strict=True)}
            specimen = "@".join(filter(None, row.records[0].specimen)) * row.split
            for sample in dict.fromkeys(record.sample for record in row.records):
                keys = (*SAMPLE_KEYS, "SRCL_SPEC", "SRCL_SET")
                yield dict(zip(keys, (*sample.key, specimen, rules.id), strict=True)) | values
