"""The benchmark. The stand-ins and the load run in this process; each bot runs in one of its own."""
