"""A Telegram bot in front of a shop's Leat loyalty programme."""
