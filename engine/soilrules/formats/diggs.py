"""The tests in a DIGGS 2.5, 2.6 or 3 file, as written, each with its sample."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats.diggs_values import DataValues
from soilrules.formats.source import Source
from soilrules.formats.specimens import Sample, number

Element = Any


@dataclass(frozen=True)
class Measure:
    text: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Property:
    code: str
    """In the dictionary that the file refers to, if it refers to one."""
    name: str
    value: Measure = Measure()


@dataclass(frozen=True)
class GradingPoint:
    size: Measure
    passing: Measure
    retained: Measure
    mass: Measure


@dataclass
class Specimen:
    """One result of a test, or its grading, at one depth."""

    sample: Sample
    depth: str
    properties: list[Property] = field(default_factory=list)
    points: list[GradingPoint] = field(default_factory=list)
    fault: str = ""
    """Why its values cannot be read."""


@dataclass(frozen=True)
class Interval:
    """A depth or an interval along a hole."""

    hole: str
    unit: str = ""
    top: str = ""
    base: str = ""

    def holds(self, other: "Interval") -> bool:
        ends = (self.top, other.top, other.base or other.top, self.base or self.top)
        depths = [depth for depth in map(number, ends) if isinstance(depth, float)]
        if (self.hole, self.unit) != (other.hole, other.unit) or len(depths) < len(ends):
            return False
        return depths == sorted(depths)


@dataclass(frozen=True)
class LoggedInterval:
    place: Interval
    description: str


@dataclass
class DiggsFile:
    specimens: list[Specimen]
    descriptions: dict[Sample, str]
    strata: dict[Sample, LoggedInterval]


def parse(source: Source) -> DiggsFile:
    root = _root(source)
    site = _Site(root)
    specimens = [found for test in root.iter("{*}Test") for found in _specimens(test, site)]
    samples = dict.fromkeys(specimen.sample for specimen in specimens)
    strata = {sample: stratum for sample in samples if (stratum := site.stratum_of(sample))}
    return DiggsFile(specimens, site.descriptions, strata)


def _root(source: Source) -> Element:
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


def _reference(element: Element, name: str) -> str:
    return _attribute(element.find(f"{{*}}{name}"), "href")


def _quantity(parent: Element, *names: str) -> Measure:
    for element in parent.iter(*(f"{{*}}{name}" for name in names)):
        return Measure((element.text or "").strip(), element.get("uom", ""))
    return Measure()


def _depth_unit(system: Element) -> str:
    """Spelled out, or the end of a standard method's name, as in md_ft."""
    if units := _text(system, ".//{*}units"):
        return units
    method = _reference(system, "lrm")
    return method.removeprefix("md_") if method.startswith("md_") else ""


def _lithology(observation: Element) -> str:
    paths = ("{*}primaryLithology//{*}lithDescription", ".//{*}description", "{*}unitName")
    for path in paths:
        if words := _text(observation, path):
            return words
    constituents = observation.iterfind("{*}primaryLithology//{*}Constituent")
    return ", ".join(filter(None, (_text(part, "{*}codeValue") for part in constituents)))


