"""The Leat stand-in: `programme` keeps the books, `api` speaks JSON, `server` adds HTTP and faults."""
