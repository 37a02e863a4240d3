"""Private: the `sax` command, one module for each of its commands."""
