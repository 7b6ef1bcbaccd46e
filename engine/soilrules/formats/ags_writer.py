"""An AGS4 file with the classes added, in a group that its dictionary declares."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import polars as pl

from soilrules.formats.ags_edit import AgsEdit, AgsHeading, Cells, headings_of
from soilrules.formats.ags_syntax import SAMPLE_KEYS, AgsFile
from soilrules.formats.specimens import Row, SpecimenRecord, number
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.ruleset import RuleSet
from soilrules.wording import plain

GROUP = "SRCL"
ADDED_LATER = (
    f"Group {GROUP} was added by soilrules after this file was issued. "
    "Its classes are not the laboratory's."
)
_KEYS = {
    "LOCA_ID": AgsHeading("ID", "", "Location identifier"),
    "SAMP_TOP": AgsHeading("2DP", "m", "Depth to top of sample"),
    "SAMP_REF": AgsHeading("X", "", "Sample reference"),
    "SAMP_TYPE": AgsHeading("PA", "", "Sample type"),
    "SAMP_ID": AgsHeading("ID", "", "Sample unique identifier"),
    "SPEC_REF": AgsHeading("X", "", "Specimen reference"),
    "SPEC_DPTH": AgsHeading("2DP", "m", "Depth to top of test specimen"),
    "SRCL_SPEC": AgsHeading("X", "", "Specimen, where a sample's specimens were classified apart"),
    "SRCL_SET": AgsHeading("X", "", "Rule set"),
}
_TEXTS = {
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
    "SRCL_STND": "Whether the rule set is as shipped or amended",
    "SRCL_CHRT": "Where the limits plot on the plasticity chart",
    "SRCL_KNWN": "What is decided of an open class",
    "SRCL_REST": "What the class rests on besides this sample's measurements",
    "SRCL_LREF": "SPEC_REF of the specimen that gave the limits",
}
_LIMITS_DEPTH = AgsHeading("2DP", "m", "SPEC_DPTH of the specimen that gave the limits")
_GROUP_INDEX = AgsHeading("0DP", "", "Group index")
_COLUMNS = {
    "SRCL_STAT": "status", "SRCL_NAME": "name", "SRCL_POSS": "possible", "SRCL_NEED": "needs",
    "SRCL_TRAC": "trace", "SRCL_CHRT": "chart_class", "SRCL_KNWN": "known", "SRCL_REST": "rests_on",
}  # fmt: skip
_COPIED = {name: name for name in (*SAMPLE_KEYS, "SPEC_REF", "SPEC_DPTH")} | {
    "SRCL_LDEP": "SPEC_DPTH"
}
"""The input's heading whose unit and type each takes."""

_DICT = {
    "DICT_TYPE": "PA", "DICT_GRP": "X", "DICT_HDNG": "X", "DICT_STAT": "PA",
    "DICT_DTYP": "PT", "DICT_DESC": "X", "DICT_UNIT": "PU", "DICT_PGRP": "X",
}  # fmt: skip
_STANDARD_ORDER = {
    "DICT": "TYPE GRP HDNG STAT DTYP DESC UNIT EXMP PGRP REM",
    "TRAN": "ISNO DATE PROD STAT DESC AGS RECV DLIM RCON REM",
    "ABBR": "HDNG CODE DESC",
    "TYPE": "TYPE DESC",
    "UNIT": "UNIT DESC",
}
_TYPES = {
    "ID": "Unique identifier", "X": "Text", "PA": "Text listed in ABBR",
    "PT": "Text listed in TYPE", "PU": "Text listed in UNIT",
}  # fmt: skip
_UNITS = {"m": "metre", "ft": "foot"}
_ABBREVIATIONS = {
    ("DICT_TYPE", "GROUP"): "Flag to indicate definition is a GROUP",
    ("DICT_TYPE", "HEADING"): "Flag to indicate definition is a HEADING",
    ("DICT_STAT", "KEY"): "Key Field",
    ("DICT_STAT", "OTHER"): "Other Field",
}


@dataclass(frozen=True)
class _NumericOutput:
    rules: RuleSet
    output: str
    name: str
    heading: AgsHeading


def with_classes(
    text: str, file: AgsFile, rows: Sequence[Row], results: pl.DataFrame, sets: Sequence[RuleSet]
) -> str:
    """Every value of the input stands, but for earlier classes under the same rule sets."""
    earlier = _earlier_headings(file)
    numeric = _numeric_outputs(sets, earlier)
    classes = list(_classes(file, rows, results, sets, numeric))
    ids = {rules.id for rules in sets}
    kept = [row for row in _rows(file, GROUP) if row.get("SRCL_SET") not in ids]
    headings = _fixed_headings(file, [*kept, *classes])
    headings |= {name: heading for name, heading in earlier.items() if name not in headings}
    headings |= {output.name: output.heading for output in numeric}

    edit = AgsEdit(text, file)
    edit.change(GROUP, headings, classes, lambda row: None if row.get("SRCL_SET") in ids else row)
    edit.change(
        "DICT",
        _widened(file, "DICT", _DICT),
        list(_dictionary(headings)),
        lambda row: None if row.get("DICT_GRP") == GROUP else row,
    )
    _declare(edit, file, headings)
    if file.named("TRAN"):
        edit.change("TRAN", _widened(file, "TRAN", {"TRAN_REM": "X"}), revised=_with_remark)
    return edit.text()


