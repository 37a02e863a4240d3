"""Private: BUP, the depth-first left-corner backend. Use it as `sax.Parser(..., backend="bup")`.

It shares no parsing code and no filter tables with `sax.engine`, so that each checks the other.
"""
