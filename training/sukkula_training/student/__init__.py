"""The small network that ships in the jar, and learns from the teacher's labels."""
