"""Graphs as people type them: A-B, 1 -> 2, A: B C, V = {…}, and lists and dicts of any language.

``recognition`` tells such a text from a table. ``tidying`` takes out what was copied along,
and ``tree`` parses the rest, by one grammar::

    text  = row { (newline | ";") row }
    row   = item { "," item }
    item  = { word | string | link | ":" | "=" | group }
    group = [ function ] opening-bracket text closing-bracket

Below any ``titles``, ``statements`` sorts the rows by what they say, and by the ``roles`` of the
names before "=". Each kind has its module: ``chains``, ``lists`` and ``groups``. They ask
``habits`` where a name ends, and ``literals`` what Python would make of brackets. ``meaning``
joins them. A long text that is ``uniform`` needs none of this.
"""
