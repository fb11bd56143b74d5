"""A scene is a graph, settings and a place in the run: what one screen of the app shows."""
