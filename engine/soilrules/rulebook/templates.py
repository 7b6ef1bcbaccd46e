"""Text results that embed other results."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from math import prod

from soilrules.rulebook.nodes import ExpressionError, Node, Nodes
from soilrules.rulebook.scope import InputScope
from soilrules.wording import english_list

MAX_TEXTS = 200_000  # that all the results of a set can spell
MAX_TEXT_LENGTH = 2000

_FIELD = re.compile(r"\{([^{}]*)\}")


def template(text: str, nodes: Nodes, lookup: Callable[[str], Node]) -> Node:
    """`{base}` embeds a result, and `{Base}` does so with a capital."""
    parts = _FIELD.split(text)
    if re.search(r"[{}]", "".join(parts[::2])):
        raise ExpressionError(f"'{text}' has an unmatched brace. Embed a result as {{name}}.")
    embedded = [text_node(lookup(name.lower()), nodes) for name in parts[1::2]]
    return nodes.make("template", "text", embedded, tuple(parts))


def text_node(node: Node, nodes: Nodes) -> Node:
    if node.kind == "truth":
        raise ExpressionError("a condition cannot be shown as text. Give it words in a table.")
    return nodes.make("spelled", "text", [node]) if node.kind == "number" else node


def spell(node: Node, words: Sequence[str]) -> str:
    """The text of a template or list, given the text of each thing that it embeds."""
    if node.op == "join":
        return _listed([word for word in words if word], *node.value)
    return _filled(list(node.value), words) if node.args else str(node.value[0])


def _listed(items: list[str], prefix: str, conjunction: str) -> str:
    """Only English puts a comma before the conjunction."""
    if not items:
        return ""
    if conjunction and len(items) > 1:
        return f"{prefix} {', '.join(items[:-1])} {conjunction} {items[-1]}".strip()
    return f"{prefix} {english_list(items)}".strip()


def embedding(text: str, lookup: Callable[[str], Node]) -> list[str | Node]:
    """Words and values in turn. Braces around anything but a value's name stay as they are."""
    parts: list[str | Node] = []
    for index, part in enumerate(_FIELD.split(text)):
        if index % 2 == 0:
            parts.append(part)
            continue
        try:
            node = lookup(part.lower())
        except ExpressionError:
            node = None
        parts.append(node if node and node.kind != "truth" else f"{{{part}}}")
    return parts


def filled_in(sentence: str, texts: Mapping[str, str]) -> str:
    """A sentence with its {names} filled in, or nothing if one of them has no text."""
    parts = _FIELD.split(sentence)
    if any(name.lower() not in texts for name in parts[1::2]):
        return ""
    return _filled(parts, [texts[name.lower()] for name in parts[1::2]])


def _filled(parts: list[str], words: Sequence[str]) -> str:
    parts[1::2] = [
        word[:1].upper() + word[1:] if field[0].isupper() else word
        for field, word in zip(parts[1::2], words, strict=True)
    ]
    return " ".join("".join(parts).split())


def spellings(node: Node, options: Mapping[Node, Iterable[str]]) -> dict[str, dict[Node, str]]:
    """Every text that it can be, each with one choice of embedded words that gives it."""
    embedded = list(dict.fromkeys(node.args))
    texts: dict[str, dict[Node, str]] = {}
    for choice in product(*(options[arg] for arg in embedded)):
        chosen = dict(zip(embedded, choice, strict=True))
        texts.setdefault(spell(node, [chosen[arg] for arg in node.args]), chosen)
    return texts


class Texts:
    """Every text that each result and input of a rule set can be, spelled out when asked."""

    def __init__(self, inputs: InputScope) -> None:
        self._inputs = inputs
        self._values: dict[Node, tuple[list[Node], bool]] = {}
        self._counts: dict[Node, int] = {}
        self._lengths: dict[Node, int] = {}
        self._total = 0
        self._spelled: dict[Node, tuple[str, ...]] = {}

    def declare(self, result: Node, values: list[Node], may_be_empty: bool) -> None:
        self._values[result] = values, may_be_empty
        count = may_be_empty + sum(prod(map(self._count, set(value.args))) for value in values)
        self._counts[result], self._total = count, self._total + count
        if self._total > MAX_TEXTS:
            raise ExpressionError(
                f"the set can spell over {MAX_TEXTS:,} texts. Embed fewer results."
            )
        self._lengths[result] = max(
            len("".join(value.value)) + sum(self._lengths.get(arg, 20) for arg in value.args)
            for value in values
        )
        if self._lengths[result] > MAX_TEXT_LENGTH:
            raise ExpressionError(
                f"'{result.value}' can be over {MAX_TEXT_LENGTH:,} characters. Shorten it."
            )

    def adopt(self, used: Node, texts: "Texts", output: Node) -> None:
        """Another set's output can be what it can be there."""
        if texts.listable(output):
            self._spelled[used] = texts.of(output)
            self._counts[used] = len(self._spelled[used])

    def _count(self, node: Node) -> int:
        return len(self._inputs.words(node)) if node.op == "input" else self._counts.get(node, 1)

    def listable(self, node: Node) -> bool:
        """False if it embeds a number."""
        try:
            self.of(node)
        except ExpressionError:
            return False
        return True

    def of(self, node: Node) -> tuple[str, ...]:
        if node.op == "spelled":
            raise ExpressionError("text that embeds a number cannot be compared. Use the number.")
        if node in self._spelled:
            return self._spelled[node]
        if node.op in ("used", "meets", "fails"):
            raise ExpressionError(
                f"'{node.value}' can be too many texts to compare. Test a number, or a "
                "specification by its id."
            )
        if node not in self._values:
            return self._inputs.words(node)
        values, may_be_empty = self._values[node]
        texts = [""] if may_be_empty else []
        for value in values:
            texts += spellings(value, {arg: self.of(arg) for arg in value.args})
        self._spelled[node] = tuple(dict.fromkeys(texts))
        return self._spelled[node]
