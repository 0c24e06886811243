"""The rules of the programme, for any front end. No Telegram types."""
