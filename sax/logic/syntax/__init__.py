"""Prolog's text: reading it into terms, and writing terms back."""
