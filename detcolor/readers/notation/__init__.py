"""Graphs as people type them: A-B, 1 -> 2, A: B C, V = {…}, and lists and dicts of any language.

``recognition`` tells such a text from a table. ``tree`` parses it, by one grammar::

    text  = row { (newline | ";") row }
    row   = item { "," item }
    item  = { word | string | link | ":" | "=" | group }
    group = [ function ] opening-bracket text closing-bracket

``statements`` sorts the rows by what they say. ``chains`` finds the names around links and colons,
with the help of ``habits``, and ``literals`` turns brackets into the values that Python would hold.
"""
