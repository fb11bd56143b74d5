"""The signs of typed graphs, for both the recognizer and the parser."""

from collections.abc import Sequence

DASHES = "–—−~"
ARROWS = "→←↔⟶⟵⟷⇒⇔\uf3d4\uf3d5"
"""The last two are Wolfram's own characters for an edge."""
LOOSE_LINK = (
    rf"<?+[-=–—]++>++|<[-=–—]++|--++|[{DASHES}{ARROWS}]++"
    r"|\\\[(?:UndirectedEdge|DirectedEdge|Rule)\]|\\(?:to|rightarrow|leftrightarrow|sim)\b"
)
"""What joins two vertices and is no part of an ordinary name, unlike one hyphen."""
_PLAIN = str.maketrans("，、：；（）＝", ",,:;()=")


def with_plain_signs(text: str) -> str:
    """With ASCII for the full-width signs of Chinese and Japanese keyboards."""
    return text if text.isascii() else text.translate(_PLAIN)


def are_letter_pairs(words: Sequence[str]) -> bool:
    """Whether the words are edges as geometry writes them: AB, BC, CA."""
    are_pairs = all(len(word) == 2 and word.isalpha() and word[0] != word[1] for word in words)
    return len(words) > 2 and are_pairs and len(set("".join(words))) <= len(words) + 1


def are_short(words: Sequence[str]) -> bool:
    """Whether all are plain numbers or all single letters: more likely vertices than one name."""
    are_numbers = all(w.isdecimal() and (w == "0" or w[0] != "0") for w in words)
    return are_numbers or all(len(word) == 1 and word.isalpha() for word in words)
