"""The built-ins for characters, atoms and strings, and for writing them out."""
