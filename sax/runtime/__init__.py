"""Private: what a parser holds, and the steps that take a sentence to its forest."""
