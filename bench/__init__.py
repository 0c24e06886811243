"""Measures the bot. The stand-ins and the load run in this process, and each bot timed in real time runs in its own."""
