"""Every file here is made up."""

import pytest

import soilrules

HOLE = '<samplingFeatureRef xlink:href="#h"/>'


def measurement(classes, values, procedure=""):
    properties = "".join(
        f"<Property><propertyClass>{c}</propertyClass></Property>" for c in classes
    )
    return f"""<measurement><Test>{HOLE}<outcome><TestResult>
      <location><LinearExtent><gml:posList>1.50 3</gml:posList></LinearExtent></location>
      <results><ResultSet>{properties}<dataValues cs=",">{values}</dataValues></ResultSet></results>
    </TestResult></outcome><procedure>{procedure}</procedure></Test></measurement>"""


def document(version="2.6", limits="40,20"):
    grading = """<ParticleSizeTest>
      <Grading><particleSize uom="um">75</particleSize><percentPassing>90</percentPassing></Grading>
      <Sedimentation><particleDiameter>0.004</particleDiameter><percentPassing>30</percentPassing>
      </Sedimentation></ParticleSizeTest>"""
    return f"""<Diggs xmlns="http://diggsml.org/schemas/{version}" xmlns:x="http://x/é"
      xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink">
      <samplingFeature><Borehole gml:id="h"><gml:name>B-1</gml:name></Borehole></samplingFeature>
      <samplingActivity><SamplingActivity gml:id="a">{HOLE}<gml:pos>1.5</gml:pos>
      </SamplingActivity></samplingActivity>
      <sample><Sample gml:id="s"><gml:name>SS-1</gml:name><samplingActivityRef xlink:href="#a"/>
      </Sample></sample>
      {measurement([], "", grading)}{measurement(["liquid_limit", "plastic_limit"], limits)}
      {measurement(["penetrometer", "lab_classification"], ",A-6")}</Diggs>"""


