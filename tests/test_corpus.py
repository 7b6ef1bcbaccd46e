"""Real laboratory files. Their labels are the work of their laboratories and authors."""

import soilrules


def agreeing(frame, system, header):
    rows = frame.select(header, f"{system}_symbol", f"{system}_possible").rows()
    return sum(
        label in [symbol, *(possible or "").split("; ")]
        for label, symbol, possible in rows
        if label
    )


def test_a_compiled_table_of_226_soils(corpus):
    mapping = {"Cg": "gravel", "Cs": "sand", "Cf": "fines"}
    frame = soilrules.classify(corpus / "tables/Soil_dataset.csv", mapping=mapping).to_polars()
    assert (frame.height, agreeing(frame, "uscs", "Type")) == (226, 210)
