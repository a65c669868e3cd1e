"""The pretrained encoder, cut down to what two cores can train."""

from torch import nn
from torch.ao import quantization
from transformers import AutoModel, AutoTokenizer

from .batches import Splitter
from .inventory import Inventory
from .network import Teacher

NAME = "FacebookAI/xlm-roberta-base"
# Syntax lies in the middle layers: the top ones are dropped, and the lowest are left as they are.
LAYERS = 9
FROZEN_LAYERS = 2


def untrained_teacher(inventory: Inventory) -> Teacher:
    encoder = AutoModel.from_pretrained(
        NAME, num_hidden_layers=LAYERS, add_pooling_layer=False, attention_probs_dropout_prob=0.0
    )
    encoder.embeddings.requires_grad_(False)
    encoder.encoder.layer[:FROZEN_LAYERS].requires_grad_(False)
    return Teacher(encoder, encoder.config.hidden_size, inventory)


def splitter() -> Splitter:
    tokenizer = AutoTokenizer.from_pretrained(NAME)
    return lambda forms: list(tokenizer(forms, add_special_tokens=False)["input_ids"])


def speed_up(teacher: Teacher) -> None:
    """Runs the encoder's products in eight bits, which nearly halves the time of labelling."""
    teacher.eval()
    # A layer's last product has a few huge inputs, which eight bits cannot hold beside the rest.
    products = {
        name: quantization.per_channel_dynamic_qconfig
        for name, module in teacher.encoder.named_modules()
        if isinstance(module, nn.Linear) and module.in_features <= module.out_features
    }
    quantization.quantize_dynamic(teacher.encoder, products, inplace=True)  # type: ignore[no-untyped-call]
