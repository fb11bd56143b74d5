"""The numbers behind Explore's first screen: the formula's curves, and real runs beside them.

``kinds`` has the graphs, ``measuring`` the runs, and ``pieces`` hands both to the page.
"""
