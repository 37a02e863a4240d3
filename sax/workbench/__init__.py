"""Private: tools for the writer of a grammar. None of them is on the path of a parse."""
