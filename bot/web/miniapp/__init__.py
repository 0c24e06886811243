"""Serves the Mini App, a second door to the services that the chat uses. `static/` is the page."""
