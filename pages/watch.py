"""The Watch page: one run in the player."""

from detcolor.ui.shell import show_page

show_page("watch")
