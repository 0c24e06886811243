"""Plays customers who join without an address, add one, and move to a new one, while the shop serves them."""
