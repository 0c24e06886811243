"""Stands in for the Bot API.

`world` holds what people see and do, `api` holds what the bot may call, and `server` adds HTTP.
"""
