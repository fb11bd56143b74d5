"""Takes out of a typed graph what comes along when it is copied: prompts, types and full stops."""

import re

from detcolor.readers.notation.signs import with_plain_signs

_NOISE = re.compile(
    r"""
      ^[ \t]*+ (?: [#%].* | ```.* | (?:from\ [\w.]+\ )?import\ [a-z][\w., ]*+$ )
    | ^[ \t]*+ (?: [-*•](?=\ ) | \d++[.)](?=\ ++[^\s\d]) )                 # the marks of a list
    | ^(?:>>>|In\ ?\[\d++\]:=?) (?:[^=\n]*+$(?<![])}]))? | ^Out\[\d++\][:=]  # a session's prompts
    | ^[ \t]*+ (?: Input: | (?:Output|Explanation):.* )                     # an exercise's parts
    | (?<=[=:]\ ) (?: new\ (?=[A-Z]\w*+[(<]) | (?:new\ )?(?:\[\])*+(?:int|string|String)(?:\[\])*+(?=\ ?\{) | vec! )
    | (?<![\w:]) (?:std::)?[A-Za-z]{3,20}+<[\w ,:<>\[\]]{0,80}>(?=\ \w++\ ?[={]|\(\))  # C++ and Java
    | ^[ \t]*+ (?: nx\.draw\w*+ | plt\.\w++ | print ) \(.* | ^\[\d++\](?=\ ++\w)      # showing a graph
    | (?<=--[->])\|[^|\n]{0,80}+\|                                          # Mermaid's labels
    | (?<=\()<class\ '\w++'>,
    """,
    re.VERBOSE | re.MULTILINE,
)
_R_ASSIGNMENT = re.compile(r"^([\w.]++ )<-(?= [\w.]++\()", re.MULTILINE)
_DOTS = re.compile(r"(?<=[{[][01])\.\.\.?(?=\d++[]}])")
_FULL_STOP = re.compile(r"\.(?=[ \t]*+$)", re.MULTILINE)


def tidied(source: str) -> str:
    """The text with blanks for what is no part of the graph. Its lines keep their numbers."""
    source = source if re.search("[\"']", source) else with_plain_signs(source)
    source = _NOISE.sub(lambda found: " " * len(found[0]), _R_ASSIGNMENT.sub(r"\1 =", source))
    source = _DOTS.sub(", ..., ", source)
    # A name may end in a full stop, but then it has one in other places too.
    is_prose = len(_FULL_STOP.findall(source)) == len(re.findall(r"\.(?!\w)", source))
    return _FULL_STOP.sub(" ", source) if is_prose else source
