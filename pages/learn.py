"""The Learn page: the course."""

from detcolor.ui.learn.page import chapter_page, chapter_sidebar
from detcolor.ui.shell import enter_page

enter_page()
chapter_page(*chapter_sidebar())
