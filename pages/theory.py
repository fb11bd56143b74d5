"""The Theory page."""

from detcolor.ui.shell import enter_page
from detcolor.ui.theory.page import theory

enter_page()
theory()
