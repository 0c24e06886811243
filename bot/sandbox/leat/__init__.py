"""The Leat stand-in: `programme` keeps the books, `calls` and `shapes` speak JSON, `server` adds HTTP and faults."""
