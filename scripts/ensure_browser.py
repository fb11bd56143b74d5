"""Makes sure that the tests have a Chromium: one on the PATH, Debian's, or Playwright's own."""

import os
import platform
import shutil
import subprocess
import sys

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")


def system_browser() -> str | None:
    """DETCOLOR_BROWSER overrides the search. ``None`` leaves the choice to Playwright."""
    return os.environ.get("DETCOLOR_BROWSER") or next(filter(None, map(shutil.which, _NAMES)), None)


def main() -> None:
    if system_browser():
        return
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if is_root and shutil.which("apt-get") and platform.freedesktop_os_release()["ID"] == "debian":
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        for step in (["update"], ["install", "--yes", "chromium", "fonts-noto-core"]):
            subprocess.run(
                ["apt-get", "-qq", *step], check=True, env=quiet, stdout=subprocess.DEVNULL
            )
    else:
        libraries = ["--with-deps"] if is_root else []
        subprocess.run(
            [sys.executable, "-m", "playwright", "install", *libraries, "chromium"], check=True
        )


if __name__ == "__main__":
    main()
