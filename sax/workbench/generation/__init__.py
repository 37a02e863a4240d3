"""`sax generate`: sentences of a grammar, shortest first or at random."""
