"""The unlabelled texts, and where in them a sentence's words lie."""

import gzip
import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from pathlib import Path

from . import sukkula

CORPUS = "corpus"
# The news may be counted and tested on, but nothing that ships may learn from it.
SOURCES = (
    CORPUS,
    "web",
    "subtitles-and-web",
    "wikipedia",
    "everyday",
    "fiction",
    "law",
    "government",
)
TO_SPACE = 0
_WORD = re.compile(r"\s*(\S*)")


@dataclass(frozen=True, slots=True)
class Place:
    """A sentence without its words: its line from 1, its offset there, and each word's length.

    The length `TO_SPACE` means that the word runs to the next space.
    """

    line: int
    start: int
    cuts: tuple[int, ...]

    def forms(self, lines: list[str]) -> tuple[str, ...]:
        text, end, forms = lines[self.line - 1], self.start, []
        for cut in self.cuts:
            start, space = _next_word(text, end)
            end = start + cut if cut != TO_SPACE else space
            form = text[start:end]
            if text[end : end + 1].isalpha() and form.lower() in _contracted():
                form = form[0] + _contracted()[form.lower()][1:]
            forms.append(form)
        return tuple(forms)


def lines_of(data: Path, source: str) -> list[str]:
    if source == CORPUS:
        return (data / "text/corpus.tokenized.txt").read_text(encoding="utf-8").split("\n")
    with gzip.open(data / f"text/unlabelled/{source}.txt.gz") as file:
        return file.read().decode().split("\n")


def sentences(lines: list[str], source: str) -> Iterator[Place]:
    """As Sukkula splits the lines, without the few whose words are not spelt as in the text."""
    kind = "lines" if source == CORPUS else "text"
    parsed = sukkula.parse("\n\n".join(lines), "--rules", "--input", kind, "--format", "json")
    starts = [0, *accumulate(len(line.encode("utf-16-le")) // 2 + 2 for line in lines)]
    for record in filter(None, parsed):
        words = json.loads(record)["words"]
        line = bisect_right(starts, words[0]["start"])
        before = lines[line - 1].encode("utf-16-le")[: 2 * (words[0]["start"] - starts[line - 1])]
        forms = tuple(word["form"] for word in words)
        place = locate(forms, lines, line, len(before.decode("utf-16-le")))
        if place.forms(lines) == forms:
            yield place


def locate(forms: tuple[str, ...], lines: list[str], line: int, offset: int) -> Place:
    text, end, cuts = lines[line - 1], offset, []
    for form in forms:
        start, space = _next_word(text, end)
        end = start + len(form)
        if not text.startswith(form, start):
            stems = (stem for stem, whole in _contracted().items() if whole == form.lower())
            end = start + len(next(stems, form))
        cuts.append(TO_SPACE if end == space else end - start)
    return Place(line, offset, tuple(cuts))


def _next_word(text: str, offset: int) -> tuple[int, int]:
    match = _WORD.match(text, offset)
    return match.span(1) if match else (offset, offset)


@cache
def _contracted() -> dict[str, str]:
    """The first halves of words like ettei, and the words that they stand for."""
    file = sukkula.PROJECT / "lexicon/segmentation/contractions.txt"
    return dict(re.findall(r"(\w+)=(\w+)", file.read_text(encoding="utf-8")))
