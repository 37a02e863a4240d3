"""`sax trace` and `sax export --to handlers`: SAX's identifiers, by the names in the paper."""
