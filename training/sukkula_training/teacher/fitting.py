"""The training loop. A stopped run goes on from its checkpoint, to the same weights."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path

import torch

from .batches import Batch, Pieces
from .inventory import Inventory
from .network import Teacher

ENCODER_RATE = 7e-5
HEAD_RATE = 1e-3
WARM_UP = 0.04
STEPS_A_CHECKPOINT = 450


def fit(
    teacher: Teacher,
    steps: Sequence[Sequence[Pieces]],
    checkpoint: Path,
    report: Callable[[], None],
    loss: Callable[[Batch], torch.Tensor] | None = None,
) -> None:
    learned = {name: weight for name, weight in teacher.named_parameters() if weight.requires_grad}
    encoder = [weight for name, weight in learned.items() if name.startswith("encoder.")]
    heads = [weight for name, weight in learned.items() if not name.startswith("encoder.")]
    optimiser = torch.optim.AdamW(
        [{"params": encoder}, {"params": heads}], betas=(0.9, 0.98), fused=True
    )
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        teacher.load_state_dict(saved["weights"], strict=False)
        optimiser.load_state_dict(saved["optimiser"])
        done = saved["done"]
    for step in range(done, len(steps)):
        torch.manual_seed(step)
        share = min((step + 1) / (WARM_UP * len(steps)), 1 - step / len(steps))
        for group, rate in zip(optimiser.param_groups, (ENCODER_RATE, HEAD_RATE), strict=True):
            group["lr"] = rate * share
        teacher.train()
        optimiser.zero_grad()
        torch.autograd.backward((loss or teacher.loss)(Batch.of(steps[step])))
        torch.nn.utils.clip_grad_norm_(learned.values(), 1.0)
        optimiser.step()
        if (step + 1) % STEPS_A_CHECKPOINT == 0 or step + 1 == len(steps):
            state = {
                "inventory": asdict(teacher.inventory),
                "weights": {name: weight.detach() for name, weight in learned.items()},
                "optimiser": optimiser.state_dict(),
                "done": step + 1,
                "steps": len(steps),
            }
            partial = checkpoint.with_suffix(".partial")
            torch.save(state, partial)
            partial.replace(checkpoint)
            logging.info("step %d of %d", step + 1, len(steps))
            report()


def restore(checkpoint: Path, untrained: Callable[[Inventory], Teacher]) -> Teacher:
    saved = torch.load(checkpoint)
    if saved["done"] < saved["steps"]:
        raise SystemExit(f"{checkpoint}: training stopped at step {saved['done']}; run it again")
    teacher = untrained(Inventory(**saved["inventory"]))
    teacher.load_state_dict(saved["weights"], strict=False)
    return teacher
