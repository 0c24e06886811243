"""Holds the tables, migrations and queries. It is the only place with SQL."""
