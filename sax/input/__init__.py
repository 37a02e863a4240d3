"""Private: turns what the user gives into tokens, or into a lattice of them."""
