import itertools
import random
from dataclasses import replace

import numpy as np
import pytest
import torch
from transformers import XLMRobertaConfig, XLMRobertaModel

from sukkula_training import sukkula, treebanks
from sukkula_training.spanning_tree import best_heads
from sukkula_training.teacher import batches, fitting
from sukkula_training.teacher.inventory import Inventory
from sukkula_training.teacher.network import Teacher
from sukkula_training.trees import Sentence, agreement

TREES = [
    Sentence(tuple(replace(w, upos="PUNCT" if w.label == "punct" else "X") for w in s.words))
    for s in treebanks.read(sukkula.PROJECT / "treebank/everyday.conllu")[:6]
]
PIECES = batches.split(TREES, lambda forms: [[4 + i, 4 + len(f)] for i, f in enumerate(forms)])


def tiny_teacher(inventory):
    torch.manual_seed(0)
    shape = XLMRobertaConfig(
        vocab_size=99,
        hidden_size=32,
        num_hidden_layers=1,
        num_attention_heads=2,
        intermediate_size=32,
    )
    return Teacher(XLMRobertaModel(shape, add_pooling_layer=False), 32, inventory)


def is_tree(heads):
    def reaches_root(word):
        for _ in heads:
            word = word and heads[word - 1]
        return word == 0

    return heads.count(0) == 1 and all(map(reaches_root, range(1, len(heads) + 1)))


def test_the_spanning_tree_is_the_best_of_all_trees():
    chance = np.random.default_rng(1)
    trees = [list(h) for h in itertools.product(range(6), repeat=5) if is_tree(h)]
    for _ in range(30):
        scores = chance.normal(size=(6, 6))
        assert best_heads(scores) == max(trees, key=lambda h: scores[range(1, 6), h].sum())


def test_a_stopped_run_learns_the_same_as_a_whole_one(tmp_path, monkeypatch):
    monkeypatch.setattr(fitting, "STEPS_A_CHECKPOINT", 40)
    chance = random.Random(1)
    steps = [step for _ in range(120) for step in batches.shuffled(PIECES, 999, chance)]
    inventory = Inventory.of(TREES)
    whole = tiny_teacher(inventory)
    fitting.fit(whole, steps, tmp_path / "whole.pt", lambda: None)
    assert min(agreement(TREES, whole.annotate(PIECES)).values()) > 90

    def stop():
        raise InterruptedError

    stopped = tmp_path / "stopped.pt"
    with pytest.raises(InterruptedError):
        fitting.fit(tiny_teacher(inventory), steps, stopped, stop)
    with pytest.raises(SystemExit, match="stopped at step 40"):
        fitting.restore(stopped, tiny_teacher)
    fitting.fit(tiny_teacher(inventory), steps, stopped, lambda: None)
    resumed = fitting.restore(stopped, tiny_teacher)
    torch.testing.assert_close(resumed.state_dict(), whole.state_dict())
