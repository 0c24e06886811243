"""Defines what is stored, as plain types without a query.

Front ends may import these, and nothing else of the store.
"""
