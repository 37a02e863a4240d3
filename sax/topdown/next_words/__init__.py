"""What can follow the words so far, worked out top-down, with the arguments that callers pass."""
