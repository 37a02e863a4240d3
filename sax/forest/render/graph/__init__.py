"""All the parses of a sentence as one graph, which `dot.py` writes out."""