def _rows(file: AgsFile, name: str) -> list[Cells]:
    return [row for group in file.named(name) for row in group.rows]


def _with_remark(transmission: Cells) -> Cells:
    remark = transmission.get("TRAN_REM", "")
    if ADDED_LATER in remark:
        return transmission
    return transmission | {"TRAN_REM": "; ".join(filter(None, [remark, ADDED_LATER]))}


def _widened(file: AgsFile, name: str, types: Mapping[str, str]) -> dict[str, AgsHeading]:
    """A standard group's headings, with those that it lacks put where the standard has them."""
    headings: dict[str, AgsHeading] = {}
    for group in file.named(name):
        headings |= headings_of(group)
    standard = [f"{name}_{ending}" for ending in _STANDARD_ORDER[name].split()]
    order = list(headings)
    for missing in (heading for heading in types if heading not in headings):
        before = standard[: standard.index(missing)]
        order.insert(max((k for k, h in enumerate(order, 1) if h in before), default=0), missing)
    return {h: headings[h] if h in headings else AgsHeading(types[h]) for h in order}


def _earlier_headings(file: AgsFile) -> dict[str, AgsHeading]:
    """Those of the classes that the file already holds."""
    defined = [row for row in _rows(file, "DICT") if row.get("DICT_GRP") == GROUP]
    descriptions = {row.get("DICT_HDNG"): row.get("DICT_DESC", "") for row in defined}
    return {
        name: replace(heading, description=descriptions.get(name, name))
        for group in file.named(GROUP)
        for name, heading in headings_of(group).items()
    }


def _fixed_headings(file: AgsFile, rows: list[Cells]) -> dict[str, AgsHeading]:
    headings = {name: replace(heading, key=True) for name, heading in _KEYS.items()}
    headings |= {name: AgsHeading(description=text) for name, text in _TEXTS.items()}
    headings |= {"SRCL_LDEP": _LIMITS_DEPTH, "SRCL_GI": _GROUP_INDEX}
    groups = [g for g in file.named("SAMP", "GRAT", "GRAG", "LLPL", "LNMC") if g.rows]
    groups.sort(key=lambda group: group.name != "SAMP")
    for name, original in _COPIED.items():
        stated = [headings_of(group)[original] for group in groups if original in group.headings]
        if not stated and original == "SPEC_DPTH":
            stated = [headings["SAMP_TOP"]]
        if stated:
            cells = [row[name] for row in rows if row.get(name)]
            kind = next((h.type for h in stated if _fits(cells, h.type)), "X")
            headings[name] = replace(headings[name], type=kind or "X", unit=stated[0].unit)
    return headings


def _fits(cells: list[str], kind: str) -> bool:
    """Keys are written as the input has them, even where that is not as it declares them."""
    places = _decimal_places(kind)
    if places is None:
        return True
    form = rf"-?\d+\.\d{{{places}}}" if places else r"-?\d+"
    return all(re.fullmatch(form, cell) for cell in cells)


def _decimal_places(kind: str) -> int | None:
    found = re.fullmatch(r"(\d{1,2})DP", kind)
    return int(found[1]) if found else None


def _numeric_outputs(
    sets: Sequence[RuleSet], earlier: Mapping[str, AgsHeading]
) -> list[_NumericOutput]:
    """A heading for each output that is a number. One that the file has already keeps its name."""
    names = {heading.description: name for name, heading in earlier.items()}
    free = (f"{GROUP}_V{k}" for k in count(1) if f"{GROUP}_V{k}" not in earlier)
    found = []
    for rules in sets:
        for output, node in rules.outputs.items():
            whole = node in rules.whole_numbers
            if output == "group_index" and whole:
                found.append(_NumericOutput(rules, output, "SRCL_GI", _GROUP_INDEX))
            elif node.kind == "number":
                description = _ascii(f"Output {output} of rule set {rules.id}")
                heading = AgsHeading("0DP" if whole else "3DP", "", description)
                name = names.get(description) or next(free)
                found.append(_NumericOutput(rules, output, name, heading))
    return found


def _dictionary(headings: Mapping[str, AgsHeading]) -> Iterator[Cells]:
    described = f"Soil classification by soilrules. {ADDED_LATER}"
    yield {"DICT_TYPE": "GROUP", "DICT_GRP": GROUP, "DICT_DESC": described, "DICT_PGRP": "SAMP"}
    for name, heading in headings.items():
        yield {
            "DICT_TYPE": "HEADING",
            "DICT_GRP": GROUP,
            "DICT_HDNG": name,
            "DICT_STAT": "KEY" if heading.key else "OTHER",
            "DICT_DTYP": heading.type,
            "DICT_DESC": heading.description,
            "DICT_UNIT": heading.unit,
        }


