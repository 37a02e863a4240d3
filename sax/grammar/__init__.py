"""Private: the core rules that every notation is lowered to, with a folder for each notation."""
