"""Customers: their link, account, card and data."""
