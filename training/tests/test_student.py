import random
from dataclasses import replace

import pytest
import torch

from sukkula_training import sukkula, treebanks
from sukkula_training.student import export, fitting, lessons
from sukkula_training.student.lessons import END, FORM, HEAD, Vocabulary
from sukkula_training.student.network import Student
from sukkula_training.student.sizes import SIZES
from sukkula_training.teacher.inventory import Inventory
from sukkula_training.trees import Sentence

TREES = [
    Sentence(tuple(replace(w, upos="PUNCT" if w.label == "punct" else "X") for w in s.words))
    for s in treebanks.read(sukkula.PROJECT / "treebank/everyday.conllu")[:200]
    if len(s.words) == 6
][:8]
INVENTORY = Inventory.of(TREES)


@pytest.fixture
def vocabulary(monkeypatch):
    monkeypatch.setattr(sukkula, "cues", lambda items, **_: [[i] for i in range(len(items))])
    return Vocabulary.of([word for tree in TREES * 3 for word in tree.words], [], 1000)


def trained(vocabulary, checkpoint, report=lambda: None):
    torch.manual_seed(0)
    student = Student(len(vocabulary.cues), INVENTORY, SIZES["finnish-fast"])
    material = [lessons.lesson([tree], vocabulary, INVENTORY) for tree in TREES]
    chance = random.Random(0)
    steps = [batch for _ in range(240) for batch in lessons.batches(material, chance)]
    fitting.fit(student, vocabulary, steps, checkpoint, report)
    return student, material


def test_learns_its_trees_and_a_stopped_run_ends_the_same(vocabulary, tmp_path, monkeypatch):
    monkeypatch.setattr(fitting, "STEPS_A_CHECKPOINT", 200)
    student, material = trained(vocabulary, tmp_path / "whole.pt")
    assert fitting.attachment(student, vocabulary, material) > 90

    def stop():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        trained(vocabulary, tmp_path / "stopped.pt", stop)
    resumed, _ = trained(vocabulary, tmp_path / "stopped.pt")
    sample = [vocabulary.rows[each[None, :, FORM]] for each in material]
    files = [export.to_bytes(each, vocabulary.cues, sample) for each in (student, resumed)]
    assert files[0] == files[1]


def test_joined_sentences_keep_their_own_roots(vocabulary):
    joined = lessons.lesson(TREES[:2], vocabulary, INVENTORY)
    first = len(TREES[0].words)
    roots = [at for at, head in enumerate(joined[:, HEAD].tolist()) if head == at]
    assert [root < first for root in roots] == [True, False]
    assert joined[:, END].nonzero().flatten().tolist() == [first - 1, len(joined) - 1]
