"""Serves HTTP: webhooks, health, metrics and the Mini App."""
