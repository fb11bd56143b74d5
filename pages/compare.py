"""Compare: how do two settings, or two algorithms, differ?"""

from detcolor.ui.compare.page import compare
from detcolor.ui.shell import enter_page

enter_page()
compare()
