"""Measurements of speed, memory and passes. Run one with ``python -m benchmarks.NAME``."""
