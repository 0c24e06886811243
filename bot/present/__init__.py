"""Holds what both front ends use: the catalogues, the translator, parsing, links, and a receipt as data."""