class _Site:
    """The holes, with their samples and strata."""

    def __init__(self, root: Element) -> None:
        self.by_id = {_attribute(e, "id"): e for parent in root for e in parent}
        self.holes = self._hole_names(root)
        self.units: dict[str, str] = {}
        """Of depth, by the id of a reference system or of its hole."""
        for hole, element in self.by_id.items():
            for system in element.iter("{*}LinearSpatialReferenceSystem"):
                self.units[_attribute(system, "id")] = _depth_unit(system)
                self.units.setdefault(hole, _depth_unit(system))
        self.named: dict[str, Sample] = {}
        self.places: dict[Sample, Interval] = {}
        self.in_hole: dict[str, list[Sample]] = defaultdict(list)
        self.descriptions: dict[Sample, str] = {}
        for element in root.iter("{*}Sample"):
            if place := self._sampled_place(element):
                self._add_sample(element, place)
        self.strata: dict[str, list[LoggedInterval]] = defaultdict(list)
        for system in root.iter("{*}LithologySystem"):
            for observation in system.iter("{*}LithologyObservation"):
                place = self.places_of(system, observation.find("{*}location"))[0]
                self.strata[place.hole].append(LoggedInterval(place, _lithology(observation)))

    @staticmethod
    def _hole_names(root: Element) -> dict[str, str]:
        """Holes that share a name are told apart by their ids."""
        holes = root.iterfind("{*}samplingFeature/*")
        names = {_attribute(hole, "id"): _text(hole, "{*}name") for hole in holes}
        uses = Counter(names.values())
        return {
            own: name if uses[name] == 1 else f"{name} ({own})"
            for own, name in names.items()
            if name
        }

    def places_of(self, owner: Element, location: Element | None) -> list[Interval]:
        """One place, or one for each point of a location that has several."""
        hole = _reference(owner, "samplingFeatureRef")
        nowhere = Interval(self.holes.get(hole, hole), self.units.get(hole, ""))
        if location is None:
            return [nowhere]
        lists = list(location.iter("{*}pos", "{*}posList"))
        depths = [depth for listed in lists for depth in (listed.text or "").split()]
        if not depths:
            return [nowhere]
        geometry = lists[0].getparent()
        system = lists[0].get("srsName") or geometry.get("srsName", "")
        place = replace(nowhere, unit=self.units.get(system.rpartition("#")[2]) or nowhere.unit)
        if location.find(".//{*}MultiPointLocation") is not None:
            return [replace(place, top=depth) for depth in depths]
        is_interval = _tag(geometry) == "LinearExtent" and len(depths) > 1
        return [replace(place, top=depths[0], base=depths[-1] if is_interval else "")]

    def _sampled_place(self, sample: Element) -> Interval | None:
        activity = self.by_id.get(_reference(sample, "samplingActivityRef") or "?")
        if activity is None:
            return None
        wanted = _reference(sample, "sampleProducedRef")
        parts = [e for e in activity.iter("{*}SampleProduced") if _attribute(e, "id") == wanted]
        for location in (*parts, activity.find("{*}samplingLocation"), activity):
            place = self.places_of(activity, location)[0]
            if place.top:
                break
        return place

    def _add_sample(self, element: Element, place: Interval) -> None:
        own = _attribute(element, "id")
        name = "/".join(filter(None, [place.hole, place.top, _text(element, "{*}name")]))
        sample = Sample(name, place.hole, place.top, (own,), place.unit)
        self.named[own], self.places[sample] = sample, place
        self.in_hole[place.hole].append(sample)
        self.descriptions[sample] = _text(element, "{*}description")

    def sample_of(self, test: Element, place: Interval, only_place: bool) -> Sample:
        """The sample that a test refers to, or else the one that was taken where it lies."""
        references = (_attribute(e, "href") for e in test.iter("{*}sampleRef"))
        cited = [self.named[own] for own in dict.fromkeys(references) if own in self.named]
        if len(cited) == 1 and only_place:
            return cited[0]
        if sample := self._taken_at(place, cited):
            return sample
        if cited and only_place:
            return cited[0]
        if not place.top:
            return Sample(_attribute(test, "id"), place.hole, "", (str(test.sourceline),))
        return self._taken_at(place, self.in_hole[place.hole]) or self._unlisted_sample(place)

    def _taken_at(self, place: Interval, samples: list[Sample]) -> Sample | None:
        starting = [s for s in samples if _same_top(self.places[s], place)]
        found = starting or [s for s in samples if self.places[s].holds(place)]
        return found[0] if len(found) == 1 else None

    def _unlisted_sample(self, place: Interval) -> Sample:
        """It stands for all the tests that start at one depth."""
        own = f"{place.hole}/{number(place.top)} {place.unit}"
        if own not in self.named:
            name = f"{place.hole}/{place.top}"
            self.named[own] = Sample(name, place.hole, place.top, (), place.unit)
        return self.named[own]

    def stratum_of(self, sample: Sample) -> LoggedInterval | None:
        """A sample that starts on a boundary is of the stratum below it."""
        top = Interval(sample.location, sample.depth_unit, sample.depth)
        for stratum in self.strata[sample.location]:
            if stratum.place.holds(top) and number(stratum.place.base) != number(top.top):
                return stratum if stratum.place.base else None
        return None


def _same_top(one: Interval, other: Interval) -> bool:
    return (one.hole, one.unit, number(one.top)) == (other.hole, other.unit, number(other.top))


def _specimens(test: Element, site: _Site) -> Iterator[Specimen]:
    location = test.find(".//{*}TestResult/{*}location")
    places = site.places_of(test, test.find(".//{*}location") if location is None else location)
    blanks = [Specimen(site.sample_of(test, p, len(places) == 1), p.top) for p in places]
    for results in test.iter("{*}ResultSet"):
        yield from _results(results, blanks)
    if points := list(map(_point, test.iter("{*}Grading", "{*}Sedimentation"))):
        fault = ""
        if len(places) > 1:
            fault = (
                f"line {test.sourceline}: one grading is given for {len(places)} depths. "
                "Give each depth a test of its own."
            )
        yield from (replace(blank, points=points, fault=fault) for blank in blanks)


def _point(element: Element) -> GradingPoint:
    return GradingPoint(
        _quantity(element, "particleSize", "particleDiameter"),
        _quantity(element, "percentPassing"),
        _quantity(element, "percentRetained"),
        _quantity(element, "weightRetained"),
    )


def _results(results: Element, blanks: list[Specimen]) -> Iterator[Specimen]:
    data, elements = results.find("{*}dataValues"), list(results.iter("{*}Property"))
    if data is None or not elements or not (data.text or "").strip():
        return
    if all(element.get("index", "").isdecimal() for element in elements):
        elements.sort(key=lambda element: int(element.get("index")))
    declared = [(_property(element), _text(element, "{*}nullValue")) for element in elements]
    values = DataValues(data.text, data.get("cs"), data.get("ts"), data.get("decimal"))
    for blank, found in zip(blanks, values.tuples(len(blanks), len(elements)), strict=True):
        if found.fault:
            fault = f"line {data.sourceline}: {found.fault}"
            yield replace(blank, properties=[named for named, _ in declared], fault=fault)
            continue
        properties = [
            replace(named, value=Measure(cell, named.value.unit))
            for (named, null), cell in zip(declared, found.cells, strict=True)
            if cell and number(cell) != number(null)
        ]
        yield replace(blank, properties=properties)


def _property(element: Element) -> Property:
    kind = element.find("{*}propertyClass")
    code = "" if kind is None else kind.get("codeSpace", "").partition("#")[2]
    name = re.sub(r"\W+", "_", _text(element, "{*}propertyClass").lower())
    return Property(code, name, Measure("", _text(element, "{*}uom")))
