"""Answers Leat's calls, with one file for each topic."""
