"""The wording that messages share."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def suggest(wrong: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists them."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(wrong[:80].casefold(), names, n=1):
        return f"Did you mean '{names[close[0]]}'?"
    if not names:
        return "There are none to choose from."
    return f"Choose from: {abridged(names.values(), 20)}."


def abridged(items: Iterable[str], most: int = 6) -> str:
    """The first few items, and how many more there are."""
    listed = list(items)
    more = f" and {len(listed) - most:,} more" if len(listed) > most else ""
    return ", ".join(listed[:most]) + more


def english_list(items: Iterable[str], last: str = "and") -> str:
    """'a', 'a and b', or 'a, b, and c'."""
    listed = list(items)
    if len(listed) < 3:
        return f" {last} ".join(listed)
    return f"{', '.join(listed[:-1])}, {last} {listed[-1]}"


@lru_cache(maxsize=4096)
def counted(count: int, noun: str) -> str:
    if count == 1:
        return f"1 {noun}"
    return f"{count:,} {noun}s"


def plain(number: float) -> str:
    """A number without an exponent, trailing zeros or binary noise."""
    return f"{round(float(number), 9) + 0.0:.9f}".rstrip("0").rstrip(".")


def printable(text: str) -> str:
    """A user's text with its control characters shown, so that it cannot steer a terminal."""
    return _CONTROLS.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
