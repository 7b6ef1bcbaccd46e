"""Labels as laboratories write them. The samples are made up."""

import pytest

import soilrules
from soilrules.audit.label_reading import classes_labelled
from soilrules.rulebook.library import load

LEAN_CLAY = {"gravel": 0, "fines": 70, "ll": 40, "pl": 20}
"""A-6, with a group index of 35 x 0.2 + 0.01 x 55 x 10 = 12.5, which rounds to 13."""


@pytest.mark.parametrize(
    ("system", "label", "classes"),
    [
        ("uscs", "CH - Fat clay with sand", "CH"),
        ("uscs", "SP-SM poorly graded sand with silt, brown", "SP-SM"),
        ("uscs", "ml: brown silt", "ML"),
        ("uscs", "Brown clay, CL", "CL"),
        ("uscs", "Silty, clayey sand SC-SM", "SC-SM"),
        ("uscs", "SANDY FAT CLAY", "CH"),
        ("uscs", "Well-graded gravel with sand", "GW"),
        ("uscs", "Well-graded gravel with silt", "GW-GM"),
        ("uscs", "Organic clay", "OH OL"),
        ("uscs", "SW / SP", "SP SW"),
        ("uscs", "SW/SP - clean sand", "SP SW"),
        ("uscs", "CL/ML", "CL-ML"),
        ("aashto", "A-1", "A-1-a A-1-b"),
        ("aashto", "A7 (12)", "A-7-5 A-7-6"),
        ("aashto", "A-2-4 (0) silty sand", "A-2-4"),
        ("aashto", "A-7-6 clayey soil", "A-7-6"),
        ("aashto", "A", ""),
        ("aashto", "A-7-9", ""),
        ("uscs", "not CL", ""),
        ("uscs", "CL over SM", ""),
        ("uscs", "CL (CH)", ""),
        ("uscs", "CL-CI clay", ""),
        ("uscs", "GW/XX", ""),
    ],
)
def test_a_label_stands_for_its_classes(system, label, classes):
    assert sorted(classes_labelled(label, load(system))) == classes.split()


@pytest.mark.parametrize(
    ("system", "label", "check", "warning"),
    [
        ("uscs", "Lean clay", "agrees", None),
        ("uscs", "CL/CH", "agrees", None),
        ("uscs", "Poorly graded sand", "differs", None),
        ("aashto", "A-2", "differs", None),
        ("aashto", "A-6 (13)", "agrees", None),
        ("aashto", "A-6(4)", "agrees", "the label's group index is 4, but aashto gives 13"),
    ],
)
def test_a_label_and_its_index_are_held_against_the_sample(system, label, check, warning):
    results = soilrules.classify([LEAN_CLAY | {"Lab": label}], system, against={system: "Lab"})
    assert results.to_polars().select(f"{system}_check", "warnings").row(0) == (check, warning)


@pytest.mark.parametrize(("second", "warned"), [("grey", True), ("CL", False)])
def test_a_column_with_no_readable_label_is_warned_of(cli, write, second, warned):
    path = write("a.csv", f"sample,fines,ll,pl,Lab\nA,90,40,15,brown\nB,90,40,15,{second}\n")
    said = cli("classify", path, "--against", "uscs=Lab").out
    assert ("nothing was checked: none of the labels, such as 'brown'" in said) == warned
