"""Trains an encoder that ships in the jar, and writes it among the Java resources."""

import argparse
import logging
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

import torch
from torch import Tensor

from .. import sukkula, taught, texts, treebanks
from ..teacher.inventory import Inventory
from ..trees import Sentence, Word
from . import export, fitting, lessons
from .lessons import Vocabulary
from .network import Student
from .sizes import SIZES

SEED = 1
# Elsewhere a line without a stop may be half a sentence.
RUNNING_TEXTS = (texts.CORPUS, "web", "wikipedia")
FINISHING_PASSES = 2
CALIBRATION_STRIDE = 100


def words_of(sentences: Iterable[Sentence]) -> Iterator[Word]:
    return (word for sentence in sentences for word in sentence.words)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    options.add_argument("work", type=Path, help="a folder for the checkpoint")
    options.add_argument("--passes", type=int, help="over the taught words")
    options.add_argument("--name", choices=SIZES, default="finnish", help="which student")
    given = options.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    torch.set_flush_denormal(True)
    torch.manual_seed(SEED)
    chance = random.Random(SEED)
    size = SIZES[given.name]

    public = treebanks.public(given.data)
    everyday = treebanks.read(sukkula.PROJECT / "treebank/everyday.conllu")
    sources = {
        source: list(sentences)
        for source, sentences in groupby(taught.read(given.data), lambda each: each.document)
    }
    scoring = treebanks.scoring_sets(given.data)
    everything = [*public, *everyday, *(each for some in sources.values() for each in some)]
    inventory = Inventory.of(everything)
    # The scoring sets are read without their tags.
    unseen = (Word(word.form) for some in scoring.values() for word in words_of(some))
    vocabulary = Vocabulary.of(words_of(everything), unseen, size.rows)

    def lessons_of(sentences: list[Sentence], running: bool) -> list[Tensor]:
        runs = lessons.runs(sentences, chance) if running else ([each] for each in sentences)
        return [lessons.lesson(run, vocabulary, inventory) for run in runs]

    by_source = {name: lessons_of(some, name in RUNNING_TEXTS) for name, some in sources.items()}
    labelled = lessons_of(public, True) + lessons_of(public, True) + 2 * lessons_of(everyday, False)
    mixed = labelled + [each for some in by_source.values() for each in some]
    finishing = labelled + by_source[texts.CORPUS]
    steps: list[Sequence[Tensor]] = []
    for material in [mixed] * (given.passes or size.passes) + [finishing] * FINISHING_PASSES:
        steps += lessons.batches(material, chance)

    student = Student(len(vocabulary.cues), inventory, size)
    exams = {name: lessons_of(sentences, False) for name, sentences in scoring.items()}

    def report() -> None:
        for name, exam in exams.items():
            score = fitting.attachment(student, vocabulary, exam)
            zeros = fitting.zeros(student, vocabulary, exam)
            logging.info("%s: LAS %s, %s%% of states zero", name, score, zeros)

    logging.info("%d words, %d steps", sum(map(len, mixed)), len(steps))
    given.work.mkdir(exist_ok=True)
    fitting.fit(student, vocabulary, steps, given.work / f"{given.name}.pt", report)
    sample = [vocabulary.rows[each[None, :, lessons.FORM]] for each in mixed[::CALIBRATION_STRIDE]]
    export.weights_file(given.name).write_bytes(export.to_bytes(student, vocabulary.cues, sample))
    scores = export.sample_scores(student, vocabulary.cues, sukkula.cues(export.SAMPLE.split()))
    export.scores_file(given.name).write_text(scores, "utf-8")


if __name__ == "__main__":
    main()
