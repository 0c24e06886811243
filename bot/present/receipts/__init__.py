"""Turns an operation into a receipt, which each door draws in its own way."""
