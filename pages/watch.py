"""The Watch page: one run in the player."""

from detcolor.ui.shell import enter_page
from detcolor.ui.watch.page import watch
from detcolor.ui.watch.sidebar import scene_sidebar

enter_page()
watch(scene_sidebar())
