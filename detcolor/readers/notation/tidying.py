"""Takes out of a typed graph what comes along when it is copied: prompts, types and full stops."""

import re

from detcolor.readers.notation.signs import with_plain_signs

_NOISE = re.compile(
    r"""
      ^[ \t]*+ (?: [#%].* | ```.* )
    # The marks of a list.
    | ^[ \t]*+ (?: [-*•](?=\ ) | \d++[.)](?=\ ++[^\s\d]) )
    # Prompts, with a command that only shows something, and R's [1].
    | ^(?:>>>|In\ ?\[\d++\]:=?) (?:[^=\n]*+$(?<![])}]))? | ^Out\[\d++\][:=] | ^\[\d++\](?=\ ++\w)
    # Python that builds no graph.
    | ^[ \t]*+ (?: (?:from\ [\w.]+\ )?import\ [a-z][\w., ]*+$ | (?:nx\.draw|plt\.|print)\w*+\(.* )
    | (?<=\()<class\ '\w++'>,
    # The types of Java, Go, Rust and C++.
    | (?<==\ ) (?: new\ (?=[A-Z]) | (?:new\ )?(?:\[\])*+(?:int|[sS]tring)(?:\[\])*+(?=\ ?\{)|vec! )
    | (?<![\w:]) (?:std::)?[A-Za-z]{3,20}+<[\w ,:<>\[\]]{0,80}>(?=\ \w++\ ?[={]|\(\))
    # Mermaid's labels.
    | (?<=--[->])\|[^|\n]{0,80}+\|
    """,
    re.VERBOSE | re.MULTILINE,
)
_EXERCISE = re.compile(r"^Input:(?= *+(?:\w++ ?=|\[|$))", re.MULTILINE)
_ANSWER = re.compile(r"^(?:Output|Explanation):.*", re.MULTILINE)
_R_ASSIGNMENT = re.compile(r"^([\w.]++ )<-(?= [\w.]++\()", re.MULTILINE)
_DOTS = re.compile(r"(?<=[{[][01])\.\.\.?(?=\d++[]}])")
_FULL_STOP = re.compile(r"\.(?=[ \t]*+$)", re.MULTILINE)


def tidied(source: str) -> str:
    """The text without what is no part of the graph. Its lines keep their numbers."""
    source = source if re.search("[\"']", source) else with_plain_signs(source)
    if _EXERCISE.search(source):  # Elsewhere, Input and Output may be vertices.
        source = _ANSWER.sub("", _EXERCISE.sub("", source))
    source = _DOTS.sub(", ..., ", _NOISE.sub(" ", _R_ASSIGNMENT.sub(r"\1=", source)))
    # A name may end in a full stop, but then it has one in other places too.
    is_prose = set(re.findall(r"\b(\w++)\.[ \t]*+$", source, re.MULTILINE)).isdisjoint(
        re.findall(r"\b(\w++)\.(?![ \t]*+$|\w)", source, re.MULTILINE)
    )
    return _FULL_STOP.sub(" ", source) if is_prose else source
