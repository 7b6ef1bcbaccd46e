"""Classification tests in DIGGS 2.5, 2.6 and 3."""

import re
from collections.abc import Iterator
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats.source import Source
from soilrules.formats.specimens import Record, Row, Sample, gather, number
from soilrules.wording import plain

_INPUTS = {
    "liquid_limit": "ll", "plastic_limit": "pl", "plasticity_index": "pi",
    "liquid_limit_oven_dried": "ll_oven_dried", "water_content": "w", "water_content_natural": "w",
    "coef_uniformity": "cu", "coef_curvature": "cc", "d10": "d10", "d30": "d30", "d60": "d60",
}  # fmt: skip
_LABELS = {
    "lab_classification": "lab_classification", "group_index": "lab_group_index",
    "visual_classification": "lab_visual_classification", "uscs_symbol": "lab_uscs_symbol",
    "uscs_group_name": "lab_uscs_name", "aashto_symbol": "lab_aashto_symbol",
    "aashto_group_index": "lab_aashto_group_index", "percent_fines": "lab_percent_fines",
    "percent_sand": "lab_percent_sand", "percent_gravel": "lab_percent_gravel",
}  # fmt: skip
_MILLIMETRES = {"mm": 1, "um": 0.001, "µm": 0.001, "cm": 10, "m": 1000, "in": 25.4}

Element = Any


def read(source: Source) -> tuple[list[Row], list[str]]:
    return _Reader(_parse(source), source.name).rows()


