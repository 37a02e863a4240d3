"""Private: many sentences, over worker processes or any executor."""
