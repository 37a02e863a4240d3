"""Private: the `sax` command."""
