"""The HTTP edge: webhooks, health and metrics."""
