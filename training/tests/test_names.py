import torch

from sukkula_training.names import spans
from sukkula_training.names.layer import TAGS, NameLayer


def test_only_exact_spans_of_the_right_type_count():
    gold = [["B-PER", "I-PER", "O", "B-LOC"]]
    assert spans.f1(gold, [["I-PER", "I-PER", "O", "B-ORG"]]) == 50
    assert spans.f1(gold, [["B-PER", "B-PER", "O", "O"]]) == 0


def test_the_best_row_never_starts_a_name_with_an_inner_tag():
    scores = torch.zeros(2, len(TAGS))
    scores[0, TAGS.index("O")] = 1
    scores[1, TAGS.index("I-ORG")] = 5
    assert NameLayer(4, 8).best(scores) == ["B-ORG", "I-ORG"]


def test_the_loss_is_that_of_a_distribution_over_rows():
    torch.manual_seed(1)
    layer = NameLayer(4, 8)
    scores = torch.randn(1, 2, len(TAGS))
    rows = torch.cartesian_prod(*[torch.arange(len(TAGS))] * 2)
    total = sum((-layer.loss(scores, row[None])).exp().item() for row in rows)
    assert abs(total - 1) < 1e-4
