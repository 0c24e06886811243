"""Holds the stand-ins for Leat and the Bot API, which the demo, the tests and the benchmark share."""
