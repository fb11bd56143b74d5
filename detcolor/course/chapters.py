"""The table of chapters. assets/player/course/types.js describes what ``course`` returns."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from random import Random

from detcolor.course import large_graph, stars
from detcolor.course.exam import exam_facts
from detcolor.course.prose import StepText, paragraphs, read_chapter
from detcolor.course.small_graph import small_graph
from detcolor.lab.constants import log_family_size
from detcolor.settings import resolve
from detcolor.trace.fields import Json

_INDEPENDENCE = 10

_DATA: dict[str, Callable[[int], object]] = {
    "small": small_graph,
    "large": lambda _: large_graph.overview(),
    "firstRounds": lambda _: large_graph.first_rounds(),
    "hashingAlone": lambda _: large_graph.hashing_alone(),
    "summary": stars.summary_to_fool,
    "counted": lambda seed: stars.counted_star(seed, "by hand", bad=seed % 2 == 0),
    "tipping": lambda seed: stars.counted_star(seed, "tipping", bad=False),
    "firstSplits": lambda _: large_graph.first_splits(),
    "firstGoal": lambda _: large_graph.first_goal(),
    "runsByBins": lambda _: large_graph.runs_by_bins(),
    "spread": stars.spread_star,
    "sightings": stars.sightings,
    "crowded": lambda _: large_graph.crowded_splits(),
    "halves": lambda _: large_graph.palette_halves(),
    "familyBits": lambda _: [
        [log_n, log_family_size(log_n, 1, _INDEPENDENCE)] for log_n in range(50, 601, 50)
    ],
    "alpha": lambda _: resolve(mode="paper").alpha,
}

CHAPTERS = {
    "streaming": ("small", "large"),
    "hashing": ("small", "large", "firstRounds", "hashingAlone"),
    "adversary": ("small", "large"),
    "expectations": ("small", "large"),
    "free-colors": ("small", "large", "hashingAlone", "summary"),
    "splitting": ("small", "large"),
    "bad-vertices": (
        "small",
        "large",
        "counted",
        "tipping",
        "firstSplits",
        "firstGoal",
        "runsByBins",
    ),
    "frequent-colors": ("spread", "sightings", "crowded"),
    "hash-families": ("small", "large", "halves", "familyBits", "alpha"),
    "whole-algorithm": ("large",),
    "square-root": ("large", "alpha"),
    "recap": (),
}
"""In order, with the data that each one's figure takes. Links hold these keys."""
_WITH_PICTURE = ("splitting", "whole-algorithm")
LAST_SEED = 999_999


def course(seed: int, keys: Iterable[str] = CHAPTERS) -> Json:
    """The table of contents and these chapters. A run or two is made for most, and then kept."""
    chapters = {key: chapter(key, seed) for key in keys}
    has_picture = any(one["needsPicture"] for one in chapters.values())
    return {
        "seed": seed,
        "contents": [{"key": key, "title": read_chapter(key)[0]} for key in CHAPTERS],
        "chapters": chapters,
        "picture": large_graph.picture() if has_picture else None,
    }


@lru_cache(maxsize=1024)
def chapter(key: str, seed: int) -> Json:
    """A chapter's steps and its figure's data."""
    data = {name: _DATA[name](seed) for name in CHAPTERS[key]}
    # The prose quotes a field of the data as $large_n.
    facts = {
        f"{name}_{field}": value
        for name, fields in data.items()
        if isinstance(fields, dict)
        for field, value in fields.items()
    }
    steps = [step_of(key, text, facts, seed) for text in read_chapter(key)[1]]
    return {"steps": steps, "data": data, "needsPicture": key in _WITH_PICTURE}


def step_of(chapter_key: str, step: StepText, facts: Json, seed: int) -> Json:
    """A step with its facts filled in and, if it is a question, its options shuffled."""
    drawn = exam_facts(step.key, seed) if chapter_key == "recap" else {}
    text = paragraphs(step.text, facts | drawn)
    notes = {name: paragraphs(note, facts | drawn) for name, note in step.notes.items()}
    common = {"key": step.key, "title": step.title, "text": text}
    if "right" not in notes:
        return {**common, "notes": notes}
    options = [{"key": name, "text": said, "reply": reply} for name, (said, reply) in notes.items()]
    # Seeds in a row share a shuffle and turn it, so that each place is right equally often.
    block, turn = divmod(seed, len(options))
    Random(f"{chapter_key} {step.key} {block}").shuffle(options)
    options = options[turn:] + options[:turn]
    # Other numbers make another question, with a first attempt of its own.
    name = f"{chapter_key}/{step.key}" + (f"/{seed}" if drawn else "")
    return {**common, "notes": {}, "question": {"id": name, "options": options}}
