"""`sax parse` on a terminal. `loop.py` is the way in."""
