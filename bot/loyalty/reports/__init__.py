"""The owner's figures: totals, sales and the daily digest."""
