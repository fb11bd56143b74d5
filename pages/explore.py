"""The Explore page: how η and M affect the bad-vertex rate."""

from detcolor.ui.explore.page import explore
from detcolor.ui.shell import enter_page

enter_page()
explore()
