"""The signs and kinds of names that both the recognizer and the parser know."""

from collections.abc import Sequence

DASHES = "–—−~"
ARROWS = "→←↔⟶⟵⟷⇒⇔\uf3d4\uf3d5"
"""The last two are Wolfram's own characters for an edge."""
LOOSE_LINK = (
    rf"<?+[-=–—]++>++|<[-=–—]++|--++|[{DASHES}{ARROWS}]++"
    r"|\\\[(?:UndirectedEdge|DirectedEdge|Rule)\]|\\(?:to|rightarrow|leftrightarrow|sim)\b"
)
"""A pattern for the links that, unlike a single hyphen, are never part of an ordinary name."""
PLAIN_SIGNS = str.maketrans("，、：；（）＝", ",,:;()=")
"""Translates the full-width signs of Chinese and Japanese keyboards into ASCII."""


def are_letter_pairs(words: Sequence[str]) -> bool:
    """Return whether the words are edges as geometry writes them: AB, BC, CA."""
    are_pairs = all(len(word) == 2 and word.isalpha() and word[0] != word[1] for word in words)
    return len(words) > 2 and are_pairs and len(set("".join(words))) <= len(words) + 1


def are_short(words: Sequence[str]) -> bool:
    """Return whether all words are numbers or all are single letters, as vertices often are."""
    are_numbers = all(w.isdecimal() and (w == "0" or w[0] != "0") for w in words)
    return are_numbers or all(len(word) == 1 and word.isalpha() for word in words)
