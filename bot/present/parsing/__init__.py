"""Reads input as people type it. Whatever could mean two things raises a Problem that says so."""
