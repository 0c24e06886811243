"""Writes to customers who have agreed to it, and finds out whether it worked."""
