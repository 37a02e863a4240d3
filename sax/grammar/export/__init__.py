"""Writes a plan's rules out again: as text for messages, and as a Prolog program."""
