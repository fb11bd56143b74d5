"""The Learn page: the course."""

from detcolor.ui.learn.page import learn_page
from detcolor.ui.shell import enter_page

enter_page()
learn_page()
