"""A scene is a graph, settings and a place in the run: what a link or a saved run holds."""
