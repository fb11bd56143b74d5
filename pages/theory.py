"""The Theory page."""

from detcolor.ui.shell import show_page

show_page("theory")
