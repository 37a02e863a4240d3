"""Benchmarks. Run from a checkout; not installed."""
