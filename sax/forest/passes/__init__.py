"""Passes over a packed forest: counting, scoring, and picking out one derivation."""
