"""Rows of cells, whether they come from a text, a sheet, a frame, an array or a list.

Nothing in such rows says whether they are edges, a matrix or lists of neighbors. Start with
``readings``, which has the table of these readings and the one function that chooses among them.
"""
