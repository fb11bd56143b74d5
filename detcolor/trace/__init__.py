"""Turns a run into the data and the script that the player needs."""
