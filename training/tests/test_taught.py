import gzip
import lzma
from dataclasses import replace

from sukkula_training import taught, texts
from sukkula_training.teacher import label
from sukkula_training.trees import Sentence

LINES = ["😀 Hei. Hän sanoi, ettei 95 000 riitä!", "", "Jollen tule (huomenna)."]


def chained(sentences):
    return [
        Sentence(
            tuple(
                replace(word, upos="X", features="A=1|B=2", head=i, label="dep", entity="O")
                for i, word in enumerate(sentence.words)
            )
        )
        for sentence in sentences
    ]


def test_labels_are_stored_without_their_words_and_joined_to_them_again(tmp_path, monkeypatch):
    monkeypatch.setattr(label, "LINES_A_PART", 2)
    (tmp_path / "text/unlabelled").mkdir(parents=True)
    (tmp_path / "text/unlabelled/web.txt.gz").write_bytes(gzip.compress("\n".join(LINES).encode()))
    parts = label.label_source(texts.lines_of(tmp_path, "web"), "web", chained, tmp_path)
    label.pack({"web": parts}, tmp_path / "taught.xz")

    sentences = list(taught.read(tmp_path, tmp_path / "taught.xz"))
    assert ["|".join(sentence.forms()) for sentence in sentences[-2:]] == [
        "Hän|sanoi|,|että|ei|95 000|riitä|!",
        "Jos|en|tule|(|huomenna|)|.",
    ]
    assert [s.words for s in sentences] == [s.words for s in chained(sentences)]
    assert b"sanoi" not in lzma.decompress((tmp_path / "taught.xz").read_bytes())
