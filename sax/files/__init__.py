"""Private: finds the user's files, and turns their bytes into text."""
