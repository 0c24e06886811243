"""Holds the queries behind reports, audiences and the results of campaigns."""
