"""Works out the owner's figures: totals, sales and the daily digest."""
