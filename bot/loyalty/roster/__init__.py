"""Keeps one row for each member: their balance, their first and last purchase, and their rhythm."""
