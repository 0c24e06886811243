"""The Leat stand-in: `programme` keeps the books, `api` and `shapes` speak JSON, `server` adds HTTP and faults."""
