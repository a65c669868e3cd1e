"""Has the teacher label the unlabelled texts. A stopped run keeps its finished parts."""

import argparse
import logging
import lzma
from collections.abc import Callable
from pathlib import Path

import torch

from .. import taught, texts, treebanks
from ..trees import Sentence, Word, agreement
from . import batches, fitting, pretrained

LINES_A_PART = 2000
MOST_WORDS = 150
# The answers of ministers are all alike, and would be a third of the whole.
MOST_LINES = {"government": 22_000}

Annotator = Callable[[list[Sentence]], list[Sentence]]


def label_source(lines: list[str], source: str, annotate: Annotator, parts: Path) -> list[Path]:
    files = []
    for first in range(0, MOST_LINES.get(source, len(lines)), LINES_A_PART):
        file = parts / f"{source}-{first}.tsv"
        files.append(file)
        if file.exists():
            continue
        # Blank lines stand in for the earlier ones, so that places count from the text's start.
        part = [""] * first + lines[first : first + LINES_A_PART]
        places = [p for p in texts.sentences(part, source) if len(p.cuts) <= MOST_WORDS]
        labelled = annotate([Sentence(tuple(map(Word, place.forms(part)))) for place in places])
        partial = file.with_suffix(".partial")
        rows = map(taught.row, places, labelled, strict=True)
        partial.write_text("".join(rows), encoding="utf-8")
        partial.replace(file)
        logging.info("%s: %d words", file.stem, sum(len(place.cuts) for place in places))
    return files


def pack(parts: dict[str, list[Path]], output: Path) -> None:
    text = "".join(
        f"# {source}\n" + "".join(file.read_text(encoding="utf-8") for file in files)
        for source, files in parts.items()
    )
    output.write_bytes(lzma.compress(text.encode(), preset=9 | lzma.PRESET_EXTREME))


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    options.add_argument("work", type=Path, help="the folder that holds the checkpoint")
    given = options.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    torch.set_flush_denormal(True)

    splitter = pretrained.splitter()
    teacher = fitting.restore(given.work / "teacher.pt", pretrained.untrained_teacher)
    pretrained.speed_up(teacher)

    def annotate(sentences: list[Sentence]) -> list[Sentence]:
        return teacher.annotate(batches.split(sentences, splitter))

    for name, gold in treebanks.scoring_sets(given.data).items():
        logging.info("%s: %s", name, agreement(gold, annotate(gold)))
    folder = given.work / "parts"
    folder.mkdir(exist_ok=True)
    parts = {
        source: label_source(texts.lines_of(given.data, source), source, annotate, folder)
        for source in texts.SOURCES
    }
    pack(parts, taught.FILE)


if __name__ == "__main__":
    main()
