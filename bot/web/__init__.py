"""The HTTP edge: webhooks, health, metrics and the Mini App."""