def _parse(source: Source) -> Element:
    from lxml import etree

    # Recovery forgives a namespace that is not a valid URI. Every other fault is refused below.
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, recover=True
    )
    try:
        root = etree.fromstring(source.data.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError:
        root = None
    faults = [f for f in parser.error_log if "URI" not in f.type_name and f.level > 1]
    if faults or root is None:
        place, fault = (f", line {faults[0].line}", faults[0].message) if faults else ("", "empty")
        fault = fault.partition(", use XML_PARSE")[0]  # advice for a programmer
        raise SoilrulesError(
            f"{source.name}{place}: this is not valid XML ({fault}). Export it again."
        )
    if root.getroottree().docinfo.doctype:
        raise SoilrulesError(f"{source.name}: DIGGS has no DOCTYPE or entities. Remove them.")
    if _tag(root) != "Diggs":
        raise SoilrulesError(f"{source.name}: this is XML but not DIGGS. Save it as CSV or XLSX.")
    return root


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _attribute(element: Element | None, name: str) -> str:
    found = (v for k, v in (() if element is None else element.items()) if k.endswith(f"}}{name}"))
    return str(next(found, "")).rpartition("#")[2]


def _text(element: Element, path: str) -> str:
    return str(element.findtext(path) or "").strip()


def _top(element: Element | None) -> str:
    """The first depth along its hole."""
    for place in () if element is None else element.iter("{*}pos", "{*}posList"):
        return next(iter((place.text or "").split()), "")
    return ""


class _Reader:
    def __init__(self, root: Element, name: str) -> None:
        self.root, self.name = root, name
        self.by_id = {_attribute(e, "id"): e for parent in root for e in parent}
        self.samples: dict[tuple[str, str | float], dict[str, Sample]] = {}
        self.named: dict[str, Sample] = {}
        for element in root.iter("{*}Sample"):
            activity = self.linked(element, "{*}samplingActivityRef")
            if activity is not None:
                self.add_sample(element, self.location(activity), self.top_of(element, activity))

    def linked(self, element: Element, path: str) -> Element | None:
        return self.by_id.get(_attribute(element.find(path), "href") or "?")

    def location(self, element: Element) -> str:
        hole = self.linked(element, "{*}samplingFeatureRef")
        reference = _attribute(element.find("{*}samplingFeatureRef"), "href")
        return reference if hole is None else _text(hole, "{*}name") or reference

    def top_of(self, sample: Element, activity: Element) -> str:
        wanted = _attribute(sample.find("{*}sampleProducedRef"), "href")
        parts = [e for e in activity.iter("{*}SampleProduced") if _attribute(e, "id") == wanted]
        return _top(parts[0] if parts else None) or _top(activity)

    def add_sample(self, element: Element, location: str, top: str) -> None:
        own = _attribute(element, "id")
        name = "/".join(filter(None, [location, top, _text(element, "{*}name")]))
        self.named[own] = Sample(name, location, top, (own,))
        self.samples.setdefault((location, number(top)), {})[own] = self.named[own]

    def sample_of(self, test: Element) -> Sample:
        """The sample that a test refers to, or else the one at its hole and top depth."""
        if sample := self.named.get(_attribute(test.find(".//{*}sampleRef"), "href") or "?"):
            return sample
        location, top = self.location(test), _top(test.find(".//{*}location"))
        if not top:
            return Sample(_attribute(test, "id"), location, "", (str(test.sourceline),))
        here = self.samples.setdefault((location, number(top)), {})
        if len(here) == 1:
            return next(iter(here.values()))
        return here.setdefault("", Sample(f"{location}/{top}", location, top))

    def rows(self) -> tuple[list[Row], list[str]]:
        records = []
        for test in self.root.iter("{*}Test"):
            values, points = list(self.results(test)), list(self.points(test))
            unsized = [f"{passing}%" for size, passing in points if not size]
            values += [("points_without_a_size", passing) for passing in unsized]
            points = [point for point in points if point[0]]
            fines = dict(values).get("lab_percent_fines")
            points = points or ([("0.075", fines)] if fines else [])
            if values or points:
                specimen = ("", _top(test.find(".//{*}location")))
                records.append(Record(self.sample_of(test), specimen, values, points))
        tested = {record.sample for record in records if record.points or record.limits}
        others = len({record.sample for record in records} - tested)
        rows = gather(record for record in records if record.sample in tested)
        rows.sort(key=Row.place)
        for row in rows:
            if any("points_without_a_size" in dict(record.values) for record in row.records):
                row.warnings.append(
                    "a point of the grading has no size, and was left off the curve"
                )
        note = f"DIGGS: {len(tested):,} samples have a grading or limits."
        return rows, [note + f" {others:,} with only other tests were left out." * bool(others)]

    def results(self, test: Element) -> Iterator[tuple[str, str]]:
        for results in test.iter("{*}ResultSet"):
            properties = list(results.iter("{*}Property"))
            if all(p.get("index", "").isdecimal() for p in properties):
                properties.sort(key=lambda p: int(p.get("index")))
            classes = list(map(_property_class, properties))
            data = results.find("{*}dataValues")
            if data is None or not any(c in _INPUTS or c in _LABELS for c in classes):
                continue
            cells = self.cells(data, len(classes))
            for element, kind, cell in zip(properties, classes, cells, strict=False):
                unit, null = _text(element, "{*}uom"), _text(element, "{*}nullValue")
                if not cell or cell == null:
                    continue
                if kind == "non_plastic" and cell.lower() in ("true", "1", "yes", "np"):
                    yield "pi", "NP"
                elif kind in _INPUTS:
                    yield _INPUTS[kind], cell if unit in ("", "%", "mm") else f"{cell} {unit}"
                elif kind in _LABELS:
                    yield _LABELS[kind], cell

    def cells(self, data: Element, count: int) -> list[str]:
        text = (data.text or "").strip()
        cells = text.split(data.get("cs") or ",")
        if len(cells) == 1 < count:
            cells = text.split()  # some exports part values by spaces, whatever they declare
        if text and len(cells) != count:
            raise SoilrulesError(
                f"{self.name}, line {data.sourceline}: {len(cells)} values are given for {count} "
                "properties, so it is not clear which is which. Give one for each."
            )
        return [cell.strip().strip('"') for cell in cells]

    def points(self, test: Element) -> Iterator[tuple[str, str]]:
        for point in test.iter("{*}Grading", "{*}Sedimentation"):
            size = next(point.iter("{*}particleSize", "{*}particleDiameter"), None)
            if not (passing := _text(point, "{*}percentPassing")):
                continue
            text, unit = (
                ("", "") if size is None else ((size.text or "").strip(), size.get("uom", "mm"))
            )
            if text and unit != "mm":
                value, factor = number(text), _MILLIMETRES.get(unit)
                text = (
                    plain(value * factor)
                    if factor and isinstance(value, float)
                    else f"{text} {unit}"
                )
            yield text, passing


def _property_class(element: Element) -> str:
    kind = element.find("{*}propertyClass")
    if kind is None:
        return ""
    _, _, code = kind.get("codeSpace", "").partition("#")
    known = code in _INPUTS or code in _LABELS
    return str(code) if known else re.sub(r"\W+", "_", (kind.text or "").strip().lower())
