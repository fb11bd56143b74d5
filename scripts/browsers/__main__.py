"""python -m scripts.browsers [STOP ...]

Fails on a script error, a missing element, a step of the course that does not fit, or a text
that differs from Chromium's. The screenshots in screenshots/ are for a person to compare.
"""

import argparse
import shutil
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

from scripts.browsers import install
from scripts.browsers.compare import differences, side_by_side
from scripts.browsers.drivers import chromium, firefox, webkit
from scripts.browsers.tour import STOPS, places
from scripts.browsers.visit import StuckError, Visit

SCREENSHOTS = Path(__file__).resolve().parents[2] / "screenshots"
BROWSERS = {"chromium": chromium.started, "firefox": firefox.started, "webkit": webkit.started}


def take_tour(browser: str, stops: Sequence[str], addresses: Mapping[str, str]) -> Visit:
    with tempfile.TemporaryDirectory() as folder, BROWSERS[browser](Path(folder)) as driver:
        print(browser, driver.version, flush=True)
        visit = Visit(driver, SCREENSHOTS / browser)
        visit.folder.mkdir(parents=True)
        for name in stops:
            start, (walk, address) = time.monotonic(), STOPS[name]
            try:
                walk(visit, name, address.format_map(addresses))
            except StuckError as error:
                visit.faults.append(f"{name}: {error}")
                visit.photograph(f"{name}-stuck")
            visit.note_errors(name)
            print(f"  {name}: {time.monotonic() - start:.0f} s", flush=True)
    return visit


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("stops", nargs="*", metavar="STOP", help=f"of {', '.join(STOPS)}")
    stops = parser.parse_args().stops or list(STOPS)
    if unknown := [name for name in stops if name not in STOPS]:
        parser.error(f"there is no stop {unknown[0]}; see --help")
    install.ensure_programs()
    shutil.rmtree(SCREENSHOTS, ignore_errors=True)
    with tempfile.TemporaryDirectory() as folder, places(Path(folder)) as addresses:
        visits = {browser: take_tour(browser, stops, addresses) for browser in BROWSERS}
    side_by_side([visit.folder for visit in visits.values()], SCREENSHOTS / "side-by-side")
    reference = visits["chromium"].texts
    faults = [
        f"{browser}: {fault}"
        for browser, visit in visits.items()
        for fault in (*visit.faults, *differences(visit.texts, reference))
    ]
    print(*faults, f"Views: {len(reference)}. Faults: {len(faults)}. See {SCREENSHOTS}", sep="\n")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
