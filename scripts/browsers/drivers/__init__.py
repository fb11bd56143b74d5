"""A module for each browser, whose ``started(folder)`` gives a ``Driver``."""
