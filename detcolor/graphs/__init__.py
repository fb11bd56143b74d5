"""A graph on the vertices 0 … n-1, its stream of edges, and the ways to make one."""
