"""A pretrained transformer, fine-tuned to tag and parse, that labels text for smaller models."""
