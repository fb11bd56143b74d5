"""Colorings on their way in and out: the file COLORS.csv, and dicts, arrays and Series."""
