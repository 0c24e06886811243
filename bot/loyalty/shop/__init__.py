"""Holds how the shop is set up: settings in force, pairing, desks, who may do what, and the catalogue."""
