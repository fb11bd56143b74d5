"""``detcolor quiz``."""

from pathlib import Path

import click

from detcolor.cli.options import PATH
from detcolor.cli.output import check_output, is_stdout, key_beside, write_output
from detcolor.errors import InputError
from detcolor.support.wording import counted, quoted, readable

_NUMBERED = (
    "streaming", "hashing", "adversary", "expectations", "free-colors", "splitting", "bad-vertices",
    "frequent-colors", "hash-families", "whole-algorithm", "square-root",
)  # fmt: skip
"""The chapters when --chapter first took numbers. Scripts use those, so they keep their meaning."""


@click.command()
@click.option(
    "--output",
    "-o",
    type=PATH,
    required=True,
    metavar="BANK.xml|SHEET.html",
    help="The file to write; - for the XML on stdout. A sheet's key goes to SHEET-key.html.",
)
@click.option(
    "--variants",
    type=click.IntRange(1, 200),
    help="How many versions of each question. Default: 20 in a bank, and 1 on a sheet.",
)
@click.option(
    "--seed",
    type=click.IntRange(1, 999_999),
    default=1001,
    show_default=True,
    help="The course's seed for the first variant.",
)
@click.option(
    "--chapter",
    "chapters",
    multiple=True,
    metavar="KEY",
    help="Only this one, by its key, such as hashing. May be repeated.",
)
@click.option(
    "--title",
    default="Streaming vertex coloring",
    show_default=True,
    help="The sheet's heading, or the bank's category.",
)
def quiz(
    output: Path, variants: int | None, seed: int, chapters: tuple[str, ...], title: str
) -> None:
    """Write the course's questions as Moodle XML, or as a printable sheet and its key."""
    # These load the course and the renderer of its pictures.
    from detcolor.quiz.moodle import moodle_xml
    from detcolor.quiz.questions import topics
    from detcolor.quiz.sheet import sheet_and_key

    is_sheet = output.suffix.lower() in (".html", ".htm")
    if not (is_sheet or output.suffix.lower() == ".xml" or is_stdout(output)):
        raise InputError(
            f"Cannot tell what to write to {output}. End its name in .xml for Moodle, or in .html "
            "for a sheet, which a browser can print or save as PDF."
        )
    title = " ".join(readable(title).split())
    if not title or not title.replace("\u200c", "").replace("\u200d", "").isprintable():
        raise InputError(f"The title must be printable text, not {quoted(title)}.")
    every = topics()
    known = list(dict.fromkeys(topic.chapter for topic in every))
    numbered = {str(number): key for number, key in enumerate(_NUMBERED, 1)}
    keys = [numbered.get(chapter, chapter) for chapter in chapters]
    if unknown := [key for key in keys if key not in known]:
        raise InputError(f"--chapter must be one of {', '.join(known)}; not {quoted(unknown[0])}.")
    for number, name in numbered.items():
        if number in chapters and (now := known.index(name) + 1) != int(number):
            click.echo(f"--chapter {number} means {name}, which is now chapter {now}.", err=True)
    if "7" in chapters:  # That chapter has since been split in two.
        keys.append("trades")
    chosen = [topic for topic in every if topic.chapter in (keys or known)]
    check_output(output)

    if not is_sheet:
        bank = {topic: topic.distinct(variants or 20, seed) for topic in chosen}
        write_output(output, [moodle_xml(title, bank)])
        click.echo(
            f"Wrote {output}: {counted(sum(map(len, bank.values())), 'distinct question')} in "
            f"{counted(len(bank), 'category', 'categories')}.",
            err=is_stdout(output),
        )
        return
    key = key_beside(output)
    sheets = list(zip(*(topic.dealt(variants or 1, seed) for topic in chosen), strict=True))
    for path, text in zip((output, key), sheet_and_key(title, sheets), strict=True):
        write_output(path, [text])
    click.echo(
        f"Wrote {output} and {key}: {counted(len(sheets), 'variant')} of "
        f"{counted(len(chosen), 'question')}."
    )
