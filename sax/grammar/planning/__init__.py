"""How a grammar runs for one start goal: which parts bottom-up, and with what arguments."""
