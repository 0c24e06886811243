"""Holds what both doors use: the catalogues, the translator, parsing, links, and a receipt as data."""
