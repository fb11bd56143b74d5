"""The Learn page: the course."""

from detcolor.ui.shell import show_page

show_page("learn")
