"""Sentences with IOB2 tags, and the score of their spans."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from .. import sukkula
from ..trees import Sentence, Word

# A line for some of the taught sentences: its number from 0, a tab, and the tuned teacher's tags.
TAUGHT = sukkula.PROJECT / "treebank/taught-names.tsv.xz"
OUTSIDE = "O"
DOCUMENT_START = "-DOCSTART-"


def read(path: Path) -> list[Sentence]:
    blocks = path.read_text(encoding="utf-8").strip().split("\n\n")
    rows = ([line.split("\t") for line in block.split("\n")] for block in blocks)
    return [
        Sentence(tuple(Word(form, entity=tag) for form, tag in some))
        for some in rows
        if some[0][0] != DOCUMENT_START
    ]


def spans(tags: Sequence[str]) -> list[tuple[int, int, str]]:
    """First word, last word and type. An inner tag that continues nothing starts a span."""
    found: list[tuple[int, int, str]] = []
    for at, tag in enumerate(tags):
        place, _, kind = tag.partition("-")
        if place == "I" and found and found[-1][1:] == (at - 1, kind):
            found[-1] = (found[-1][0], at, kind)
        elif kind:
            found.append((at, at, kind))
    return found


def well_formed(tags: Sequence[str]) -> list[str]:
    mended = list(tags)
    for first, _, kind in spans(tags):
        mended[first] = f"B-{kind}"
    return mended


def unified(tags: Sequence[str]) -> list[str]:
    """The teacher tags word by word. Where it changes type within a name, the last counts."""
    mended = list(tags)
    for at in reversed(range(len(mended) - 1)):
        if mended[at] != OUTSIDE and mended[at + 1].startswith("I-"):
            mended[at] = mended[at][:2] + mended[at + 1][2:]
    return mended


def may_have_names(sentence: Sentence) -> bool:
    tagged = any(word.entity != OUTSIDE or word.upos == "PROPN" for word in sentence.words)
    return tagged or any(word.form[0].isupper() for word in sentence.words[1:])


def tags_of(sentence: Sentence) -> list[str]:
    return [word.entity for word in sentence.words]


def f1(gold: Iterable[Sequence[str]], guessed: Iterable[Sequence[str]]) -> float:
    """Per cent, of exact spans."""
    wanted, found = (
        {(number, *span) for number, tags in enumerate(some) for span in spans(tags)}
        for some in (gold, guessed)
    )
    return round(200 * len(wanted & found) / (len(wanted) + len(found)), 2)
