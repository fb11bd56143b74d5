"""The Explore page: how η and M affect the bad-vertex rate."""

from detcolor.ui.shell import show_page

show_page("explore")
