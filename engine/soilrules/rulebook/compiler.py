"""From a file of the right shape to a rule set whose every name and type is checked."""

import keyword
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from soilrules.rulebook import schema
from soilrules.rulebook.document import Keys, Section
from soilrules.rulebook.expressions import comparable, parse_expression
from soilrules.rulebook.nodes import GUARDED, ExpressionError, Kind, Node, Op
from soilrules.rulebook.ruleset import Check, Rule, RuleSet, Table, outputs_by_column
from soilrules.rulebook.scope import InputScope
from soilrules.rulebook.specifications import (
    FAILS,
    MEETS,
    NONE_MET,
    Requirement,
    Specification,
    band,
    within,
)
from soilrules.rulebook.templates import Texts, embedding, template, text_node
from soilrules.rulebook.vocabulary import FIXED_NAMES, Vocabulary
from soilrules.wording import suggest

MAX_CHAIN = 30  # facts and tables, each resting on the next
COLUMNS = ("status", "possible", "needs", "trace", "borderline", "check", "check_rule")
"""What follows a rule set's id in the result columns that are not outputs."""


def compile_rules(
    document: Section,
    vocabulary: Vocabulary,
    parent: RuleSet | None = None,
    used: Sequence[RuleSet] = (),
) -> RuleSet:
    spec = document.validate(schema.RuleFile)
    if not (spec.outputs or spec.specifications):
        raise document.error(
            [], "'outputs' is missing. List the results to report, the class first."
        )
    own = dict(spec.inputs)
    for other in used:
        for name, declared in other.own_inputs.items():
            if own.setdefault(name, declared) != declared:
                message = f"{other.id} declares the input '{name}' differently. Rename one."
                raise document.error(["uses"], message)
    inputs = InputScope(vocabulary.inputs_with(own, document))
    return _Compiler(document, spec, inputs, tuple(used)).rule_set(parent)


