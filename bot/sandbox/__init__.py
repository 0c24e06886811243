"""Stand-ins for Leat and the Bot API, shared by the demo, the tests and the benchmark."""
