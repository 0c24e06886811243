"""Tests one part at a time, and the rules that keep code, catalogues and manual in step."""
