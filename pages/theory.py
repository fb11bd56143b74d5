"""Theory: what does the paper prove, and what did we change to make it run?"""

from detcolor.ui.shell import enter_page
from detcolor.ui.theory import theory

enter_page()
theory()
