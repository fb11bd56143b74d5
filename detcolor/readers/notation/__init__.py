"""Graphs as people type them: A-B, 1 -> 2, A: B C, V = {…}, and lists and dicts of any language.

``recognition`` tells such a text from a table. The text then passes through these modules:

``tidying``     removes what is no part of the graph, such as prompts and the marks that end lists.
``tree``        parses the rest into rows, items and atoms, which ``items`` helps to take apart.
``statements``  sorts the rows by what they say: vertices, links, lists of neighbors or brackets.
``links``       finds the edges in "A - B" and "A: B, C"; ``literals`` finds those in brackets.
``names``       tells them where a name ends: "New York" may be one vertex or two.
``meaning``     runs these steps, handles titles and counts, and fills the ``Builder``.

The parts of a long text that a program wrote need none of this; see ``formats.typed``.
"""
