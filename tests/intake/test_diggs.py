"""The file here is made up."""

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
        (document(limits="40"), "1 values are given for 2 properties"),
        (document()[:-30], "line ..: this is not valid XML"),
        ("<html/>", "XML but not DIGGS"),
        ('<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>' + document(limits="&e;"), "no DOCTYPE"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(write, text, message):
    write("other.txt", "40,20")
    with pytest.raises(soilrules.SoilrulesError, match=message):
        soilrules.classify(write("a.xml", text))
