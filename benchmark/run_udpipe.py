"""Trains and runs UDPipe 1 for the benchmark."""

import argparse
import sys
from pathlib import Path

from ufal import udpipe

# For the tokenizer, the tagger and the parser. An empty text asks for UDPipe's defaults.
OPTIONS = {
    "train": ("epochs=20", "", ""),
    "try": ("epochs=1", "iterations=1", "iterations=1;hidden_layer=5"),
}
PARAGRAPHS_AT_A_TIME = 1000


def train(model: Path, treebanks: list[Path], options: tuple[str, str, str]) -> None:
    sentences, error = udpipe.Sentences(), udpipe.ProcessingError()
    reader, sentence = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentence()
    reader.setText("".join(file.read_text(encoding="utf-8") for file in treebanks))
    while reader.nextSentence(sentence, error):
        sentences.push_back(sentence)
    require_success(error)
    method = "morphodita_parsito"
    weights = udpipe.Trainer.train(method, sentences, udpipe.Sentences(), *options, error)
    require_success(error)
    model.write_bytes(weights)


def parse(model: Path, text: Path) -> None:
    loaded, error = udpipe.Model.load(str(model)), udpipe.ProcessingError()
    default = udpipe.Pipeline.DEFAULT
    pipeline = udpipe.Pipeline(loaded, "tokenize", default, default, "conllu")
    paragraphs = text.read_text(encoding="utf-8").split("\n\n")
    for first in range(0, len(paragraphs), PARAGRAPHS_AT_A_TIME):
        part = "\n\n".join(paragraphs[first : first + PARAGRAPHS_AT_A_TIME])
        sys.stdout.buffer.write(pipeline.process(part, error).encode())
        require_success(error)


def require_success(error: udpipe.ProcessingError) -> None:
    if error.occurred():
        sys.exit(error.message)


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("task", choices=[*OPTIONS, "parse"])
    options.add_argument("model", type=Path)
    options.add_argument("files", type=Path, nargs="+")
    given = options.parse_args()
    if given.task == "parse":
        parse(given.model, given.files[0])
    else:
        train(given.model, given.files, OPTIONS[given.task])


if __name__ == "__main__":
    main()
