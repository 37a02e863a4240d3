"""Private: small tools that know nothing of grammars, and import nothing else from sax."""
