"""Stands in for Leat.

`programme` keeps the data, `calls` and `shapes` read and write JSON, and `server` adds HTTP and faults.
"""
