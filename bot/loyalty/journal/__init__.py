"""Takes each request to Leat once. It knows the kinds only through `rules.Rules`."""
