"""`Forest.explain`: why a sentence has no parse, or where its parses differ."""
