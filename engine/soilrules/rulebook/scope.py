"""What the names of inputs mean in an expression."""

from collections.abc import Iterable, Mapping

from soilrules.rulebook import schema
from soilrules.rulebook.expressions import parse_expression
from soilrules.rulebook.nodes import NO, YES, ExpressionError, Node, Nodes
from soilrules.wording import plain, suggest


class InputScope:
    """The vocabulary's formulas are read here, where a rule set's own names cannot reach."""

    def __init__(
        self,
        inputs: Mapping[str, schema.Input],
        settings: Mapping[str, float] | None = None,
        readings: bool = False,
    ) -> None:
        self.inputs, self._settings, self._readings = dict(inputs), settings or {}, readings
        self.nodes = Nodes()
        self._inputs: dict[str, Node] = {}
        self._formulas: dict[str, Node] = {}
        self._entered: set[str] = set()

    def lookup(self, name: str, others: Iterable[str] = ()) -> Node:
        if name in self._settings and name not in self.inputs:
            return self.nodes.make("number", "number", value=self._settings[name])
        node = self.lookup_input(name, others)
        if self.inputs[name].kind == "flag":
            return self.nodes.make("in", "truth", [node], (YES,))
        return node

    def lookup_input(self, name: str, others: Iterable[str] = ()) -> Node:
        if name not in self._inputs:
            spec = self.inputs.get(name)
            if spec is None:
                hint = suggest(name, [*others, *self.inputs])
                raise ExpressionError(f"unknown name '{name}'. {hint}")
            if spec.kind == "text" and not spec.words:
                raise ExpressionError(f"'{name}' is free text, so a rule cannot test it.")
            if getattr(spec, "reading", False) and not self._readings:
                raise ExpressionError(
                    f"'{name}' has several rows to a sample, so a rule cannot read it."
                )
            if name in self._entered:
                raise ExpressionError(f"the formula of the input '{name}' depends on itself.")
            self._entered.add(name)
            formula = getattr(spec, "formula", "")
            args = [self.formula(formula)] if formula else []
            numeric = spec.kind == "number" and not spec.words
            self._inputs[name] = self.nodes.make(
                "input", "number" if numeric else "text", args, name
            )
        return self._inputs[name]

    def formula(self, text: str) -> Node:
        if text not in self._formulas:
            self._formulas[text] = parse_expression(text, self, "number", "truth")
        return self._formulas[text]

    def size_passed_by(self, percent: float) -> Node:
        return self.nodes.make("d", "number", value=percent)

    def given_size(self, percent: float) -> Node:
        """A D-value, which a laboratory may have given outright."""
        name = f"d{plain(percent)}"
        return self.lookup(name) if name in self.inputs else self.size_passed_by(percent)

    def words(self, node: Node) -> tuple[str, ...]:
        return input_words(self.inputs[node.value]) if node.op == "input" else (YES, NO)


def input_words(spec: schema.Input) -> tuple[str, ...]:
    """The words that an input may be. A number has none."""
    return (YES, NO) if spec.kind == "flag" else tuple(spec.words)
