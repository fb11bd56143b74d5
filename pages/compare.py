"""The Compare page: two runs, or a race."""

from detcolor.ui.shell import show_page

show_page("compare")
