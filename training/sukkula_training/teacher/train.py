"""Fine-tunes the teacher on all our trees, ending on the public ones."""

import argparse
import logging
import random
from pathlib import Path

import torch

from .. import treebanks
from ..trees import agreement
from . import batches, fitting, pretrained
from .inventory import Inventory

PASSES_OVER_ALL = 2
PASSES_OVER_PUBLIC = 2
PIECES_A_STEP = 400


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, help="the folder of public treebanks and texts")
    options.add_argument("work", type=Path, help="a folder for the checkpoint")
    given = options.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    given.work.mkdir(parents=True, exist_ok=True)
    torch.manual_seed(1)
    torch.set_flush_denormal(True)

    splitter = pretrained.splitter()
    public = batches.split(treebanks.public(given.data), splitter)
    everything = public + batches.split(treebanks.model_labelled(given.data), splitter)
    chance = random.Random(1)
    passes = [everything] * PASSES_OVER_ALL + [public] * PASSES_OVER_PUBLIC
    steps = [step for trees in passes for step in batches.shuffled(trees, PIECES_A_STEP, chance)]
    teacher = pretrained.untrained_teacher(Inventory.of([p.sentence for p in everything]))

    def report() -> None:
        for name, gold in treebanks.scoring_sets(given.data).items():
            guessed = teacher.annotate(batches.split(gold, splitter))
            logging.info("%s: %s", name, agreement(gold, guessed))

    logging.info("%d steps", len(steps))
    fitting.fit(teacher, steps, given.work / "teacher.pt", report)


if __name__ == "__main__":
    main()
