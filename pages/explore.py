"""The Explore page: sweeps over settings."""

from detcolor.ui.explore.page import explore
from detcolor.ui.explore.sidebar import experiment_sidebar
from detcolor.ui.shell import enter_page

enter_page()
explore(experiment_sidebar())
