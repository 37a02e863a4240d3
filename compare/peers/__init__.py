"""The parsers that are raced, each set up at its best.

The module for a Python parser has `prepare(job)`, which does the imports and returns a function
`load`. `load()` is timed, and returns two functions: `parse(words)`, which is timed too, and
`answer(result)`, which is not.
"""
