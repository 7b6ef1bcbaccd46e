"""Other classifiers on the same samples. Each returns a function that classifies some rows."""

import json
from itertools import product


def geoeq():
    """USCS and AASHTO, with no trace."""
    from geoeq import classify_aashto, classify_uscs

    def run(rows):
        for _, gravel, sand, fines, _, _, ll, pl, cu, cc in rows:
            classify_uscs(ll, pl, gravel, sand, fines, cu, cc)
            classify_aashto(ll, pl, gravel, sand, fines)

    return run


def geolysis():
    """USCS and AASHTO, with no trace. It takes D-values, so these are made from Cu and Cc."""
    from geolysis.soil_classifier import create_aashto_classifier, create_uscs_classifier

    def run(rows):
        for _, _, sand, fines, _, _, ll, pl, cu, cc in rows:
            sizes = 0.1, 0.1 * (cu * cc) ** 0.5, 0.1 * cu
            create_uscs_classifier(ll, pl, fines, sand, *sizes).classify()
            create_aashto_classifier(ll, pl, fines).classify()

    return run


def zen():
    """One table of 24 rows, about the size of USCS's, with a trace."""
    from zen import ZenDecisionContent, ZenEngine

    fields = {
        "fines": ["< 5", "[5..12]", "(12..50)", ">= 50"],
        "ll": ["< 35", "[35..50)", ">= 50"],
        "cu": ["< 6", ">= 6"],
    }
    rules = [
        {"_id": str(k), **dict(zip(fields, cells, strict=True)), "class": str(k)}
        for k, cells in enumerate(product(*fields.values()))
    ]
    table = {
        "hitPolicy": "first",
        "inputs": [{"id": name, "name": name, "field": name} for name in fields],
        "outputs": [{"id": "class", "name": "class", "field": "class"}],
        "rules": rules,
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "table"), ("table", "out"))
    ]
    content = ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges}))
    engine = ZenEngine({"loader": lambda _: content})

    def run(rows):
        for _, _, _, fines, _, _, ll, _, cu, _ in rows:
            engine.evaluate("table", {"fines": fines, "ll": ll, "cu": cu}, {"trace": True})

    return run
