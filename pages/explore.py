"""Explore: how do η and M change the bad-vertex rate?"""

from detcolor.ui.explore.page import explore
from detcolor.ui.explore.sidebar import experiment_sidebar
from detcolor.ui.shell import enter_page

enter_page()
explore(experiment_sidebar())
