"""One module for each command. `sax/cli/group.py` lists them."""
