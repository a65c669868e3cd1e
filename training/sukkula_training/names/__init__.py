"""The part of the encoder that finds names and dates."""
