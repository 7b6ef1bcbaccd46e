"""Headers and words reduced to what matters: no capitals, accents, spaces or punctuation."""

import re
import unicodedata
from functools import lru_cache

_TOKEN = re.compile(r"\d+/\d+|\d*[.,]\d+|\d+|[^\W\d_]+|[%#\"+<>=?]")
_SIGNS = str.maketrans({"”": '"', "“": '"', "″": '"', "≤": "<", "ø": " ", "Ø": " "})


@lru_cache(maxsize=4096)
def tokens(text: str) -> tuple[str, ...]:
    text = re.sub(r"(?=[¼-¾⅐-⅞])", " ", text[:200].translate(_SIGNS)).replace("''", '"')
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text.replace("⁄", "/"))
    text = re.sub(r"(?<=[^\W\d_])[.,]", " ", text)  # the stop in No.4 is not a decimal point
    return tuple(_TOKEN.findall(text.casefold()))


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    return "".join(tokens(text))
