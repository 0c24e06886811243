"""Tries the live Leat account on a test member, to settle what its documentation leaves open."""
