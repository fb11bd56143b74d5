"""Figures, slides and a worksheet of a run, without a browser.

They are drawn by the player's own JavaScript (assets/player/figures), which runs here in an
embedded engine. So a figure from the command is the one that the player's Export menu gives.
"""

import io
import math
from base64 import b64decode, b64encode
from typing import Any

import dukpy
import numpy as np
import vl_convert
from PIL import Image
from pypdf import PdfReader, PdfWriter

from detcolor.errors import InputError
from detcolor.scenes.running import SceneRun, opening_options
from detcolor.scenes.scene import Place
from detcolor.support import budget
from detcolor.support.wording import counted, quoted
from detcolor.trace import bundle

PARTS = ("slide", "graph", "panel")
"""What a figure can show: the whole slide, its drawing of the graph or the matrix, or its panel."""


class Figures:
    """All that can be drawn of one run, in the place's view and with its followed vertex.

    Passes are numbered from 1 and steps from 0, as in a link.
    """

    def __init__(self, run: SceneRun, place: Place) -> None:
        if run.payload is None:
            raise InputError(run.why_not)
        self._title = run.payload["title"]
        self._engine = dukpy.JSInterpreter()
        self._engine.export_function("png", _png)
        self._engine.export_function("hex", lambda text: b64decode(text).hex())
        self._engine.evaljs((bundle.PLAYER / "figures/bare_engine.js").read_text("utf-8"))
        start = "const figures = entry.figuresOf(dukpy.payload, dukpy.options); null"
        script = bundle.script("figures/headless.js", with_vis=False)
        self._engine.evaljs(
            f"{script}\n{start}", payload=run.payload, options=opening_options(place)
        )

    def _call(self, name: str, *arguments: object) -> Any:
        budget.check_time()
        return self._engine.evaljs(f"figures.{name}(...dukpy.values)", values=arguments)

    def step_at(self, pass_number: int | None, step: int | None) -> tuple[int, int]:
        """A checked pass and step. A pass alone means its outcome, and neither means the result."""
        passes = self._call("passes")
        if pass_number is None:
            if step is not None:
                raise InputError("A step belongs to a pass, so name the pass too.")
            return len(passes), passes[-1]["last"]
        if not _is_between(pass_number, 1, len(passes)):
            raise InputError(
                f"There is no pass {quoted(pass_number)}: this run has "
                f"{counted(len(passes), 'pass', 'passes')}, numbered from 1."
            )
        last, outcome = (passes[pass_number - 1][name] for name in ("last", "outcome"))
        if step is not None and not _is_between(step, 0, last):
            raise InputError(
                f"Pass {pass_number} has no step {quoted(step)}: its steps go from 0 to {last}."
            )
        return int(pass_number), outcome if step is None else int(step)

    def nearest_step(self, place: Place) -> tuple[int, int]:
        """The pass and step that a player opens on, for a place that may lie past the end."""
        passes = self._call("passes")[: place.pass_number]
        return len(passes), min(place.step, passes[-1]["last"])

    def svg(self, pass_number: int | None, step: int | None, part: str = "slide") -> str:
        """The text of an SVG file with one step. ``part`` is one of ``PARTS``."""
        if part not in PARTS:
            raise InputError(f"part must be one of {', '.join(PARTS)}, not {quoted(part)}.")
        pass_number, step = self.step_at(pass_number, step)
        return str(self._call("figure", pass_number - 1, step, part))

    def slide_steps(self, pass_number: int | None, step: int | None) -> list[tuple[int, int]]:
        """The steps that are worth a slide: of the whole run, of one pass, or only one step."""
        named = self.step_at(pass_number, step)
        every = [(index + 1, own) for index, own in self._call("slideSteps")]
        return (
            [named] if step is not None else [one for one in every if pass_number in (None, one[0])]
        )

    def pdf(self, steps: list[tuple[int, int]], part: str = "slide") -> bytes:
        """A PDF with a page for each pass and step. All pages have one size."""
        writer = PdfWriter()
        for pass_number, step in steps:
            page = vl_convert.svg_to_pdf(self.svg(pass_number, step, part))
            writer.append(PdfReader(io.BytesIO(page)))
        # A panel is only as tall as what it holds, so the shorter ones get room below.
        tallest = max(page.mediabox.height for page in writer.pages)
        for added in writer.pages:
            added.mediabox.bottom = added.mediabox.top - tallest
        writer.pdf_header = "%PDF-1.5"  # pdfLaTeX warns about a later version.
        writer.add_metadata({"/Title": self._title})
        writer.compress_identical_objects()
        file = io.BytesIO()
        writer.write(file)
        return file.getvalue()

    def worksheet(self) -> tuple[str, str]:
        """The HTML of the worksheet, and of its key."""
        if refusal := self._call("whyNoWorksheet"):
            raise InputError(refusal)
        return self._call("worksheet", False), self._call("worksheet", True)


def _is_between(value: Any, low: int, high: int) -> bool:
    return not isinstance(value, bool) and value in range(low, high + 1)


def _png(pixels: str) -> str:
    """A data URL for a square of pixels, each a number with red in its lowest byte."""
    words = np.array(pixels.split(","), "<u4")
    side, file = math.isqrt(len(words)), io.BytesIO()
    Image.frombytes("RGBA", (side, side), words.tobytes()).save(file, "png")
    return f"data:image/png;base64,{b64encode(file.getvalue()).decode()}"
