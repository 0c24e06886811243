"""What the bot learns by reading: the feed, reports, the digest and alerts."""
