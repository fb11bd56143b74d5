"""The table of chapters. assets/player/course/types.js describes what ``course`` returns."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from random import Random

from detcolor.course import large_graph, stars
from detcolor.course.blackboard import blackboard
from detcolor.course.exam import exam_facts
from detcolor.course.prose import StepText, paragraphs, read_chapter
from detcolor.course.small_graph import small_graph
from detcolor.settings import resolve
from detcolor.trace.fields import Json

_DATA: dict[str, Callable[[int], object]] = {
    "small": small_graph,
    "large": lambda _: large_graph.overview(),
    "byDensity": lambda _: large_graph.by_density(),
    "hashingAlone": lambda _: large_graph.hashing_alone(),
    "summary": stars.summary_to_fool,
    "counted": lambda seed: stars.counted_star(seed, "by hand", bad=seed % 2 == 0),
    "tipping": lambda seed: stars.counted_star(seed, "tipping", bad=False),
    "regular": lambda _: large_graph.regular_splits(),
    "firstGoal": lambda _: large_graph.first_goal(),
    "runsByBins": lambda _: large_graph.runs_by_bins(),
    "spread": stars.spread_star,
    "sightings": stars.sightings,
    "crowded": lambda _: large_graph.crowded_splits(),
    "halves": lambda _: large_graph.palette_halves(),
    "blackboard": lambda _: blackboard(),
    "alpha": lambda _: resolve(mode="paper").alpha,
}

EXAM = "recap"
CHAPTERS = {
    "streaming": ("small", "large", "byDensity"),
    "hashing": ("small", "large", "hashingAlone"),
    "adversary": ("small", "large"),
    "expectations": ("small", "large"),
    "free-colors": ("small", "large", "hashingAlone", "summary"),
    "splitting": ("small", "large"),
    "bad-vertices": ("small", "counted", "tipping", "runsByBins"),
    "trades": ("large", "regular", "firstGoal", "runsByBins"),
    "frequent-colors": ("spread", "sightings", "crowded"),
    "hash-families": ("small", "large", "halves", "alpha"),
    "one-call": ("blackboard",),
    "whole-algorithm": ("large", "runsByBins"),
    "square-root": ("alpha",),
    EXAM: (),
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
        "contents": [_entry(key, seed) for key in CHAPTERS],
        "chapters": chapters,
        "picture": large_graph.picture() if has_picture else None,
    }


def _entry(key: str, seed: int) -> Json:
    """A chapter's row in the table of contents, which is sent before the chapter is made."""
    title, about, steps = read_chapter(key)
    outline = [
        {"key": step.key, "question": _question_id(key, step, seed), "isOptional": step.is_optional}
        for step in steps
    ]
    return {"key": key, "title": title, "about": about, "steps": outline}


def _question_id(chapter_key: str, step: StepText, seed: int) -> str | None:
    """The name under which the answers to a step are stored, if the step is a question.

    Each seed has an exam of its own, with new first attempts.
    """
    if "right" not in step.notes:
        return None
    return f"{chapter_key}/{step.key}" + (f"/{seed}" if chapter_key == EXAM else "")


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
    steps = [step_of(key, text, facts, seed) for text in read_chapter(key).steps]
    return {"steps": steps, "data": data, "needsPicture": key in _WITH_PICTURE}


def step_of(chapter_key: str, step: StepText, facts: Json, seed: int) -> Json:
    """A step with its facts filled in and, if it is a question, its options shuffled."""
    drawn = exam_facts(step.key, seed) if chapter_key == EXAM else {}
    text = paragraphs(step.text, facts | drawn)
    notes = {name: paragraphs(note, facts | drawn) for name, note in step.notes.items()}
    common = {"key": step.key, "title": step.title, "text": text}
    if not (name := _question_id(chapter_key, step, seed)):
        return {**common, "notes": notes}
    options = [{"key": key, "text": said, "reply": reply} for key, (said, reply) in notes.items()]
    # Seeds in a row share a shuffle and turn it, so that each place is right equally often.
    block, turn = divmod(seed, len(options))
    Random(f"{chapter_key} {step.key} {block}").shuffle(options)
    options = options[turn:] + options[:turn]
    return {**common, "notes": {}, "question": {"id": name, "options": options}}
