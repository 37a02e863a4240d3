"""`sax check`: what can be told about a grammar without a sentence."""
