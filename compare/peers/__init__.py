"""The parsers that are raced, each set up at its best.

A Python one has `prepare(job)`, which does its imports and returns the timed `load`. That returns
`parse(words)`, which is timed too, and `answer(result)`, which is not.
"""
