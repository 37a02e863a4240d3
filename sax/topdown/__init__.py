"""Private: runs conditions, procedural categories, and the `topdown` backend."""
