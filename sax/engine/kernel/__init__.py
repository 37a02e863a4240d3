"""The handlers over C arrays. Only the compiled build has them.

`rules` flattens the compiled grammar once, `learnt` keeps what the tables have answered, `streams`
holds what one position writes, and `handlers` is the inner loop. It calls Python only on a miss.

The kernel holds the interpreter's lock, so another thread can only run where it calls Python. What
threads share is therefore whole before it is published, and never moves afterwards.
"""
