"""Movement: XGS's slash categories and GBLG's movers, lowered to plain DCG rules.

A category keeps its own name where no trace leaves it. Variants carry traces, and are made only
below a filler. So prediction alone keeps a backend from looking for traces anywhere else.
"""
