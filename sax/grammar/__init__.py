"""Private: the core grammar, the readers that lower each notation to it, and its analyses."""