def _declare(edit: AgsEdit, file: AgsFile, headings: Mapping[str, AgsHeading]) -> None:
    """List the abbreviations, types and units that the classes use."""
    kinds = dict.fromkeys([*_TYPES, *(heading.type for heading in headings.values())])
    units = dict.fromkeys(heading.unit for heading in headings.values() if heading.unit)
    lists: dict[str, Mapping[Any, str]] = {
        "ABBR": _ABBREVIATIONS,
        "TYPE": {(kind,): _type_description(kind) for kind in kinds},
        "UNIT": {(unit,): _UNITS.get(unit, unit) for unit in units},
    }
    for name, entries in lists.items():
        columns = [f"{name}_{ending}" for ending in _STANDARD_ORDER[name].split()]
        listed = {tuple(row.get(column) for column in columns[:-1]) for row in _rows(file, name)}
        missing = [
            dict(zip(columns, (*key, description), strict=True))
            for key, description in entries.items()
            if key not in listed
        ]
        if missing:
            edit.change(name, _widened(file, name, dict.fromkeys(columns, "X")), missing)


def _type_description(kind: str) -> str:
    places = _decimal_places(kind)
    return _TYPES.get(kind, kind) if places is None else f"Value with {places} decimal places"


def _ascii(text: str) -> str:
    for sign, spelled in {"−": "-", "≤": "<=", "≥": ">=", "→": "->", "µ": "u"}.items():
        text = text.replace(sign, spelled)
    return " ".join(unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().split())


def _classes(
    file: AgsFile,
    rows: Sequence[Row],
    results: pl.DataFrame,
    sets: Sequence[RuleSet],
    numeric: Sequence[_NumericOutput],
) -> Iterator[Cells]:
    keys = (tuple(row.get(name, "") for name in SAMPLE_KEYS) for row in _rows(file, "SAMP"))
    parents = {_comparable(key): key for key in keys}
    standings = {rules.id: _ascii(lineage(rules).standing()) for rules in sets}
    for row, result in zip(rows, results.iter_rows(named=True), strict=True):
        label = "@".join(filter(None, row.records[0].specimen)) if row.split else ""
        for rules in sets:
            cells = _texts(result, rules) | _numbers(result, rules, numeric)
            cells |= {"SRCL_SPEC": label, "SRCL_SET": rules.id, "SRCL_STND": standings[rules.id]}
            for sample in dict.fromkeys(record.sample for record in row.records):
                key = parents.get(_comparable(sample.key), sample.key)
                specimens = _specimens([r for r in row.records if r.sample == sample])
                yield dict(zip(SAMPLE_KEYS, key, strict=True)) | specimens | cells


def _comparable(key: tuple[str, ...]) -> tuple[str | float, ...]:
    location, top, *rest = (part.strip() for part in key)
    return location, number(top), *rest


def _specimens(records: list[SpecimenRecord]) -> Cells:
    """The key is the grading's specimen, or else that of the limits, or else the first."""
    graded = [record for record in records if record.graded]
    limited = [record for record in records if record.limits]
    reference, depth = (graded or limited or records)[0].specimen
    cells = {"SPEC_REF": reference, "SPEC_DPTH": depth}
    if limited:
        cells["SRCL_LREF"], cells["SRCL_LDEP"] = limited[0].specimen
    return cells


def _texts(result: Mapping[str, Any], rules: RuleSet) -> Cells:
    others = [
        f"{name}: {value if isinstance(value, str) else plain(value)}"
        for name in list(rules.outputs)[1:]
        if name not in ("name", "known") and (value := result.get(f"{rules.id}_{name}")) is not None
    ]
    texts = {heading: result.get(f"{rules.id}_{name}") for heading, name in _COLUMNS.items()}
    texts |= {
        "SRCL_VERS": rules.spec.version,
        "SRCL_HASH": rules.sha256,
        "SRCL_SYMB": result[f"{rules.id}_{rules.first_output}"],
        "SRCL_OUTP": "; ".join(others),
        "SRCL_REM": "; ".join(filter(None, [result["errors"], result["warnings"]])),
    }
    return {heading: _ascii(str(text)) for heading, text in texts.items() if text is not None}


def _numbers(result: Mapping[str, Any], rules: RuleSet, numeric: Sequence[_NumericOutput]) -> Cells:
    cells = {}
    for output in numeric:
        if output.rules is rules:
            value = result.get(f"{rules.id}_{output.output}")
            if value is not None:
                cells[output.name] = f"{value:z.{_decimal_places(output.heading.type)}f}"
    return cells
