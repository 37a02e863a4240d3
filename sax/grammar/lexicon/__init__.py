"""The dictionary: a trie of entries beside the rules, with idioms and morphology.

The rules reach it through one small rule for each category and length of entry (`bridges.py`). So
its size has no effect on a backend, and a backend needs to know only each word's classes.
A *class* is the set of words that can begin the entries of one such rule.
"""
