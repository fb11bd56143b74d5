"""``python -m detcolor``, for when the ``detcolor`` command is not on the PATH."""

from detcolor.cli import main

main()
