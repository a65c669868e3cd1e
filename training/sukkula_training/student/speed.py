"""Times the default student's shapes in PyTorch on one thread, to set beside the Java code."""

import time

import torch

from ..teacher.inventory import UPOS, Inventory
from .network import Student
from .sizes import SIZES

WORDS_A_SENTENCE = 12
CUES_A_WORD = 24
INVENTORY = Inventory(["label"] * 47, {UPOS: ["tag"] * 106})
SECONDS = 3


@torch.inference_mode()
def words_a_second(student: Student, sentences: int) -> float:
    rows = torch.randint(len(student.table), (sentences, WORDS_A_SENTENCE, CUES_A_WORD))
    words, start = 0, time.perf_counter()
    while time.perf_counter() - start < SECONDS:
        vectors = student.vectors(rows)
        student.labels(vectors, student.arcs(vectors).argmax(-1))
        student.tags(vectors)
        words += sentences * WORDS_A_SENTENCE
    return words / (time.perf_counter() - start)


def main() -> None:
    torch.set_num_threads(1)
    size = SIZES["finnish"]
    student = Student(size.rows, INVENTORY, size).eval()
    matrices = (w for w in student.parameters() if w.dim() == 2 and w is not student.table)
    products = sum(matrix.numel() for matrix in matrices)
    print(f"{products:,} multiply-adds a word")
    for sentences in (1, 80):
        speed = words_a_second(student, sentences)
        print(
            f"{sentences} at a time: {speed:,.0f} words/s, {speed * products / 1e9:.1f} billion/s"
        )


if __name__ == "__main__":
    main()
