"""Tables, from a text or a sheet. Nothing in them says what they are, so they are judged.

``table`` takes a sample of the first rows, split as ``separator`` finds best. ``layout`` weighs
what the sample may be, with the evidence of ``names``, ``columns``, ``counts`` and ``matrix``.
``edges`` then streams the rows, and ``outcome`` refuses what shows the reading to be wrong.
"""
