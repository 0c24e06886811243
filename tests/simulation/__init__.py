"""Runs the real services on a controlled clock, with seeded faults and crashes.

It compares the outcome with what people asked for.
"""
