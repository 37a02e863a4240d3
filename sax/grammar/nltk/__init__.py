"""NLTK's notations, `.cfg`, `.pcfg` and `.fcfg`, with their feature structures and logic values."""
