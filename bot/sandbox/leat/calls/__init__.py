"""Leat's calls, one topic a file."""