class _Compiler:
    def __init__(
        self,
        document: Section,
        spec: schema.RuleFile,
        inputs: InputScope,
        used: tuple[RuleSet, ...],
    ) -> None:
        self.document, self.spec, self.inputs, self.nodes = document, spec, inputs, inputs.nodes
        self.used, self.used_outputs = used, outputs_by_column(used)
        self.specifications: dict[str, Specification] = {}
        self.owners: dict[str, tuple[str, str]] = {}  # name: the section and entry that define it
        self.named: dict[str, Node] = {}
        self.tables: dict[str, Table] = {}
        self.entered: list[tuple[str, str]] = []
        self.texts = Texts(inputs)

    @contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        try:
            yield
        except ExpressionError as error:
            raise self.document.error(keys, str(error)) from None

    def rule_set(self, parent: RuleSet | None) -> RuleSet:
        spec = self.spec
        for section in ("inputs", "parameters", "facts"):
            for name in getattr(spec, section):
                self.declare(name, (section, name), (section, name))
        for name, table in spec.tables.items():
            for result in table.rules[0].then:
                self.declare(result, ("tables", name), ("tables", name, "rules", 0, "then", result))
            if not table.rules[0].then:
                raise self.document.error(("tables", name, "rules", 0), "give it a result.")
        for name in spec.texts:
            self.declare(name, ("texts", name), ("texts", name))
        for name in spec.specifications:
            self.declare(name, ("specifications", name), ("specifications", name))
        verdicts = [MEETS, FAILS] if spec.specifications else []
        for name in verdicts:
            self.declare(name, ("verdicts", name), ("specifications",))
        for name in self.owners:
            self.lookup(name)
        self.unique_ids(spec.checks, ("checks",))
        checks = []
        for index, check in enumerate(spec.checks):
            with self.at("checks", index, "when"):
                when = parse_expression(check.when, self, "truth")
            checks.append(Check(check, when, embedding(" ".join(check.warn.split()), self.lookup)))
        with self.at("outputs"):
            outputs = {name: self.output(name) for name in (*spec.outputs, *verdicts)}
        with self.at("further_outputs"):
            further = {
                name: self.output(name) for name in spec.further_outputs if name not in outputs
            }
        known = [self.statements(part) for part in spec.known]
        self.sentence(spec.display, list(outputs), ("display",))
        tables = tuple(self.tables.values())
        places = [self.document.locate(("examples", k)) for k in range(len(spec.examples))]
        return RuleSet(
            spec,
            self.inputs,
            self.texts,
            tables,
            tuple(checks),
            outputs,
            places,
            parent,
            further,
            known,
            tuple(self.specifications[name] for name in spec.specifications),
            self.used,
        )

    def specification(self, name: str, spec: schema.Specification) -> None:
        keys = ("specifications", name)
        if name == NONE_MET:
            raise self.document.error(keys, "this word says that none is met. Choose another id.")
        if not (spec.passing or spec.require):
            raise self.document.error(keys, "it asks for nothing. Give 'passing' or 'require'.")
        envelope, requirements = [], []
        for size, limits in spec.passing.items():
            with self.at(*keys, "passing", size):
                envelope.append(band(size, limits))
                requirements.append(within(envelope[-1], self))
        for index, condition in enumerate(spec.require):
            with self.at(*keys, "require", index):
                holds = parse_expression(condition, self, "truth")
                requirements.append(Requirement(holds, " ".join(condition.split())))
        holds = self.nodes.make("and", "truth", [each.holds for each in requirements])
        self.named[name] = self.nodes.make("fact", "truth", [holds], name)
        envelope.sort(key=lambda allowed: allowed.size)
        place = self.document.locate(keys)
        self.specifications[name] = Specification(name, spec, envelope, requirements, holds, place)

    def used_output(self, name: str) -> Node:
        rules, output = self.used_outputs[name]
        node = self.nodes.make("used", output.kind, value=name)
        if output.kind == "text":
            self.texts.adopt(node, rules.texts, output)
        return node

    def statements(self, part: str) -> list[tuple[Node, Node]]:
        found = []
        for index, statement in enumerate(self.spec.known[part]):
            with self.at("known", part, index):
                says = template(statement.says, self.nodes, self.lookup)
                found.append((parse_expression(statement.when, self, "truth"), says))
        return found

    def guarded(self, rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
        """A rule gives way to the exceptions in its table."""
        if not (exceptions := [rule.when for rule in rules if rule.spec.exception]):
            return rules
        guard = self.nodes.make("not", "truth", [self.nodes.make("or", "truth", exceptions)])
        return tuple(
            rule
            if rule.spec.exception
            else replace(rule, when=self.nodes.make("and", "truth", [guard, rule.when], GUARDED))
            for rule in rules
        )

    def declare(self, name: str, owner: tuple[str, str], keys: Keys) -> None:
        if keyword.iskeyword(name) or name == "otherwise":
            raise self.document.error(keys, f"'{name}' is a reserved word. Choose another name.")
        if name in self.owners:
            place = self.document.locate(self.owners[name])
            raise self.document.error(keys, f"'{name}' is already defined at {place}. Rename one.")
        self.owners[name] = owner

    def output(self, name: str) -> Node:
        if name in COLUMNS:
            raise ExpressionError(f"'{name}' is a result column of every set. Rename the output.")
        if self.spec.outputs.count(name) > 1:
            raise ExpressionError(f"the output '{name}' is listed twice. Remove one.")
        node = self.lookup(name)
        text = text_node(node, self.nodes)
        return text if name in self.spec.outputs[:1] else node

    def lookup(self, name: str) -> Node:
        owner = self.owners.get(name)
        own_input = self.entered[-1:] == [owner] and name in self.inputs.inputs
        if owner is None and name in self.used_outputs:
            return self.used_output(name)
        if owner is None or owner[0] == "inputs" or own_input:
            return self.inputs.lookup(name, [*self.owners, *self.used_outputs])
        if name not in self.named:
            if owner in self.entered:
                loop = [entry for _, entry in (*self.entered[self.entered.index(owner) :], owner)]
                raise ExpressionError(f"this goes in a circle: {' → '.join(loop)}. Break it.")
            if len(self.entered) >= MAX_CHAIN:
                raise ExpressionError(f"more than {MAX_CHAIN} facts and tables rest on each other.")
            self.entered.append(owner)
            self.define(*owner)
            self.entered.pop()
        return self.named[name]

    def lookup_input(self, name: str) -> Node:
        if name not in self.inputs.inputs:
            raise ExpressionError(f"given() takes an input. {suggest(name, self.inputs.inputs)}")
        return self.inputs.lookup_input(name)

    def size_passed_by(self, percent: float) -> Node:
        return self.inputs.given_size(percent)

    def define(self, section: str, name: str) -> None:
        if section == "parameters":
            with self.at("parameters", name):
                if name in FIXED_NAMES:
                    raise ExpressionError("this would replace a measurement. Choose another name.")
                value = comparable(self.spec.parameters[name].value)
            number = self.nodes.make("number", "number", value=value)
            self.named[name] = self.nodes.make("parameter", "number", [number], name)
        elif section == "facts":
            with self.at("facts", name, "formula"):
                formula = parse_expression(self.spec.facts[name].formula, self, "number", "truth")
                self.named[name] = self.nodes.make("fact", formula.kind, [formula], name)
        elif section == "texts":
            with self.at("texts", name):
                if isinstance(self.spec.texts[name], schema.Formula):
                    raise ExpressionError("a formula is not text. Move it to 'facts'.")
                text = self.result(self.spec.texts[name], "text")
                self.named[name] = self.nodes.make("text", "text", [text], name)
                self.texts.declare(self.named[name], [text], False)
        elif section == "specifications":
            self.specification(name, self.spec.specifications[name])
        elif section == "verdicts":
            each = [self.lookup(specification) for specification in self.spec.specifications]
            op: Op = "meets" if name == MEETS else "fails"
            self.named[name] = self.nodes.make(op, "text", each, name)
        else:
            with self.at("tables", name):
                self.table(name, self.spec.tables[name])

    def table(self, name: str, spec: schema.Table) -> None:
        self.unique_ids(spec.rules, ("tables", name, "rules"))
        kinds: dict[str, Kind] = {
            result: "number"
            if any(isinstance(rule.then.get(result), schema.Formula) for rule in spec.rules)
            else "text"
            for result in spec.rules[0].then
        }
        rules = tuple(self.rule(name, spec, index, kinds) for index in range(len(spec.rules)))
        rules = self.guarded(rules)
        self.sentence(spec.says, list(kinds), ("tables", name, "says"))
        for result, kind in kinds.items():
            values = list(dict.fromkeys(rule.then[result] for rule in rules))
            reads = [*(rule.when for rule in rules), *values]
            node = self.named[result] = self.nodes.make("result", kind, reads, result)
            if kind == "text":
                self.texts.declare(node, values, spec.partial)
        results = {result: self.named[result] for result in kinds}
        self.tables[name] = Table(
            name, spec, rules, results, self.document.locate(("tables", name))
        )

    def rule(self, table: str, spec: schema.Table, index: int, kinds: dict[str, Kind]) -> Rule:
        rule, keys = spec.rules[index], ("tables", table, "rules", index)
        with self.at(*keys, "when"):
            when = parse_expression(rule.when, self, "truth")
            if rule.when.strip() == "otherwise" and (
                spec.hit != "first" or spec.rules[index + 1 :]
            ):
                raise ExpressionError("'otherwise' is for the last rule of a 'hit: first' table.")
        then = {}
        for result, value in rule.then.items():
            with self.at(*keys, "then", result):
                if result not in kinds:
                    hint = suggest(result, kinds)
                    raise ExpressionError(f"the table's first rule gives no '{result}'. {hint}")
                then[result] = self.result(value, kinds[result])
        if missing := [result for result in kinds if result not in then]:
            message = f"it gives no '{missing[0]}'. Add it, as \"\" if there is none."
            raise self.document.error((*keys, "then"), message)
        then = {result: then[result] for result in kinds}
        clause = rule.clause or spec.clause
        return Rule(f"{table}.{rule.id}", rule, when, then, clause, self.document.locate(keys))

    def result(self, value: str | schema.Formula | schema.Listing, kind: Kind) -> Node:
        if isinstance(value, schema.Listing):
            if kind == "number":
                raise ExpressionError("other rules give a number here, so this cannot be a list.")
            items = [text_node(self.lookup(name), self.nodes) for name in value.join]
            return self.nodes.make("join", "text", items, (value.prefix, value.conjunction))
        if kind == "text" and isinstance(value, str):
            return template(value, self.nodes, self.lookup)
        if value == "":
            return self.nodes.make("none", "number")
        return parse_expression(value if isinstance(value, str) else value.formula, self, "number")

    def unique_ids(self, items: list[schema.Rule] | list[schema.Check], keys: Keys) -> None:
        seen: dict[str, int] = {}
        for index, item in enumerate(items):
            if seen.setdefault(item.id, index) != index:
                place = self.document.locate((*keys, seen[item.id]))
                raise self.document.error(
                    (*keys, index), f"this id is taken at {place}. Rename one."
                )

    def sentence(self, text: str, names: list[str], keys: Keys) -> None:
        def known(name: str) -> Node:
            if name not in names:
                raise ExpressionError(f"cannot embed '{name}' here. {suggest(name, names)}")
            return self.nodes.make("template", "text", value=("",))

        with self.at(*keys):
            template(text, self.nodes, known)

    def words(self, node: Node) -> tuple[str, ...]:
        return self.texts.of(node)
