"""Handles a customer's link, account, card and data."""
