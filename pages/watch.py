"""The Watch page: one run in the player."""

from detcolor.ui.shell import enter_page
from detcolor.ui.sidebar import scene_sidebar
from detcolor.ui.watching import watch

enter_page()
watch(scene_sidebar())
