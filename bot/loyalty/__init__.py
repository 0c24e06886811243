"""Holds the rules of the programme, for any front end. It uses no Telegram types."""
