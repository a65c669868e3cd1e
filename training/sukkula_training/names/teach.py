"""Tunes the teacher further on names alone, and has it tag the names of the taught words."""

import argparse
import logging
import lzma
import random
from collections.abc import Sequence
from itertools import batched
from pathlib import Path

import torch

from .. import taught
from ..teacher import batches, fitting, pretrained
from ..teacher.network import Teacher
from ..trees import Sentence
from . import spans

PASSES = 2
PIECES_A_STEP = 400
# Of the sentences without a name, which teach little.
PLAIN_SHARE = 0.15
SENTENCES_A_PART = 2000
MOST_WORDS = 700_000


def tuned(data: Path, work: Path) -> Teacher:
    splitter = pretrained.splitter()
    labelled = batches.split(spans.read(data / "names/train.tsv"), splitter)
    chance = random.Random(1)
    steps: list[Sequence[batches.Pieces]] = []
    for _ in range(PASSES):
        some = [
            p for p in labelled if spans.may_have_names(p.sentence) or chance.random() < PLAIN_SHARE
        ]
        steps += batches.shuffled(some, PIECES_A_STEP, chance)
    teacher = fitting.restore(work / "teacher.pt", pretrained.untrained_teacher)
    logging.info("%d steps", len(steps))
    fitting.fit(teacher, steps, work / "names-teacher.pt", lambda: None, teacher.entity_loss)
    return teacher


def chosen(sentences: list[Sentence]) -> list[int]:
    """A sample of those that may have names. The corpus has its annotators' own tags."""
    numbers = [
        number
        for number, sentence in enumerate(sentences)
        if sentence.document != "corpus" and spans.may_have_names(sentence)
    ]
    random.Random(1).shuffle(numbers)
    words = 0
    for count, number in enumerate(numbers):
        words += len(sentences[number].words)
        if words > MOST_WORDS:
            return numbers[:count]
    return numbers


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    options.add_argument("work", type=Path, help="the folder that holds the teacher's checkpoint")
    given = options.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    torch.set_flush_denormal(True)

    teacher = tuned(given.data, given.work)
    pretrained.speed_up(teacher)
    splitter = pretrained.splitter()

    def tags(sentences: list[Sentence]) -> list[list[str]]:
        return [spans.tags_of(s) for s in teacher.annotate(batches.split(sentences, splitter))]

    exam = spans.read(given.data / "names/tune.tsv")
    logging.info("F1 %s", spans.f1(map(spans.tags_of, exam), tags(exam)))
    sentences = list(taught.read(given.data))
    rows: list[str] = []
    for part, numbers in enumerate(batched(chosen(sentences), SENTENCES_A_PART, strict=False)):
        file = given.work / f"names-{part}.tsv"
        if not file.exists():
            labelled = zip(numbers, tags([sentences[number] for number in numbers]), strict=True)
            partial = file.with_suffix(".partial")
            partial.write_text(
                "".join(f"{number}\t{' '.join(some)}\n" for number, some in labelled)
            )
            partial.replace(file)
            logging.info("part %d", part)
        rows += file.read_text().splitlines(keepends=True)
    rows.sort(key=lambda row: int(row.split()[0]))
    spans.TAUGHT.write_bytes(lzma.compress("".join(rows).encode(), preset=9))


if __name__ == "__main__":
    main()
