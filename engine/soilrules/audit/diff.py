"""What differs between two rule sets: in their text, for any soil, and for given samples."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from soilrules.algebra.columns import decided
from soilrules.audit.blame import EditedRules
from soilrules.prove.differences import NO_CLASS, OPEN, Differences, differences
from soilrules.prove.flaws import spelled
from soilrules.prove.search import TIME_LIMIT, Given
from soilrules.rulebook.amendments import amendments
from soilrules.rulebook.ruleset import RuleSet
from soilrules.rulebook.vocabulary import shipped_vocabulary
from soilrules.run.messages import bare_names, split
from soilrules.run.run import Classifier, Run


def edits(old: RuleSet, new: RuleSet) -> list[str]:
    """Each parameter, fact, rule and setting that was added, removed or changed."""
    return [line for amendment in amendments(old, new) for line in amendment.lines()]


def class_changes(old: RuleSet, new: RuleSet, seconds: float = TIME_LIMIT) -> Differences:
    before, after = (Classifier([rules], shipped_vocabulary()) for rules in (old, new))

    def classify(given: Given) -> tuple[dict[str, Any], dict[str, Any]]:
        return _outputs(before, given), _outputs(after, given)

    found = differences(old, new, classify, seconds)
    found.changes.sort(key=lambda c: (c.output != new.first_output, str(c.old), str(c.new)))
    gaps = [rules.spec.basis and rules.spec.basis.interpolate_within for rules in (old, new)]
    if gaps[0] != gaps[1]:
        found.unproved.append(
            "the effect of interpolate_within, as proofs take every size as sieved"
        )
    return found


def _outputs(classifier: Classifier, given: Given) -> dict[str, Any]:
    """Those that are decided, under its one set. None at all for a soil that cannot be."""
    [rules] = classifier.sets
    known = {n: v for n, v in given.items() if n in classifier.inputs or n.startswith("passing_")}
    block = classifier.block(classifier.given(known))
    if any(finding.level == "error" for finding in block.samples.findings):
        return {}
    verdicts = block.verdicts[rules.id]
    if verdicts.invalid[0] or decided(verdicts.evaluation.classes.at(0)) == "":
        return {rules.first_output: NO_CLASS}
    cells = {n: verdicts.cell(n, 0) for n in (*rules.decided_outputs, *rules.further_outputs)}
    return {rules.first_output: OPEN} | {n: cell for n, cell in cells.items() if cell is not None}


def told(old: RuleSet, new: RuleSet, found: Differences) -> Iterator[str]:
    """A heading, then a line for each change."""
    if found.changes:
        yield "Changes that this can cause, each with an example"
    elif found.unproved:
        yield "No change was found, but it is not proved that there is none"
    else:
        yield f"Proved: {old.id} and {new.id} classify every possible soil alike."
    for change in found.changes:
        output = "" if change.output == new.first_output else f"same class, {change.output} "
        where = f", for {change.extent}" if change.extent else ""
        yield f"{output}{change.old} → {change.new}{where}: {spelled(change.soil)}"
    yield from (f"Not proved: {question}." for question in found.unproved)


def sample_changes(old: Run, new: Run) -> list[list[str]]:
    """The samples whose outputs change: name, from what, to what, and by which rule."""
    sets = [run.classifier.sets[0] for run in (old, new)]
    sides = [
        run.results.select(**{name: f"{rules.id}_{name}" for name in rules.columns})
        for run, rules in zip((old, new), sets, strict=True)
    ]
    shared = [
        (name, name)
        for name in (*sets[0].decided_outputs, "status", "possible")
        if name in sides[1].columns
    ]
    compared = [(sets[0].first_output, sets[1].first_output), *shared]
    moved = pl.any_horizontal(
        sides[0][a].cast(pl.String).ne_missing(sides[1][b].cast(pl.String)) for a, b in compared
    )
    rows = pl.select(moved).to_series().arg_true()
    lines, edited = [], EditedRules.between(*sets)
    both = (side[rows].iter_rows(named=True) for side in sides)
    for name, was, now in zip(bare_names(old.table)[rows], *both, strict=True):
        shown = [_outcome(rules, row) for rules, row in zip(sets, (was, now), strict=True)]
        if shown[0] == shown[1]:
            output = next(a for a, b in compared if was[a] != now[b])
            shown = [f"{shown[0]}, {output} {row[output]}" for row in (was, now)]
        lines.append([name, *shown, edited.blame(was["trace"], now["trace"])])
    return lines


def _outcome(rules: RuleSet, row: dict[str, Any]) -> str:
    possible = f"? {' / '.join(split(row['possible']))}" if row["possible"] else row["status"]
    return rules.shown({name: row[name] for name in rules.outputs}) or possible
