"""The Compare page: two runs, or a race."""

from detcolor.ui.compare.page import compare
from detcolor.ui.shell import enter_page

enter_page()
compare()
