"""Serves the Mini App, a second front end on the services that the chat uses. `static/` is the page."""