@pytest.mark.parametrize(
    ("version", "limits"), [("2.5.a", "40 20"), ("2.6", "40,20"), ("3", "40,20")]
)
def test_sieves_hydrometer_limits_and_the_label_make_one_row(write, version, limits):
    frame = soilrules.classify(write("a.xml", document(version, limits))).to_polars()
    assert frame.select("sample", "grading", "lab_classification", "aashto_symbol").rows() == [
        ("B-1/1.5/SS-1", "0.004: 30; 0.075: 90", "A-6", "A-6")
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (document()[:-30], "line ..: this is not valid XML"),
        ("<html/>", "XML but not DIGGS"),
        ('<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>' + document(limits="&e;"), "no DOCTYPE"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(write, text, message):
    write("other.txt", "40,20")
    with pytest.raises(soilrules.SoilrulesError, match=message):
        soilrules.classify(write("a.xml", text))


def site(*parts, holes=(("h", "B-1"),)):
    features = "".join(
        f"""<samplingFeature><Borehole gml:id="{own}"><gml:name>{name}</gml:name>
        <LinearSpatialReferenceSystem gml:id="{own}-depth"><lrm xlink:href="lrm.xml#md_ft"/>
        </LinearSpatialReferenceSystem></Borehole></samplingFeature>"""
        for own, name in holes
    )
    return f"""<Diggs xmlns="http://diggsml.org/schemas/2.6" xmlns:gml="http://www.opengis.net/gml/3.2"
      xmlns:xlink="http://www.w3.org/1999/xlink">{features}{"".join(parts)}</Diggs>"""


def sample(name, interval, description=""):
    return f"""<samplingActivity><SamplingActivity gml:id="a{name}">{HOLE}<samplingLocation>
      <LinearExtent><gml:posList>{interval}</gml:posList></LinearExtent></samplingLocation>
      </SamplingActivity></samplingActivity><sample><Sample gml:id="{name}">
      <gml:description>{description}</gml:description><gml:name>{name}</gml:name>
      <samplingActivityRef xlink:href="#a{name}"/></Sample></sample>"""


def result(codes="", values="", depths="5", procedure="", marks="", hole="h"):
    """Each code may have a unit after a colon."""
    properties = "".join(
        f"""<Property><propertyClass codeSpace="properties.xml#{code}">Any words</propertyClass>
        <uom>{unit}</uom></Property>"""
        for code, _, unit in (named.partition(":") for named in codes.split())
    )
    shape = "MultiPointLocation" if " " in depths else "PointLocation"
    return f"""<measurement><Test><samplingFeatureRef xlink:href="#{hole}"/><outcome><TestResult>
      <location><{shape}><gml:posList>{depths}</gml:posList></{shape}></location>
      <results><ResultSet>{properties}<dataValues {marks}>{values}</dataValues></ResultSet>
      </results></TestResult></outcome><procedure>{procedure}</procedure></Test></measurement>"""


def sieved(points, holds="percentPassing", unit="%"):
    gradings = "".join(
        f'<Grading><particleSize>{size}</particleSize><{holds} uom="{unit}">{value}</{holds}>'
        "</Grading>"
        for size, value in (point.split(":") for point in points.split())
    )
    return result(procedure=gradings)


LIMITS = "liquid_limit plastic_limit"
ALL = f"percent_fines {LIMITS}"


@pytest.fixture
def classified(write):
    def run(text, *columns, sets="uscs", **options):
        frame = soilrules.classify(write("a.xml", text), sets, **options).to_polars()
        return frame.select(columns).rows()

    return run


@pytest.mark.parametrize(
    "grading",
    [
        sieved("4.75:5 0.425:40 0.075:70", "percentRetained"),
        sieved("4.75:5 0.425:35 0.075:30 :30", "percentRetained"),
        sieved("4.75:0.05 0.425:0.4 0.075:0.7", "percentRetained", "Euc"),
        sieved("4.75:0.95 0.425:0.6 0.075:0.3", unit="Euc"),
    ],
)
def test_each_way_of_stating_a_curve_gives_the_percent_passing(classified, grading):
    assert classified(site(grading), "grading") == [("0.075: 30; 0.425: 60; 4.75: 95",)]


def test_percents_retained_that_read_both_ways_are_not_guessed(classified):
    text = site(sieved("4.75:0 0.425:25 0.075:35", "percentRetained"), result(LIMITS, "40,20"))
    [(symbol, said)] = classified(text, "uscs_symbol", "errors")
    assert symbol is None
    assert "--retained" in said
    assert classified(text, "uscs_symbol", retained="cumulative") == [("CL",)]
    assert classified(text, "uscs_symbol", retained="individual") == [("SC",)]


@pytest.mark.parametrize(
    ("codes", "values", "curve"),
    [
        ("percent_gravel percent_sand", "10,60", "0.075: 30; 4.75: 90"),
        ("percent_sand:Euc percent_fines:Euc", "0.6,0.3", "0.075: 30; 4.75: 90"),
        ("percent_silt clay_percent_5_micron", "50,30", "0.005: 30; 0.075: 80"),
        ("percent_fines clay_percent_2_micron percent_silt", "80,20,50", "0.002: 20; 0.075: 80"),
    ],
)
def test_fractions_are_points_at_their_own_sizes(classified, codes, values, curve):
    assert classified(site(result(codes, values)), "grading") == [(curve,)]


def test_a_lone_percent_of_sand_counts(classified):
    [(possible,)] = classified(site(result("percent_sand", "97")), "uscs_possible")
    assert possible == "SP; SW"


def test_a_summary_extends_a_curve_and_never_overrules_it(classified):
    summary = result("percent_fines clay_percent_2_micron", "45,20")
    [(curve, said)] = classified(site(sieved("0.075:60 2:100"), summary), "grading", "warnings")
    assert curve == "0.002: 20; 0.075: 60; 2: 100"
    assert "45% passing 0.075 mm" in said


@pytest.mark.parametrize(("cell", "symbol"), [("true", "SM"), ("false", None)])
def test_non_plastic_counts_alone(classified, cell, symbol):
    text = site(sieved("0.075:30 4.75:100"), result("non_plastic", cell))
    assert classified(text, "uscs_symbol") == [(symbol,)]


@pytest.mark.parametrize(
    ("values", "marks"),
    [
        ("90,40,20 90,60.5,20", ""),
        ("90, 40, 20\n90, 60.5, 20", ""),
        ("90;40;20|90;60,5;20", 'cs=";" ts="|" decimal=","'),
    ],
)
def test_a_result_may_have_a_tuple_for_each_depth(classified, values, marks):
    text = site(result(ALL, values, "5 8", marks=marks))
    assert classified(text, "ll", "uscs_symbol") == [("40", "CL"), ("60.5", "CH")]


@pytest.mark.parametrize(
    "bad",
    [
        result(ALL, "90,40", "8"),
        result(ALL, "90,40,20 90,60,20", "8"),
        result("percent_gravel percent_sand percent_fines", "40,40,40", "8"),
        result("percent_fines liquid_limit:Euc plastic_limit:Euc", "90,18,12", "8"),
    ],
)
def test_a_bad_result_spoils_only_its_sample(classified, bad):
    text = site(result(ALL, "90,40,20"), bad)
    assert classified(text, "uscs_status") == [("classified",), ("invalid",)]


def test_a_test_belongs_to_the_one_sample_that_holds_it(classified):
    tests = result("percent_fines", "90", "5.2") + result(LIMITS, "40,20", "5.4")
    text = site(
        sample("A", "5 6", "Grey clay"), sample("B", "6 7"), tests, result(ALL, "90,60,20", "6")
    )
    assert classified(text, "sample", "uscs_symbol", "description") == [
        ("B-1/5/A", "CL", "Grey clay"),
        ("B-1/6/B", "CH", None),
    ]
    overlapping = site(sample("A", "5 6"), sample("B", "4 7"), tests)
    assert classified(overlapping, "uscs_symbol") == [(None,), (None,)]


def test_holes_of_one_name_stay_apart(classified):
    tests = result("percent_fines", "90"), result(LIMITS, "40,20", hole="k")
    text = site(*tests, holes=[("h", "B-1"), ("k", "B-1")])
    assert classified(text, "location", "uscs_symbol") == [("B-1 (h)", None), ("B-1 (k)", None)]


def test_a_sample_on_a_boundary_is_of_the_stratum_below(classified):
    strata = "".join(
        f"""<LithologyObservation><location><LinearExtent><gml:posList>{interval}</gml:posList>
        </LinearExtent></location><primaryLithology><Lithology><lithDescription>{words}
        </lithDescription></Lithology></primaryLithology></LithologyObservation>"""
        for interval, words in [("0 5", "Sand"), ("5 9", "Clay")]
    )
    log = f"<observation><LithologySystem>{HOLE}{strata}</LithologySystem></observation>"
    assert classified(site(log, result(ALL, "90,40,20")), "stratum") == [("5-9",)]


def test_densities_are_converted_and_other_properties_are_noted(write):
    codes = f"{ALL} specific_gravity_solids dry_density:kg/m3 organic_content"
    run = soilrules.classify(write("a.xml", site(result(codes, "90,40,20,2.7,1600,3"))), "uscs")
    assert run.to_polars().select("gs", "dry_density").rows() == [("2.7", "1.6")]
    assert any("not used: organic_content" in note for note in run.notes)
