"""Private: long work that can be timed out, paused and resumed, and that needs no deep stack."""
