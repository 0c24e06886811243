"""Finds the Leat contact that an address, a username or a card stands for."""
