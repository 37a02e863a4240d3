"""Private: the SAX compiler, its handlers, and their sequential and concurrent schedulers."""
